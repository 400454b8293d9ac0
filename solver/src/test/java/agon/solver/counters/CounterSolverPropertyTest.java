package agon.solver.counters;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.check.counters.CounterCheck;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import agon.solver.counters.Systems.Guards;
import agon.solver.counters.internal.MeasuredGuess;
import agon.solver.counters.internal.OneCounter;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class CounterSolverPropertyTest {
    @Property(seed = "1")
    void boundedGamesAgreeWithTheirExpansion(@ForAll long seed) {
        Random random = new Random(seed);
        Semantics bounded = new Semantics.Bounded(CounterVector.of(random.nextInt(1, 6), random.nextInt(1, 6)));
        agrees(Systems.randomGame(random, Systems.random(random, 4, 2, bounded, -2, 2, Guards.ANY), true), 6, 5);
    }

    @Property(seed = "2")
    void countdownGamesAgreeWithTheirTableFarBeyondThePeriod(@ForAll long seed) {
        Random random = new Random(seed);
        CounterArena arena = Systems.random(random, 5, 1, semantics(random), -6, -random.nextInt(2), Guards.ANY);
        agrees(Systems.randomGame(random, arena, true), 150, 150);
    }

    @Property(seed = "3")
    void oneCounterGamesLieBetweenTheirTruncations(@ForAll long seed) {
        Random random = new Random(seed);
        CounterArena arena = Systems.random(random, 4, 1, semantics(random), -2, 2, Guards.ANY);
        agrees(Systems.randomGame(random, arena, true), 50, 20);
    }

    @Property(seed = "4")
    void paretoLimitsLieBetweenTheTruncations(@ForAll long seed) {
        Random random = new Random(seed);
        CounterArena arena = Systems.random(random, 5, 2, Semantics.ENERGY, -2, 2, Guards.MONOTONE);
        agrees(Systems.randomGame(random, arena, false), 16, 7);
    }

    @Property(seed = "5", tries = 40)
    void soDoThoseOfThreeCounters(@ForAll long seed) {
        Random random = new Random(seed);
        CounterArena arena = Systems.random(random, 4, 3, Semantics.ENERGY, -1, 1, Guards.MONOTONE);
        agrees(Systems.randomGame(random, arena, false), 7, 4);
    }

    /** Truncations cannot judge a play whose counter grows for ever. These two methods share nothing. */
    @Property(seed = "6")
    void convergingBoundsAgreeWithThePushdownGame(@ForAll long seed) {
        Random random = new Random(seed);
        CounterArena arena = Systems.random(random, 4, 1, Semantics.ENERGY, -2, 2, Guards.MONOTONE);
        CounterGame game = Systems.randomGame(random, arena, false);
        CounterSolution pareto = CounterSolver.solve(game, Budget.standard());
        CounterSolution stacked = OneCounter.solveWithoutGuessing(game, Budget.standard());
        for (int location = 0; location < arena.vertexCount(); location++) {
            assertThat(pareto.winnerWithSomeCredit(location)).isEqualTo(stacked.winnerWithSomeCredit(location));
            for (CounterVector values : BoxOracle.values(1, 12)) {
                Configuration at = new Configuration(location, values);
                assertThat(pareto.winner(at)).isEqualTo(stacked.winner(at));
            }
        }
    }

    /** Large updates also take the solver from listing configurations to minimal credits. */
    @Property(seed = "9", tries = 60)
    void leastCreditsScaleWithTheUpdates(@ForAll long seed) {
        Random random = new Random(seed);
        CounterArena arena = Systems.random(random, 6, 2, Semantics.ENERGY, -2, 2, Guards.NONE);
        int[] priorities =
                random.ints(arena.edgeCount(), 0, random.nextBoolean() ? 1 : 3).toArray();
        BigInteger factor = BigInteger.TEN.pow(20);
        CounterGame scaled = new CounterGame(Systems.scaled(arena, factor), edge -> priorities[edge], List.of());
        ParetoSolution large = (ParetoSolution) CounterSolver.solve(scaled, Budget.standard());
        ParetoSolution small = (ParetoSolution)
                CounterSolver.solve(new CounterGame(arena, scaled::priority, List.of()), Budget.standard());
        CounterCheck.verify(scaled, large, Budget.standard());
        assertThat(large.gap()).isEmpty();
        assertThat(large.limits())
                .isEqualTo(small.limits().stream()
                        .map(limit -> limit.stream()
                                .map(least -> Systems.scaled(least, factor))
                                .toList())
                        .toList());
    }

    @Property(seed = "8")
    void confirmedGuessesAgreeWithThePushdownGame(@ForAll long seed) {
        Random random = new Random(seed);
        CounterArena arena = Systems.random(random, 5, 1, semantics(random), -2, 2, Guards.ANY);
        CounterGame game = Systems.randomGame(random, arena, true);
        CounterSolution guessed = OneCounter.solveInBlocks(game, Budget.standard());
        TableSolution stacked = OneCounter.solveWithoutGuessing(game, Budget.standard());
        CounterCheck.verify(game, stacked, Budget.standard());
        for (int location = 0; location < arena.vertexCount(); location++) {
            for (CounterVector values : BoxOracle.values(1, 40)) {
                Configuration at = new Configuration(location, values);
                assertThat(guessed.winner(at)).isEqualTo(stacked.winner(at));
            }
        }
    }

    /** The table of a game with other priorities has closed regions, so only its cycles and climbs give it away. */
    @Property(seed = "10")
    void tablesThatPassWithoutAPushdownGameAgreeWithIt(@ForAll long seed) {
        Random random = new Random(seed);
        CounterArena arena = Systems.random(random, 4, 1, semantics(random), -2, 2, Guards.ANY);
        CounterGame game = Systems.randomGame(random, arena, true);
        CounterGame other = new CounterGame(arena, edge -> random.nextInt(3), game.targets());
        TableSolution stacked = OneCounter.solveWithoutGuessing(game, Budget.standard());
        for (CounterGame guessed : List.of(game, other)) {
            MeasuredGuess.find(guessed, 4, Budget.standard().withSizeLimit(5_000, 50_000))
                    .filter(table -> passes(game, table))
                    .ifPresent(table -> {
                        for (int location = 0; location < arena.vertexCount(); location++) {
                            for (CounterVector values : BoxOracle.values(1, 80)) {
                                Configuration at = new Configuration(location, values);
                                assertThat(table.winner(at)).isEqualTo(stacked.winner(at));
                            }
                        }
                    });
        }
    }

    private static boolean passes(CounterGame game, CounterSolution solution) {
        try {
            CounterCheck.verify(game, solution, Budget.standard());
            return true;
        } catch (VerificationException wrong) {
            return false;
        }
    }

    @Property(seed = "7", tries = 60)
    void theBoundingGameKnowsEveryBound(@ForAll long seed) {
        CounterGame bounding = drawn(seed, Semantics.ENERGY).bounding();
        CounterSolution solution = CounterSolver.solve(bounding, Budget.standard());
        CounterCheck.verify(bounding, solution, Budget.standard());
        for (int bound = 1; bound < 8; bound++) {
            BoxOracle oracle = new BoxOracle(drawn(seed, new Semantics.Bounded(CounterVector.of(bound))), bound);
            for (int value = 0; value < bound; value++) {
                assertThat(solution.winner(new Configuration(0, CounterVector.of(value, bound - 1 - value))))
                        .isEqualTo(oracle.winner(0, CounterVector.of(value)));
            }
        }
    }

    private static CounterGame drawn(long seed, Semantics semantics) {
        Random random = new Random(seed);
        return Systems.randomGame(random, Systems.random(random, 4, 1, semantics, -2, 2, Guards.MONOTONE), false);
    }

    private static Semantics semantics(Random random) {
        return random.nextBoolean() ? Semantics.NATURAL : Semantics.ENERGY;
    }

    private static void agrees(CounterGame game, int side, int compared) {
        CounterArena arena = game.arena();
        CounterSolution solution = CounterSolver.solve(game, Budget.standard());
        CounterCheck.verify(game, solution, Budget.standard());
        assertThat(solution.gap()).isEmpty();
        BoxOracle oracle = new BoxOracle(game, side);
        for (int location = 0; location < arena.vertexCount(); location++) {
            for (CounterVector values : BoxOracle.values(arena.counterCount(), compared)) {
                if (arena.semantics() instanceof Semantics.Bounded bounded
                        && !values.plus(CounterVector.of(1, 1)).isAtMost(bounded.bounds())) {
                    continue;
                }
                Configuration at = new Configuration(location, values);
                Player winner = solution.winner(at).orElseThrow();
                assertThat(oracle.winner(location, values).orElse(winner))
                        .as("%s", at)
                        .isEqualTo(winner);
                OptionalInt move = solution.move(at);
                if (winner == Player.EVE && arena.owner(location) == Player.EVE && !game.isTarget(location, values)) {
                    int edge = move.orElseThrow();
                    assertThat(solution.winner(new Configuration(arena.target(edge), values.plus(arena.update(edge)))))
                            .isEqualTo(Optional.of(Player.EVE));
                }
            }
        }
    }
}
