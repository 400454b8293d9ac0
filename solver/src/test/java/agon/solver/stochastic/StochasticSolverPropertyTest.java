package agon.solver.stochastic;

import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.randomCombination;
import static agon.solver.testing.Objectives.randomFormula;
import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.check.StochasticCheck;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.stochastic.internal.Attempt;
import agon.solver.stochastic.internal.GaveUp;
import agon.solver.testing.Arenas;
import agon.solver.testing.Objectives;
import agon.solver.testing.StochasticArenas;
import agon.solver.testing.StochasticBruteForce;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class StochasticSolverPropertyTest {
    private final Budget budget = Budget.standard();

    @Property(seed = "1")
    void reachabilityAndSafetyAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena =
                StochasticArenas.random(random, 7, () -> Arenas.label(random.nextInt(9) == 0 ? "a" : ""));
        Objective objective = random.nextBoolean() ? Objective.reach(A) : Objective.avoid(A);
        StochasticGame game = game(random, arena, new Measure.Probability(objective));
        List<Value> values = agrees(game);
        if (arena.choiceCount() <= 9) {
            holds(
                    game,
                    StochasticSolver.solve(game, Settings.DEFAULT.withAlgorithm(Algorithm.PERMUTATIONS), budget),
                    values);
        }
        winnersMatchValues(arena, objective);
    }

    @Property(seed = "2")
    void parityAgreesWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena = StochasticArenas.random(random, 7, () -> Label.ofNumber(random.nextInt(5)));
        Objective parity = Objectives.randomParity(random);
        agrees(game(random, arena, new Measure.Probability(parity)));
        winnersMatchValues(arena, parity);
    }

    @Property(seed = "3")
    void anyRegularObjectiveIsDeterminedAndPassesTheCheck(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena = StochasticArenas.random(random, 6, () -> Arenas.randomColours(random, 3));
        Objective objective = randomCombination(random, 2, () -> switch (random.nextInt(4)) {
            case 0 -> Objective.reach(randomFormula(random, 3));
            case 1 -> new Objective.Accepts(Objectives.randomAutomaton(random, 2, 3));
            default -> Objective.inf(randomFormula(random, 3));
        });
        List<Value> complements =
                exact(new StochasticGame(arena, new Measure.Probability(Objective.not(objective)), Player.ADAM));
        assertThat(winnersMatchValues(arena, objective))
                .isEqualTo(complements.stream()
                        .map(value -> value.negate().add(Rational.ONE))
                        .toList());
    }

    @Property(seed = "4")
    void costsAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena = weighted(random, 6, 0);
        agrees(game(random, arena, new Measure.Cost(target(random, arena), 0)));
    }

    @Property(seed = "5")
    void negativeCostsAgreeWithBruteForceOrAreRefused(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena = weighted(random, 6, -2);
        StochasticGame game = game(random, arena, new Measure.Cost(target(random, arena), 0));
        try {
            agrees(game);
        } catch (NotSolvedException e) {
            assertThat(e.reason()).contains("negative weights");
            EndComponents ends = EndComponents.of(arena, budget);
            assertThat(IntStream.range(0, arena.edgeCount()))
                    .anyMatch(o -> ends.stays(arena.choiceOf(o))
                            && arena.label(o).number(0).orElseThrow().signum() < 0);
        }
    }

    @Property(seed = "6")
    void totalSumsAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena = weighted(random, 6, 0);
        agrees(game(random, arena, new Measure.Total(random.nextBoolean() ? Target.NONE : target(random, arena), 0)));
    }

    @Property(seed = "7")
    void discountedSumsAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        Measure measure = new Measure.Discounted(Rational.of(1 + random.nextInt(9), 10), random.nextBoolean(), 0);
        agrees(game(random, weighted(random, 6, -2 * random.nextInt(2)), measure));
    }

    @Property(seed = "8")
    void meanPayoffsAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        agrees(game(random, weighted(random, 6, -2 * random.nextInt(2)), new Measure.MeanPayoff(0)));
    }

    @Property(seed = "9")
    void boundedMeasuresAgreeWithTheGameTree(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena = weighted(random, 6, -2 * random.nextInt(2));
        int steps = random.nextInt(5);
        agrees(game(
                random,
                arena,
                switch (random.nextInt(3)) {
                    case 0 -> new Measure.ReachWithin(target(random, arena), Arenas.set(random.nextInt(9)), steps);
                    case 1 -> new Measure.SumWithin(steps, 0);
                    default -> new Measure.WeightAfter(Math.min(steps, 3), 0);
                }));
    }

    /** Too large for brute force, so the checker is the judge, and floating point must agree with the exact values. */
    @Property(seed = "10", tries = 30)
    void largerGamesPassTheCheckInBothArithmetics(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena = StochasticArenas.random(
                random,
                70,
                () -> Arenas.label(
                        (random.nextInt(40) == 0 ? "a" : "") + (random.nextBoolean() ? 0 : random.nextInt(5))));
        StochasticGame game = game(
                random,
                arena,
                switch (random.nextInt(5)) {
                    case 0 -> new Measure.Probability(Objective.reach(A));
                    case 1 -> new Measure.Probability(Objectives.randomParity(random));
                    case 2 -> new Measure.Cost(new Target(new BitSet(), A), 0);
                    case 3 -> new Measure.Total(new Target(new BitSet(), A), 0);
                    default -> new Measure.MeanPayoff(0);
                });
        enclosuresHold(game, exact(game));
    }

    private static StochasticArena weighted(Random random, int maxVertices, int least) {
        return StochasticArenas.random(
                random,
                maxVertices,
                () -> Arenas.label((random.nextInt(10) == 0 ? "a" : "")
                        + (random.nextBoolean() ? 0 : least + random.nextInt(4 - least))));
    }

    private static Target target(Random random, StochasticArena arena) {
        return new Target(
                Arenas.set(arena.vertexCount() - 1), random.nextBoolean() ? A : ColourFormula.constant(false));
    }

    private static StochasticGame game(Random random, StochasticArena arena, Measure measure) {
        return new StochasticGame(arena, measure, random.nextBoolean() ? Player.EVE : Player.ADAM);
    }

    private List<Value> agrees(StochasticGame game) {
        List<Value> values = exact(game);
        assertThat(values).as(() -> describe(game)).isEqualTo(StochasticBruteForce.values(game));
        enclosuresHold(game, values);
        return values;
    }

    private List<Value> exact(StochasticGame game) {
        StochasticSolution solution = StochasticSolver.solve(game, Settings.DEFAULT.exactly(), budget);
        List<Value> values = IntStream.range(0, solution.vertexCount())
                .mapToObj(v -> solution.value(v).upper())
                .toList();
        assertThat(IntStream.range(0, values.size()))
                .allMatch(v -> solution.value(v).isExact());
        holds(game, solution, values);
        return values;
    }

    private void enclosuresHold(StochasticGame game, List<Value> values) {
        for (Algorithm algorithm : List.of(Algorithm.STRATEGY_IMPROVEMENT, Algorithm.VALUE_ITERATION)) {
            try {
                holds(game, StochasticSolver.run(game, Attempt.floating(algorithm, 1e-6, budget)), values);
            } catch (GaveUp e) {
                // Only cancelling weights, and the classes of a parity game, are reasons to need exact arithmetic.
                boolean signed = game.arena().labels().stream()
                        .flatMap(label -> label.number(0).stream())
                        .anyMatch(w -> w.signum() < 0);
                assertThat(signed || e.getMessage().contains("classes"))
                        .as(() -> e + " " + algorithm + " " + describe(game))
                        .isTrue();
            }
        }
    }

    private void holds(StochasticGame game, StochasticSolution solution, List<Value> values) {
        try {
            StochasticCheck.verify(game, solution, budget);
        } catch (VerificationException e) {
            throw new AssertionError(solution.algorithm() + " " + describe(game), e);
        }
        for (int v = 0; v < values.size(); v++) {
            assertThat(solution.value(v).contains(values.get(v)))
                    .as(() -> describe(game))
                    .isTrue();
        }
    }

    private List<Value> winnersMatchValues(StochasticArena arena, Objective objective) {
        StochasticGame game = new StochasticGame(arena, new Measure.Probability(objective), Player.EVE);
        List<Value> values = exact(game);
        for (Certainty certainty : Certainty.values()) {
            Verdict verdict = StochasticSolver.winners(arena, objective, certainty, budget);
            StochasticCheck.verify(arena, objective, certainty, verdict, budget);
            for (int v = 0; v < values.size(); v++) {
                boolean wins = verdict.solution().winner(v) == Player.EVE;
                boolean certain = values.get(v).equals(Value.of(1));
                assertThat(wins)
                        .as(() -> certainty + " " + describe(game))
                        .isEqualTo(
                                switch (certainty) {
                                    case SURELY -> wins && certain;
                                    case ALMOST_SURELY -> certain;
                                    case POSITIVELY -> !values.get(v).equals(Value.of(0));
                                });
            }
        }
        return values;
    }

    private static String describe(StochasticGame game) {
        return game.maximiser() + " maximises " + game.measure() + " on " + StochasticArenas.show(game.arena());
    }
}
