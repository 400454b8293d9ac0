package agon.solver.stochastic;

import static agon.solver.testing.Arenas.set;
import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.StochasticArenas.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.StochasticCheck;
import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.stochastic.internal.Attempt;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The worked examples of chapters 6 and 7, and the games on which the book's algorithms, or naive ones, go wrong. */
class StochasticSolverTest {
    private static final Objective GOAL = Objective.reach(A);
    private static final Measure REACH = new Measure.Probability(GOAL);

    private final Budget budget = Budget.standard();

    @Test
    void aCoinIsWonAlmostSurelyButNotSurely() {
        StochasticArena coin = parse("E 0 1", "E 1:a");
        assertThat(region(coin, GOAL, Certainty.ALMOST_SURELY)).isEqualTo(set(0, 1));
        assertThat(region(coin, GOAL, Certainty.SURELY)).isEqualTo(set(1));
    }

    @Test
    void almostSureReachabilityNeedsMoreThanOneRound() {
        StochasticArena arena = parse("E 0 | 2 1", "E 1", "E 2:a");
        assertThat(region(arena, GOAL, Certainty.ALMOST_SURELY)).isEqualTo(set(2));
        assertThat(region(arena, GOAL, Certainty.POSITIVELY)).isEqualTo(set(0, 2));
        assertThat(values(arena, REACH)).isEqualTo("1/2 0 1");
        assertThat(solve(arena, REACH, Settings.DEFAULT).eve().move(0, 0)).isEqualTo(1);
    }

    @Test
    void theBestActionDependsOnTheDiscount() {
        StochasticArena arena = parse("E 2 1 | 0:1", "E 1", "E 2:3");
        assertThat(values(arena, new Measure.MeanPayoff(0))).isEqualTo("3/2 0 3");
        assertThat(values(arena, discounted("1/2"))).isEqualTo("1 0 3");
        assertThat(values(arena, discounted("2/3"))).isEqualTo("1 0 3");
        assertThat(values(arena, discounted("9/10"))).isEqualTo("27/20 0 3");
        Measure parity = new Measure.Probability(Objective.parity(ParityConvention.MAX_EVEN));
        assertThat(values(parse("E 2:1 1:1 | 0:1", "E 1:3", "E 2:2"), parity)).isEqualTo("1/2 0 1");
    }

    @Test
    void aChoiceThatMayLeaveIsInNoEndComponent() {
        EndComponents ends = EndComponents.of(parse("E 0 | 1 2", "E 0", "E 2"), budget);
        assertThat(ends.around(0)).containsExactly(0);
        assertThat(ends.around(1)).isEmpty();
        assertThat(ends.around(2)).containsExactly(2);
    }

    @Test
    void aTargetNeedNotBeAbsorbing() {
        assertThat(region(parse("E 1:a", "E 1"), GOAL, Certainty.ALMOST_SURELY)).isEqualTo(set(0));
    }

    @Test
    void aGateIsTrueIfItReachesATrueLeafAlmostSurely() {
        StochasticArena circuit = parse("E 4 | 5", "R 4 5", "R 0 4", "E 1 | 5", "R 4:a", "R 5");
        assertThat(region(circuit, GOAL, Certainty.ALMOST_SURELY)).isEqualTo(set(0, 2, 4));
    }

    @Test
    void aBoundOfKStepsCoversKMoves() {
        StochasticArena path = parse("E 1", "E 2", "E 2");
        assertThat(values(path, new Measure.ReachWithin(Target.of(set(2)), set(), 1)))
                .isEqualTo("0 1 1");
        assertThat(values(path, new Measure.ReachWithin(Target.of(set(2)), set(), 2)))
                .isEqualTo("1 1 1");
    }

    @Test
    void theLastStepCallsForARisk() {
        StochasticArena arena = parse("E 1 | 2 3", "E 2", "E 2", "E 3");
        Strategy eve = solve(arena, new Measure.ReachWithin(Target.of(set(2)), set(), 3), Settings.DEFAULT)
                .eve();
        assertThat(List.of(eve.move(0, 0), eve.move(0, 1), eve.move(0, 2))).containsExactly(0, 0, 1);
    }

    @Test
    void constantAndNegativeRewardsNeedNoRescaling() {
        assertThat(values(parse("E 0:-7 1:-7", "E 1:-7"), new Measure.MeanPayoff(0)))
                .isEqualTo("-7 -7");
    }

    @Test
    void theGameOfChapterSevenWithEveryAlgorithm() {
        StochasticArena arena =
                parse("E 1 | 4", "R 2/3>2 1/3>6", "E 3 | 6", "R 2 7", "R 3/4>0 1/4>5", "E 5 | 6", "A 5 | 7", "E 7:a");
        for (Algorithm algorithm : Algorithm.values()) {
            assertThat(text(solve(
                            arena,
                            REACH,
                            Settings.DEFAULT.withAlgorithm(algorithm).exactly())))
                    .isEqualTo("2/3 2/3 1 1 1/2 0 0 1");
        }
        assertThat(region(arena, GOAL, Certainty.ALMOST_SURELY)).isEqualTo(set(2, 3, 7));
        assertThat(region(arena, GOAL, Certainty.POSITIVELY)).isEqualTo(set(0, 1, 2, 3, 4, 7));
    }

    @Test
    void aGreedyMoveMayNeverArrive() {
        assertThat(solve(parse("E 1 | 2", "E 0", "E 2:a"), REACH, Settings.DEFAULT)
                        .eve()
                        .move(0, 0))
                .isEqualTo(1);
    }

    @Test
    void theBinaryFormOfADistributionHasTheSameExits() {
        assertThat(values(parse("R 1/5>0 1/10>1 3/10>2 2/5>3", "R 1", "R 2:a", "R 3"), REACH))
                .startsWith("3/8 ");
        assertThat(values(parse("R 2/5>4 3/5>5", "R 1", "R 2:a", "R 3", "R 1/4>1 3/4>2", "R 2/3>3 1/3>0"), REACH))
                .startsWith("3/8 ");
    }

    @Test
    void fairCoinsSimulateElevenFourteenths() {
        assertThat(values(
                        parse("R 4 1", "R 5 2", "R 6 3", "R 7 0", "R 8 0", "R 0 0", "R 8 9", "R 8 9", "R 8:a", "R 9"),
                        REACH))
                .startsWith("11/14 ");
    }

    @Test
    void aLongPathLosesNothing() {
        assertThat(values(parse("E 1", "A 2", "E 3", "E 3:a"), REACH)).isEqualTo("1 1 1 1");
    }

    @Test
    void anOrderThatIsConsistentButNotLiveIsRejected() {
        StochasticArena arena = parse("E 1 | 2", "R 0 1", "R 3 4", "R 3:a", "R 4");
        assertThat(text(solve(arena, REACH, Settings.DEFAULT.withAlgorithm(Algorithm.PERMUTATIONS))))
                .isEqualTo("1/2 1/2 1/2 1 0");
    }

    @Test
    void aParityValueNeedNotBeAProbabilityOfReachingEitherRegion() {
        // Each player would lose by staying, so both gamble. Vertex 2 has the value of the gamble that Adam is left
        // with.
        StochasticArena arena = parse("E 0:1 | 3:0 4:0", "A 1:2 | 1/3>3:0 2/3>4:0", "E 1:1 | 2:1", "R 3:0", "R 4:1");
        assertThat(values(arena, new Measure.Probability(Objective.parity(ParityConvention.MAX_EVEN))))
                .isEqualTo("1/2 1/3 1/3 1 0");
    }

    @Test
    void meanPayoffIsNotFooledByALargeRewardOnTheWay() {
        StochasticArena arena = parse("E 1:1000000 | 2", "A 1:1 | 1:5", "A 2:3/2 2:1 | 2:2");
        assertThat(values(arena, new Measure.MeanPayoff(0))).isEqualTo("5/4 1 5/4");
    }

    @Test
    void slowConvergenceIsNotMistakenForTheValue() {
        StochasticArena slow = parse("E 2 3 | 0.00000009>2 0.00000001>3 0.9999999>1", "A 0", "R 2:a", "R 3");
        assertThat(values(slow, REACH)).isEqualTo("9/10 9/10 1 0");
        assertThat(solve(slow, REACH, Settings.DEFAULT.withAlgorithm(Algorithm.VALUE_ITERATION))
                        .value(0)
                        .contains(Value.of(Rational.of(9, 10))))
                .isTrue();
    }

    @Test
    void cyclesThatPayTheMinimiserAreRefused() {
        Measure cost = new Measure.Cost(Target.of(set(1)), 0);
        for (String cycle : List.of("A 1 | 0:-1", "A 1 | 0:-1 0:1")) {
            assertThatThrownBy(() -> values(parse(cycle, "R 1"), cost))
                    .isInstanceOf(NotSolvedException.class)
                    .hasMessageContaining("negative weights");
        }
        assertThat(values(parse("A 1 | 2:-1", "R 1", "R 0:1"), cost)).isEqualTo("0 0 1");
        assertThat(values(parse("R 0:-1 1:-1", "R 1"), cost)).isEqualTo("-2 0");
    }

    @Test
    void aCycleThatCostsLessThanTheBonusIsNotIterated() {
        StochasticArena arena = parse("A 0:1 | 1:100000000000000000 2:100000000000000000", "R 0 2", "R 2");
        StochasticGame game = new StochasticGame(arena, new Measure.Cost(Target.of(set(2)), 0), Player.EVE);
        AtomicInteger polls = new AtomicInteger();
        Budget brief = budget.withCancellation(() -> polls.incrementAndGet() > 1000);
        Value cost = Value.of(Rational.of(400_000_000_000_000_000L, 3));
        assertThat(StochasticSolver.enclose(game, Settings.DEFAULT, brief)
                        .value(0)
                        .contains(cost))
                .isTrue();
    }

    @Test
    void aLargeGameGetsNarrowEnclosuresUnlessExactValuesAreAskedFor() {
        int n = 12_000;
        StochasticArena walk = parse(IntStream.rangeClosed(0, n)
                .mapToObj(v -> v == 0 ? "R 0" : v == n ? "R " + n + ":a" : "E " + v + " | " + (v - 1) + " " + (v + 1))
                .toArray(String[]::new));
        Enclosure enclosure =
                solve(walk, REACH, Settings.DEFAULT.withPrecision(1e-4)).value(1);
        assertThat(enclosure.isExact()).isFalse();
        assertThat(enclosure.contains(Value.of(Rational.of(1, n)))).isTrue();
        assertThat(enclosure
                        .upper()
                        .rational()
                        .divide(enclosure.lower().rational())
                        .doubleValue())
                .isLessThan(1.0001);
        assertThat(solve(walk, REACH, Settings.DEFAULT.exactly()).value(1)).hasToString("1/12000");
    }

    @Test
    void aPartThatIsAlmostNeverLeftDoesNotDefeatFloatingPoint() {
        // On a ladder Eve can stay for 3^200 steps before she falls off. Only at its top can she leave for a fair
        // gamble.
        StochasticArena ladder = parse(IntStream.rangeClosed(0, 201)
                .mapToObj(v -> switch (v) {
                    case 0 -> "R 0";
                    case 201 -> "R 201:a";
                    case 200 -> "E 3/4>200 1/4>199 | 0 201";
                    default -> "E 3/4>" + (v + 1) + " 1/4>" + (v - 1);
                })
                .toArray(String[]::new));
        StochasticGame game = new StochasticGame(ladder, REACH, Player.EVE);
        StochasticSolution solution =
                StochasticSolver.run(game, Attempt.floating(Algorithm.STRATEGY_IMPROVEMENT, 1e-6, budget));
        StochasticCheck.verify(game, solution, budget);
        assertThat(solution.value(200).upper().rational()).isBetween(Rational.of(1, 2), Rational.parse("0.5000005"));
    }

    @Test
    void valuesBeyondFloatingPointAreExact() {
        String tiny = "1/1" + "0".repeat(400);
        StochasticArena arena =
                parse("R " + tiny + ">1 " + Rational.ONE.subtract(Rational.parse(tiny)) + ">2", "R 1:a", "R 2");
        assertThat(solve(arena, REACH, Settings.DEFAULT.withAlgorithm(Algorithm.VALUE_ITERATION))
                        .value(0))
                .hasToString(tiny);
    }

    @Test
    void anArenaNeedsDistributions() {
        assertThatThrownBy(() -> parse("R 1/3>0 1/3>0")).hasMessageContaining("do not sum to 1");
        assertThatThrownBy(() -> parse("R 0 | 0")).hasMessageContaining("2 choices");
        assertThatThrownBy(() -> parse("E 1")).hasMessageContaining("no vertex");
    }

    private static Measure discounted(String discount) {
        return new Measure.Discounted(Rational.parse(discount), true, 0);
    }

    private String values(StochasticArena arena, Measure measure) {
        return text(solve(arena, measure, Settings.DEFAULT));
    }

    private static String text(StochasticSolution solution) {
        return IntStream.range(0, solution.vertexCount())
                .mapToObj(v -> solution.value(v).toString())
                .collect(Collectors.joining(" "));
    }

    private StochasticSolution solve(StochasticArena arena, Measure measure, Settings settings) {
        StochasticGame game = new StochasticGame(arena, measure, Player.EVE);
        StochasticSolution solution = StochasticSolver.solve(game, settings, budget);
        StochasticCheck.verify(game, solution, budget);
        return solution;
    }

    private BitSet region(StochasticArena arena, Objective objective, Certainty certainty) {
        Verdict verdict = StochasticSolver.winners(arena, objective, certainty, budget);
        StochasticCheck.verify(arena, objective, certainty, verdict, budget);
        return verdict.solution().region(Player.EVE);
    }
}
