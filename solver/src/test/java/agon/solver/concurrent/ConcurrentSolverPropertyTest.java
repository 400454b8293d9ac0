package agon.solver.concurrent;

import static agon.solver.testing.ConcurrentArenas.TARGET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.ConcurrentCheck;
import agon.solver.concurrent.ConcurrentSolution.Guarantee;
import agon.solver.concurrent.ConcurrentSolution.Stationary;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Certainty;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticSolver;
import agon.solver.stochastic.Target;
import agon.solver.testing.ConcurrentArenas;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The oracle is Shapley's iteration, with the closed formula for matrices of at most 2 by 2. */
class ConcurrentSolverPropertyTest {
    private static final Budget BUDGET = Budget.standard();
    private static final Pursuit REACH = new Pursuit(Player.EVE, TARGET, false);
    private static final Measure PROBABILITY = new Measure.Probability(Objective.reach(TARGET));

    private static ConcurrentArena arena(long seed, int leastWeight) {
        Random random = new Random(seed);
        return ConcurrentArenas.random(
                random, 2 + random.nextInt(4), () -> random.nextInt(4) == 0 ? 1 : 2, leastWeight);
    }

    private static ConcurrentSolution solved(ConcurrentArena arena, Measure measure, Player maximiser) {
        ConcurrentGame game = new ConcurrentGame(arena, measure, maximiser);
        ConcurrentSolution solution = ConcurrentSolver.solve(game, Settings.DEFAULT.withPrecision(1e-3), BUDGET);
        ConcurrentCheck.verify(game, solution, BUDGET);
        return solution;
    }

    private interface Step {
        double worth(Label label, double later);
    }

    private static double weight(Label label) {
        return label.number(Label.BARE_NUMBER).orElse(Rational.ZERO).doubleValue();
    }

    private static double[] shapley(ConcurrentArena arena, Player maximiser, int steps, Step step) {
        StochasticArena cells = arena.cells();
        double[] chances = cells.probabilities().stream()
                .mapToDouble(Rational::doubleValue)
                .toArray();
        double[] values = new double[arena.vertexCount()];
        for (int t = 0; t < steps; t++) {
            double[] later = values.clone();
            for (int v = 0; v < values.length; v++) {
                double[] m = new double[4];
                for (int k = 0; k < 4; k++) {
                    int cell = arena.cell(
                            v,
                            maximiser,
                            k / 2 % arena.actionCount(maximiser, v),
                            k % 2 % arena.actionCount(maximiser.opponent(), v));
                    for (int o = cells.firstOutcome(cell); o < cells.endOutcome(cell); o++) {
                        m[k] += chances[cells.probabilityId(o)] * step.worth(cells.label(o), later[cells.target(o)]);
                    }
                }
                double floor = Math.max(Math.min(m[0], m[1]), Math.min(m[2], m[3]));
                double ceiling = Math.min(Math.max(m[0], m[2]), Math.max(m[1], m[3]));
                values[v] = ceiling - floor < 1e-12
                        ? floor
                        : m[0] - (m[0] - m[1]) * (m[0] - m[2]) / (m[0] + m[3] - m[1] - m[2]);
            }
        }
        return values;
    }

    private static double number(Value value) {
        return value.isFinite() ? value.rational().doubleValue() : Double.POSITIVE_INFINITY;
    }

    private static void assertClose(ConcurrentSolution solution, double[] expected, double error) {
        for (int v = 0; v < expected.length; v++) {
            assertThat(number(solution.value(v).lower())).isBetween(expected[v] - error, expected[v] + 1e-9);
            assertThat(number(solution.value(v).upper())).isBetween(expected[v] - 1e-9, expected[v] + error);
        }
    }

    @Property(tries = 100, seed = "1")
    void discountedValuesAreShapleysFixedPoint(@ForAll long seed, @ForAll Player maximiser) {
        ConcurrentArena arena = arena(seed, -2);
        assertClose(
                solved(arena, new Measure.Discounted(Rational.of(3, 4), false, 0), maximiser),
                shapley(arena, maximiser, 120, (label, later) -> weight(label) + 0.75 * later),
                1e-6);
    }

    @Property(tries = 60, seed = "2")
    void aHorizonGivesShapleysIterates(@ForAll long seed, @ForAll Player maximiser) {
        ConcurrentArena arena = arena(seed, -2);
        assertClose(
                solved(arena, new Measure.SumWithin(12, 0), maximiser),
                shapley(arena, maximiser, 12, (label, later) -> weight(label) + later),
                1e-9);
        ConcurrentSolution within =
                solved(arena, new Measure.ReachWithin(new Target(new BitSet(), TARGET), new BitSet(), 3), maximiser);
        assertClose(within, shapley(arena, maximiser, 3, (label, later) -> label.has(0) ? 1 : later), 1e-9);
        assertThat(within.value(0).isExact()).isTrue();
    }

    @Property(tries = 150, seed = "3")
    void reachabilityIsTheLimitOfLongHorizonsAndSafetyItsComplement(@ForAll long seed) {
        ConcurrentArena arena = arena(seed, 0);
        double[] limit = shapley(arena, Player.EVE, 3000, (label, later) -> label.has(0) ? 1 : later);
        ConcurrentSolution reach = solved(arena, PROBABILITY, Player.EVE);
        ConcurrentSolution safety = solved(arena, new Measure.Probability(Objective.avoid(TARGET)), Player.ADAM);
        for (int v = 0; v < limit.length; v++) {
            assertThat(number(reach.value(v).upper())).isBetween(limit[v] - 1e-9, limit[v] + 0.1);
            assertThat(number(reach.value(v).lower())).isGreaterThan(limit[v] - 2e-3);
            assertThat(1 - number(safety.value(v).upper()))
                    .isCloseTo(number(reach.value(v).lower()), Offset.offset(2e-3));
            assertThat(reach.value(v).upper().equals(Value.of(0))).isEqualTo(limit[v] == 0);
        }
    }

    @Property(tries = 80, seed = "4")
    void aCostIsTheLimitOfLongHorizonsWhereItIsFinite(@ForAll long seed) {
        ConcurrentArena arena = arena(seed, 1);
        ConcurrentSolution cost = solved(arena, new Measure.Cost(new Target(new BitSet(), TARGET), 0), Player.ADAM);
        double[] limit = shapley(
                arena, Player.ADAM, 3000, (label, later) -> Math.max(1, weight(label)) + (label.has(0) ? 0 : later));
        for (int v = 0; v < limit.length; v++) {
            if (cost.value(v).lower().isFinite()) {
                assertThat(number(cost.value(v).upper())).isCloseTo(limit[v], Offset.offset(0.02 * limit[v]));
                assertThat(number(cost.value(v).lower())).isCloseTo(limit[v], Offset.offset(0.02 * limit[v]));
            } else {
                assertThat(limit[v]).isGreaterThan(20);
            }
        }
    }

    @Property(tries = 25, seed = "5")
    void aMeanPayoffEnclosesLongAverages(@ForAll long seed) {
        ConcurrentArena arena = arena(seed, -2);
        ConcurrentSolution mean = solved(arena, new Measure.MeanPayoff(0), Player.EVE);
        double[] sums = shapley(arena, Player.EVE, 3000, (label, later) -> weight(label) + later);
        for (int v = 0; v < sums.length; v++) {
            assertThat(sums[v] / 3000)
                    .isBetween(
                            number(mean.value(v).lower()) - 0.05,
                            number(mean.value(v).upper()) + 0.05);
        }
    }

    /** Stationary strategies that are uniform on their supports are enough, and Adam answers them in an MDP. */
    @Property(tries = 100, seed = "6")
    void theRegionsAreWhatSomeUniformStrategyWins(@ForAll long seed, @ForAll boolean recurring) {
        ConcurrentArena arena = arena(seed, 0);
        Pursuit pursuit = new Pursuit(Player.EVE, TARGET, recurring);
        for (Certainty certainty : Certainty.values()) {
            Confidence.of(pursuit, certainty).ifPresent(confidence -> {
                Region region = ConcurrentSolver.region(arena, pursuit, confidence, BUDGET);
                ConcurrentCheck.verify(arena, pursuit, confidence, region, BUDGET);
                Set<Integer> won = new HashSet<>();
                for (int code = 0; code < Math.pow(3, arena.vertexCount() - 1); code++) {
                    Solution left = StochasticSolver.winners(
                                    uniform(arena, code),
                                    recurring ? Objective.inf(TARGET) : Objective.reach(TARGET),
                                    certainty,
                                    BUDGET)
                            .solution();
                    IntStream.range(0, arena.vertexCount())
                            .filter(v -> left.winner(v) == Player.EVE)
                            .forEach(won::add);
                }
                assertThat(IntStream.range(0, arena.vertexCount()).filter(region::contains))
                        .containsExactlyInAnyOrderElementsOf(won);
            });
        }
    }

    private static StochasticArena uniform(ConcurrentArena arena, int code) {
        StochasticArena cells = arena.cells();
        StochasticArena.Builder mdp = StochasticArena.builder();
        for (int v = 0, rest = code; v < arena.vertexCount(); v++, rest /= 3) {
            mdp.vertex(Player.ADAM);
            for (int column = 0; column < arena.actionCount(Player.ADAM, v); column++) {
                mdp.choice();
                for (int row : new int[] {rest % 3 / 2, (rest % 3 + 1) / 2}) {
                    int cell = arena.cell(v, Player.EVE, row % arena.actionCount(Player.EVE, v), column);
                    IntStream.range(cells.firstOutcome(cell), cells.endOutcome(cell))
                            .forEach(o -> mdp.outcome(
                                    cells.target(o), cells.probability(o).divide(Rational.of(2)), cells.label(o)));
                }
            }
        }
        return mdp.build();
    }

    @Property(tries = 200, seed = "7")
    void theCheckerRejectsARegionWithOneWinnerChanged(@ForAll long seed, @ForAll Confidence confidence) {
        ConcurrentArena arena = arena(seed, 0);
        Region region = ConcurrentSolver.region(arena, REACH, confidence, BUDGET);
        ConcurrentCheck.verify(arena, REACH, confidence, region, BUDGET);
        int n = arena.vertexCount();
        Random random = new Random(seed);
        BitSet won = new BitSet();
        IntStream.range(0, n).filter(v -> region.contains(v) != (v == 0)).forEach(won::set);
        int[][] rarities = new int[n][];
        Arrays.setAll(
                rarities,
                v -> IntStream.range(0, 2)
                        .map(a -> v == 0 || a >= arena.actionCount(region.winner(v), v)
                                ? random.nextInt(3) - 1
                                : region.rarity(v, a))
                        .toArray());
        Region wrong = new Region(
                Player.EVE,
                confidence,
                won,
                IntStream.range(0, n)
                        .map(v -> v == 0 ? random.nextInt(n) : region.order(v))
                        .toArray(),
                rarities);
        assertThatThrownBy(() -> ConcurrentCheck.verify(arena, REACH, confidence, wrong, BUDGET))
                .isInstanceOf(VerificationException.class);
    }

    @Test
    void theCheckerRejectsMixesAndBoundsThatDoNotBelongTogether() {
        StochasticArena.Builder pennies = StochasticArena.builder().vertex(Player.EVE);
        IntStream.of(1, 0, 0, 1).forEach(weight -> pennies.choice().outcome(0, Rational.ONE, Label.ofNumber(weight)));
        ConcurrentArena arena = new ConcurrentArena(pennies.build(), new int[] {2});
        List<List<Rational>> biased = List.of(List.of(Rational.of(1, 3), Rational.of(2, 3)));
        Measure mean = new Measure.MeanPayoff(0);
        Stationary right = (Stationary) solved(arena, mean, Player.EVE);
        Stationary wrong =
                new Stationary(new Guarantee(biased, right.lower().reply()), right.upper(), Map.of(), true, "");
        assertThatThrownBy(() -> ConcurrentCheck.verify(new ConcurrentGame(arena, mean, Player.EVE), wrong, BUDGET))
                .isInstanceOf(VerificationException.class);
        Measure once = new Measure.SumWithin(1, 0);
        ConcurrentSolution.Timed timed = (ConcurrentSolution.Timed) solved(arena, once, Player.EVE);
        ConcurrentSolution late = new ConcurrentSolution.Timed(
                timed.lower(),
                List.of(
                        timed.upper().get(0),
                        new ConcurrentSolution.Stage(
                                biased, timed.upper().get(1).bounds())));
        assertThatThrownBy(() -> ConcurrentCheck.verify(new ConcurrentGame(arena, once, Player.EVE), late, BUDGET))
                .isInstanceOf(VerificationException.class);
    }
}
