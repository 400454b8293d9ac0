package agon.solver.counters;

import static agon.solver.testing.Objectives.randomCombination;
import static agon.solver.testing.Objectives.randomFormula;
import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.check.counters.CounterCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.counters.Systems.Guards;
import agon.solver.regular.Automaton;
import agon.solver.regular.Automaton.Transition;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.regular.RegularSolver;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Objectives with tests, against the finite game in which each configuration shows the tests that it passes. */
@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class CounterProductPropertyTest {
    private static final int BOUND = 5;
    private static final int FALLEN = 5;
    private static final Budget BUDGET = Budget.standard();

    @Property(seed = "1")
    void whatRecursIsJudgedOnEndlessPlays(@ForAll long seed) {
        Random random = new Random(seed);
        Objective objective = randomCombination(random, 2, () -> Objective.inf(randomFormula(random, 5)));
        Objective avoiding =
                random.nextBoolean() ? objective : Objective.and(objective, Objective.avoid(ColourFormula.colour(3)));
        agrees(random, avoiding, Objective.and(avoiding, Objective.avoid(ColourFormula.colour(FALLEN))));
    }

    @Property(seed = "2")
    void targetsThatHaveBeenMetWinWhateverFollows(@ForAll long seed) {
        Random random = new Random(seed);
        ColourFormula first =
                new ColourFormula.And(List.of(ColourFormula.colour(random.nextInt(3)), ColourFormula.colour(3)));
        ColourFormula second =
                new ColourFormula.And(List.of(ColourFormula.colour(random.nextInt(3)), randomFormula(random, 5)));
        Objective objective = random.nextBoolean()
                ? Objective.reach(second)
                : Objective.and(Objective.reach(first), Objective.reach(second));
        agrees(random, objective, objective);
    }

    /** Two colours make tautologies common. The automata for them are shared, as named ones are. */
    @Property(seed = "3", tries = 600)
    void tautologiesHideNoTarget(@ForAll long seed) {
        Random random = new Random(seed);
        Objective objective =
                randomCombination(random, 3, () -> Objective.reach(ColourFormula.colour(random.nextInt(2))));
        Map<Objective, Objective> automata = Map.of(
                Objective.reach(ColourFormula.colour(0)), seeing(0),
                Objective.reach(ColourFormula.colour(1)), seeing(1));
        Objective written =
                replaced(objective, true, (term, positive) -> random.nextInt(4) == 0 ? term : automata.get(term));
        Objective explicit = replaced(
                objective,
                true,
                (term, positive) ->
                        positive ? term : Objective.or(term, Objective.reach(ColourFormula.colour(FALLEN))));
        agrees(random, written, explicit);
    }

    @Property(seed = "4", tries = 50)
    void anAutomatonThatAcceptsEverythingHidesNoTarget(@ForAll long seed) {
        Objective target = Objective.reach(ColourFormula.colour(0));
        Objective even = Objective.parity(ParityConvention.MAX_EVEN);
        ColourFormula always = ColourFormula.constant(true);
        Automaton restless = new Automaton(
                List.of(
                        List.of(new Transition(always, 1, Label.ofNumber(2))),
                        List.of(new Transition(always, 0, Label.ofNumber(2)))),
                0,
                even);
        agrees(
                new Random(seed),
                Objective.or(target, new Objective.Accepts(restless)),
                Objective.or(target, Objective.avoid(ColourFormula.colour(FALLEN))));
        Automaton resting = new Automaton(List.of(List.of(new Transition(always, 0, Label.ofNumber(2)))), 0, even);
        agrees(new Random(seed), Objective.or(target, new Objective.Accepts(resting)), Objective.reach(always));
    }

    private static Objective seeing(int colour) {
        ColourFormula seen = ColourFormula.colour(colour);
        return new Objective.Accepts(new Automaton(
                List.of(
                        List.of(
                                new Transition(seen, 1, Label.EMPTY),
                                new Transition(new ColourFormula.Not(seen), 0, Label.EMPTY)),
                        List.of(new Transition(ColourFormula.constant(true), 1, Label.ofColours(0)))),
                0,
                Objective.inf(ColourFormula.colour(0))));
    }

    private static Objective replaced(
            Objective objective, boolean positive, BiFunction<Objective, Boolean, Objective> term) {
        if (objective instanceof Objective.Not not) {
            return new Objective.Not(replaced(not.operand(), !positive, term));
        } else if (objective instanceof Objective.And and) {
            return new Objective.And(and.operands().stream()
                    .map(operand -> replaced(operand, positive, term))
                    .toList());
        } else if (objective instanceof Objective.Or or) {
            return new Objective.Or(or.operands().stream()
                    .map(operand -> replaced(operand, positive, term))
                    .toList());
        }
        return term.apply(objective, positive);
    }

    @Example
    void lowerBoundsThatEveWantsKeepTheGameMonotone() {
        CounterArena arena = Systems.of(2, Semantics.ENERGY, "A 1:-1,0 1:0,0", "E 0:1,0");
        Map<Integer, BoxSet> tests = Map.of(0, BoxSet.of(2, List.of(Box.atLeast(CounterVector.of(3, 1))), BUDGET));
        CounterGame game = CounterProduct.of(arena, Objective.inf(ColourFormula.colour(0)), tests, BUDGET)
                .game();
        assertThat(((ParetoSolution) CounterSolver.solve(game, BUDGET)).limits().get(0))
                .containsExactly(CounterVector.of(3, 1));
        assertThat(CounterProduct.of(arena, Objective.fin(ColourFormula.colour(0)), tests, BUDGET)
                        .game()
                        .isMonotone())
                .isFalse();
    }

    private static void agrees(Random random, Objective objective, Objective explicit) {
        CounterArena arena =
                Systems.random(random, 4, 1, new Semantics.Bounded(CounterVector.of(BOUND)), -1, 1, Guards.ANY);
        Box high = Box.atLeast(CounterVector.of(random.nextInt(1, 4)));
        Box other = random.nextBoolean()
                ? Box.atLeast(CounterVector.of(2))
                : new Box(CounterVector.of(random.nextInt(2)), Map.of(0, BigInteger.TWO));
        Map<Integer, BoxSet> tests =
                Map.of(3, BoxSet.of(1, List.of(high), BUDGET), 4, BoxSet.of(1, List.of(other), BUDGET));
        CounterGame game = CounterProduct.of(arena, objective, tests, BUDGET).game();
        CounterSolution solution = CounterSolver.solve(game, BUDGET);
        CounterCheck.verify(game, solution, BUDGET);

        int sink = arena.vertexCount() * BOUND;
        Arena.Builder finite = Arena.builder();
        for (int vertex = 0; vertex < sink; vertex++) {
            int location = vertex / BOUND;
            CounterVector value = CounterVector.of(vertex % BOUND);
            finite.vertex(arena.owner(location));
            int[] enabled = IntStream.range(arena.firstEdge(location), arena.endEdge(location))
                    .filter(edge -> arena.guard(edge).contains(value))
                    .toArray();
            for (int edge : enabled) {
                int next = value.plus(arena.update(edge)).get(0).intValue();
                BitSet colours = arena.label(edge).colours();
                colours.set(3, high.contains(value));
                colours.set(4, other.contains(value));
                boolean falls = next < 0 || next >= BOUND;
                finite.edge(
                        falls ? sink : arena.target(edge) * BOUND + next,
                        falls ? Label.EMPTY : Label.ofColours(colours));
            }
            if (enabled.length == 0) {
                finite.edge(sink);
            }
        }
        finite.vertex(Player.EVE).edge(sink, Label.ofColours(FALLEN));
        Solution expected =
                RegularSolver.solve(finite.build(), explicit, BUDGET).solution();
        for (int vertex = 0; vertex < sink; vertex++) {
            assertThat(solution.winner(new Configuration(vertex / BOUND, CounterVector.of(vertex % BOUND))))
                    .as("%s", objective)
                    .contains(expected.winner(vertex));
        }
    }
}
