package agon.solver.ltl;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.automata.BuchiAutomaton;
import agon.solver.automata.Determinisation;
import agon.solver.check.ltl.Lasso;
import agon.solver.check.ltl.LtlCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.ltl.internal.Compiler;
import agon.solver.memory.ObjectiveMemory;
import agon.solver.regular.Automaton;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Every translation agrees with the definition of the formula on random lassos. */
class TranslationPropertyTest {
    private static final Budget BUDGET = Budget.standard();

    @Property(tries = 700, seed = "1", shrinking = ShrinkingMode.OFF)
    void theParityAutomatonAcceptsTheModels(@ForAll long seed) {
        Random random = new Random(seed);
        Formula formula = RandomFormulas.formula(random, 2 + random.nextInt(12), random.nextBoolean());
        Automaton automaton = LtlTranslator.toParity(formula, BUDGET);
        agree(formula, random, lasso -> accepts(automaton, lasso));
    }

    @Property(tries = 400, seed = "2", shrinking = ShrinkingMode.OFF)
    void theDeterminisedBuchiAutomatonAcceptsTheModels(@ForAll long seed) {
        Random random = new Random(seed);
        Formula formula = RandomFormulas.formula(random, 2 + random.nextInt(12), random.nextBoolean());
        BuchiAutomaton buchi = LtlTranslator.toBuchi(formula, BUDGET);
        Determinisation<Label> parity = new Determinisation<>(buchi, BUDGET);
        agree(formula, random, lasso -> accepts(parity::step, lasso));
    }

    @Property(tries = 400, seed = "3", shrinking = ShrinkingMode.OFF)
    void fullDeterminisationAcceptsTheModels(@ForAll long seed) {
        Random random = new Random(seed);
        Formula formula = RandomFormulas.formula(random, 2 + random.nextInt(9), random.nextBoolean());
        Automaton automaton = new Compiler(formula, BUDGET).determinised();
        agree(formula, random, lasso -> accepts(automaton, lasso));
    }

    @Property(tries = 700, seed = "4", shrinking = ShrinkingMode.OFF)
    void theObjectiveIsWonOnTheModels(@ForAll long seed) {
        Random random = new Random(seed);
        Formula formula = RandomFormulas.formula(random, 2 + random.nextInt(16), random.nextBoolean());
        Translation translation = LtlTranslator.toObjective(formula, BUDGET);
        agree(formula, random, lasso -> lasso.satisfies(translation.objective(), BUDGET));
        for (Translation.Part part : translation.parts()) {
            agree(part.formula(), random, lasso -> accepts(part.automaton(), lasso));
        }
    }

    @Property(tries = 300, seed = "5", shrinking = ShrinkingMode.OFF)
    void eachStateAcceptsWhatItSaysRemains(@ForAll long seed) {
        Random random = new Random(seed);
        Formula formula = RandomFormulas.formula(random, 2 + random.nextInt(9), false);
        Translation.Part whole = LtlTranslator.toOnePart(formula, BUDGET);
        Automaton automaton = whole.automaton();
        List<List<Automaton.Transition>> rows = IntStream.range(0, automaton.stateCount())
                .mapToObj(automaton::transitions)
                .toList();
        assertThat(whole.remaining()).hasSize(rows.size());
        for (int state = 0; state < rows.size(); state++) {
            Objective onwards = new Objective.Accepts(new Automaton(rows, state, automaton.acceptance()));
            agree(whole.remaining().get(state), random, lasso -> lasso.satisfies(onwards, BUDGET));
        }
    }

    @Property(tries = 200, seed = "6", shrinking = ShrinkingMode.OFF)
    void gamesHaveTheSameWinnersByEitherRouteAndTheFormulaConfirmsThem(@ForAll long seed) {
        Random random = new Random(seed);
        Formula formula = RandomFormulas.formula(random, 2 + random.nextInt(9), random.nextBoolean());
        int vertices = 1 + random.nextInt(6);
        Arena.Builder builder = Arena.builder();
        for (int vertex = 0; vertex < vertices; vertex++) {
            builder.vertex(random.nextBoolean() ? Player.EVE : Player.ADAM);
            RandomFormulas.lasso(random).loop().forEach(label -> builder.edge(random.nextInt(vertices), label));
        }
        Arena arena = builder.build();
        Objective split = LtlTranslator.toObjective(formula, BUDGET).objective();
        Objective whole = new Objective.Accepts(new Compiler(formula, BUDGET).determinised());
        Solution solution = RegularSolver.solve(arena, split, BUDGET).solution();
        LtlCheck.verify(arena, formula, solution, BUDGET);
        assertThat(solution.region(Player.EVE))
                .isEqualTo(RegularSolver.solve(arena, whole, BUDGET).solution().region(Player.EVE));
    }

    @Property(tries = 150, seed = "7", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 10)
    void aSafetyLanguageGetsOneStatePerResidual(@ForAll long seed) {
        Random random = new Random(seed);
        Automaton automaton = LtlTranslator.toParity(RandomFormulas.formula(random, 7, random.nextBoolean()), BUDGET);
        Assume.that(automaton.stateCount() > 2 && automaton.stateCount() < 9);
        ObjectiveMemory found = ObjectiveMemory.of(new Objective.Accepts(automaton), BUDGET);
        Assume.that(found.isSafety(Player.EVE).orElseThrow()
                || found.isSafety(Player.ADAM).orElseThrow());
        assertThat(found.residualCount()).contains(BigInteger.valueOf(automaton.stateCount()));
    }

    private static void agree(Formula formula, Random random, Predicate<Lasso> accepts) {
        for (int i = 0; i < 30; i++) {
            Lasso lasso = RandomFormulas.lasso(random);
            assertThat(accepts.test(lasso)).as("%s on %s", formula, lasso).isEqualTo(lasso.satisfies(formula, BUDGET));
        }
    }

    private static boolean accepts(Automaton automaton, Lasso lasso) {
        return accepts(
                (state, letter) -> {
                    assertThat(automaton.transitions(state).stream()
                                    .filter(t -> t.guard().holds(letter))
                                    .count())
                            .isEqualTo(1);
                    Automaton.Transition taken = automaton.step(state, letter);
                    return new Determinisation.Step(
                            taken.target(),
                            taken.label()
                                    .number(Label.BARE_NUMBER)
                                    .orElseThrow()
                                    .numerator()
                                    .intValue());
                },
                lasso);
    }

    private static boolean accepts(BiFunction<Integer, Label, Determinisation.Step> automaton, Lasso lasso) {
        int state = 0;
        for (Label letter : lasso.prefix()) {
            state = automaton.apply(state, letter).state();
        }
        List<Integer> starts = new ArrayList<>();
        List<Integer> tops = new ArrayList<>();
        while (!starts.contains(state)) {
            starts.add(state);
            int top = 0;
            for (Label letter : lasso.loop()) {
                Determinisation.Step step = automaton.apply(state, letter);
                top = Math.max(top, step.priority());
                state = step.state();
            }
            tops.add(top);
        }
        return tops.stream().skip(starts.indexOf(state)).reduce(0, Math::max) % 2 == 0;
    }
}
