package agon.solver.bidding;

import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.randomCombination;
import static agon.solver.testing.Objectives.randomFormula;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.StochasticSolver;
import agon.solver.testing.Arenas;
import agon.solver.testing.Objectives;
import agon.solver.testing.StochasticBruteForce;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class BiddingSolverPropertyTest {
    @Property(seed = "1")
    void discreteThresholdsAreThoseOfTheGameOnAllBids(@ForAll long seed) {
        Random random = new Random(seed);
        Arena arena = withSinks(random, 5, () -> label(random));
        int coins = random.nextInt(5);
        Map<Integer, Coins> demands =
                random.nextInt(3) == 0 ? Map.of(0, Coins.ofRank(random.nextInt(2 * coins + 3))) : Map.of();
        DiscreteGame game = new DiscreteGame(arena, objective(random), coins, demands);
        DiscreteThresholds solution = Checked.thresholds(game);
        List<Long> expected = BiddingOracle.discrete(game, random.nextBoolean() ? Player.EVE : Player.ADAM);
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            assertThat(solution.needs(Player.EVE, vertex).map(Coins::rank).orElse(2L * coins + 2))
                    .as(Arenas.show(arena))
                    .isEqualTo(expected.get(vertex));
        }
    }

    @Property(seed = "2")
    void largerDiscreteGamesPassTheCheckAndAreDual(@ForAll long seed) {
        Random random = new Random(seed);
        Arena arena = withSinks(random, 30, () -> label(random));
        Objective objective = random.nextInt(4) == 0
                ? new Objective.Accepts(Objectives.randomAutomaton(random, 3, 3))
                : objective(random);
        long coins = random.nextLong(1L << random.nextInt(40));
        DiscreteThresholds solution = Checked.thresholds(new DiscreteGame(arena, objective, coins));
        DiscreteThresholds dual = Checked.thresholds(new DiscreteGame(arena, Objective.not(objective), coins));
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            assertThat(dual.needs(Player.ADAM, vertex)).isEqualTo(solution.needs(Player.EVE, vertex));
        }
    }

    @Property(seed = "3")
    void richmanThresholdsAreTheOddsOfLosingWithRandomTurns(@ForAll long seed) {
        Random random = new Random(seed);
        Arena arena = withSinks(random, 7, () -> label(random));
        Objective objective = random.nextBoolean()
                ? Objectives.randomParity(random)
                : randomCombination(
                        random, 2, () -> random.nextBoolean() ? Objective.reach(A) : Objective.inf(Objectives.B));
        StochasticSolution odds = StochasticSolver.solve(
                new StochasticGame(
                        BiddingOracle.randomTurns(arena, Rational.of(1, 2)),
                        new Measure.Probability(Objective.not(objective)),
                        Player.ADAM),
                Settings.DEFAULT.exactly(),
                Budget.standard());
        Thresholds exact = Checked.thresholds(arena, objective, Payment.RICHMAN);
        Thresholds iterated =
                Checked.thresholds(arena, objective, Payment.RICHMAN, new BiddingSolver.Settings(1e-6, false, true));
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            assertThat(exact.threshold(vertex)).as(Arenas.show(arena)).isEqualTo(odds.value(vertex));
            assertThat(iterated.threshold(vertex)).isEqualTo(odds.value(vertex));
        }
    }

    @Property(seed = "4")
    void taxmanThresholdsAreTheLimitOfShortGames(@ForAll long seed) {
        Random random = new Random(seed);
        Arena arena = withSinks(random, 6, () -> random.nextInt(5) == 0 ? Label.ofColours(0) : Label.EMPTY);
        Rational tax = Rational.of(1 + random.nextInt(4), 4);
        Thresholds solution = Checked.thresholds(arena, Objective.reach(A), new Payment(tax));
        double[] needs = BiddingOracle.withinMoves(arena, 0, tax.doubleValue(), 500);
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            Enclosure threshold = solution.threshold(vertex);
            // Towards 0, the short games converge too slowly to tell.
            if (threshold.upper().rational().signum() > 0) {
                assertThat(threshold.upper().rational().doubleValue()).isCloseTo(needs[vertex], within(0.02));
            }
            assertThat(threshold.lower().rational().doubleValue()).isLessThanOrEqualTo(needs[vertex] + 1e-9);
            assertThat(threshold
                            .upper()
                            .rational()
                            .subtract(threshold.lower().rational())
                            .doubleValue())
                    .isLessThan(1e-11);
        }
    }

    @Property(seed = "5", tries = 60)
    void meanPayoffsAreThoseOfAllPositionalPairsWithRandomTurns(@ForAll long seed) {
        Random random = new Random(seed);
        Arena arena = stronglyConnected(random, 3);
        Rational tax = Rational.of(random.nextInt(3), 2);
        Rational ratio = Rational.of(1 + random.nextInt(6), 7);
        Payoff payoff =
                Payoff.of(Payoff.Kind.MEAN_PAYOFF).withMaximiser(random.nextBoolean() ? Player.EVE : Player.ADAM);
        Rational bias = Rational.ONE
                .subtract(tax)
                .add(tax.multiply(ratio))
                .divide(Rational.of(2).subtract(tax));
        Rational perStep = StochasticBruteForce.values(new StochasticGame(
                        BiddingOracle.randomTurns(arena, bias), new Measure.MeanPayoff(0), payoff.maximiser()))
                .get(0)
                .rational();
        Rational expected = perStep.add(perStep);
        MeanPayoffValues values =
                Checked.values(new MeanPayoffGame(arena, payoff, new Payment(tax), Optional.of(ratio)));
        assertThat(values.secures(Player.EVE, 0)).as(Arenas.show(arena)).isEqualTo(expected);
        assertThat(values.secures(Player.ADAM, 0)).isEqualTo(expected);

        boolean matters =
                values.potentials(Player.EVE, 0).orElseThrow().strength(0).signum() > 0;
        if (tax.signum() > 0 && matters) {
            Threshold.Comparison wanted =
                    payoff.maximiser() == Player.EVE ? Threshold.Comparison.GREATER : Threshold.Comparison.AT_MOST;
            assertThat(Checked.thresholds(arena, new Threshold(payoff, wanted, Value.of(expected)), new Payment(tax))
                            .threshold(0))
                    .isEqualTo(Enclosure.exactly(Value.of(ratio)));
        }
    }

    @Property(seed = "6", tries = 60)
    void valuesAgreeWithTheThresholdsOfBoundsOnAnyArena(@ForAll long seed) {
        Random random = new Random(seed);
        Arena arena = withSinks(random, 6, () -> Label.ofNumber(random.nextInt(7) - 3));
        Payment payment = new Payment(Rational.of(random.nextInt(3), 2));
        Rational ratio = Rational.of(1 + random.nextInt(100), 101);
        Rational level = Rational.of(2 * random.nextInt(300) - 301, 103);
        Payoff payoff = Payoff.of(Payoff.Kind.MEAN_PAYOFF);
        MeanPayoffValues values = Checked.values(new MeanPayoffGame(arena, payoff, payment, Optional.of(ratio)));
        Thresholds thresholds = Checked.thresholds(
                arena, new Threshold(payoff, Threshold.Comparison.GREATER, Value.of(level)), payment);
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            if (thresholds.needs(Player.EVE, vertex).compareTo(ratio) < 0) {
                assertThat(values.secures(Player.ADAM, vertex)).isGreaterThan(level);
            } else {
                assertThat(values.secures(Player.EVE, vertex)).isLessThanOrEqualTo(level);
            }
        }
    }

    private static Label label(Random random) {
        return Arenas.randomColours(random, 3).withNumber(Label.BARE_NUMBER, Rational.of(random.nextInt(5)));
    }

    private static Objective objective(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> randomCombination(random, 0, () -> Objective.reach(randomFormula(random, 3)));
            case 1 -> randomCombination(random, 0, () -> Objective.inf(randomFormula(random, 3)));
            case 2 -> Objectives.randomParity(random);
            default ->
                randomCombination(
                        random,
                        2,
                        () -> random.nextBoolean()
                                ? Objective.reach(randomFormula(random, 3))
                                : Objective.inf(randomFormula(random, 3)));
        };
    }

    /** Vertices 0 and 1 are sinks, since without any most thresholds are 0 or 1. */
    private static Arena withSinks(Random random, int most, Supplier<Label> labels) {
        int n = 3 + random.nextInt(most - 1);
        Arena.Builder builder = Arena.builder();
        for (int vertex = 0; vertex < n; vertex++) {
            builder.vertex(Player.EVE);
            for (int degree = vertex < 2 ? 1 : 1 + random.nextInt(3); degree > 0; degree--) {
                builder.edge(vertex < 2 ? vertex : random.nextInt(n), labels.get());
            }
        }
        return builder.build();
    }

    private static Arena stronglyConnected(Random random, int most) {
        int n = 1 + random.nextInt(most);
        Arena.Builder builder = Arena.builder();
        for (int vertex = 0; vertex < n; vertex++) {
            builder.vertex(Player.EVE).edge((vertex + 1) % n, Label.ofNumber(random.nextInt(7) - 3));
            for (int more = random.nextInt(vertex == 0 ? 3 : 2); more > 0; more--) {
                builder.edge(random.nextInt(n), Label.ofNumber(random.nextInt(7) - 3));
            }
        }
        return builder.build();
    }
}
