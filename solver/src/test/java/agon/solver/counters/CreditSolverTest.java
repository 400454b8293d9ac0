package agon.solver.counters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.counters.CreditCheck;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.counters.Systems.Guards;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.counters.proof.Ranking;
import agon.solver.counters.proof.Refutation;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class CreditSolverTest {
    private static final String HUGE = "1" + "0".repeat(30);

    @Property(seed = "1")
    void someCreditIsEnoughExactlyWhereALargeOneIs(@ForAll long seed) {
        Random random = new Random(seed);
        CounterArena arena = Systems.random(random, 5, 1 + random.nextInt(2), Semantics.ENERGY, -1, 1, Guards.MONOTONE);
        CounterGame game = Systems.randomGame(random, arena, false);
        CreditSolution solution = solve(game);
        BoxOracle oracle = new BoxOracle(game, 20);
        CounterVector plenty = CounterVector.of(arena.counterCount(), i -> BigInteger.valueOf(9));
        for (int location = 0; location < arena.vertexCount(); location++) {
            Player winner = solution.winner(location);
            assertThat(oracle.winner(location, plenty).orElse(winner)).isEqualTo(winner);
        }
    }

    /** Scaling changes no winner, but puts the game out of the reach of caps unless they are scaled too. */
    @Property(seed = "2")
    void hugeUpdatesChangeNoWinner(@ForAll long seed) {
        Random random = new Random(seed);
        CounterArena arena = Systems.random(random, 7, 3, Semantics.ENERGY, -2, 2, Guards.NONE);
        CounterArena scaled = Systems.scaled(arena, BigInteger.TWO.pow(300));
        int[] priorities =
                random.ints(arena.edgeCount(), 0, random.nextBoolean() ? 1 : 3).toArray();
        assertThat(solve(new CounterGame(scaled, edge -> priorities[edge], List.of()))
                        .eveWins())
                .isEqualTo(solve(new CounterGame(arena, edge -> priorities[edge], List.of()))
                        .eveWins());
    }

    /** Theorem 13-thm:exist-hard: Eve picks a clause, and Adam one of its literals. */
    @Property(seed = "3", tries = 40)
    void eveSurvivesExactlyIfTheFormulaIsUnsatisfiable(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = 3;
        int[][] clauses = new int[4 + random.nextInt(8)][];
        CounterArena.Builder arena =
                CounterArena.builder(2 * variables, Semantics.ENERGY).vertex(Player.EVE);
        for (int i = 0; i < clauses.length; i++) {
            clauses[i] = random.ints(2 + random.nextInt(2), 0, 2 * variables).toArray();
            arena.edge(i + 1, CounterVector.zero(2 * variables));
        }
        for (int[] clause : clauses) {
            arena.vertex(Player.ADAM);
            for (int literal : clause) {
                long[] update = new long[2 * variables];
                update[literal] = 1;
                update[literal ^ 1] = -1;
                arena.edge(0, CounterVector.of(update));
            }
        }
        boolean satisfiable = IntStream.range(0, 1 << variables)
                .anyMatch(truth -> List.of(clauses).stream()
                        .allMatch(clause ->
                                IntStream.of(clause).anyMatch(literal -> (truth >> (literal / 2) & 1) == literal % 2)));
        assertThat(solve(CounterGame.nonTermination(arena.build())).winner(0))
                .isEqualTo(satisfiable ? Player.ADAM : Player.EVE);
    }

    @Property(seed = "4")
    void theLinearProgramFindsEveryShortMultiCycle(@ForAll long seed) {
        CounterArena arena = Systems.random(new Random(seed), 3, 2, Semantics.ENERGY, -2, 1, Guards.NONE);
        MultiCycle answer = multiCycle(arena);
        int m = Math.min(arena.edgeCount(), 6);
        boolean isShort = BoxOracle.values(m, 3).stream().skip(1).anyMatch(uses -> {
            long[] sums = new long[2 + arena.vertexCount()];
            for (int edge = 0; edge < m; edge++) {
                long times = uses.get(edge).longValue();
                sums[0] += times * arena.update(edge).get(0).longValue();
                sums[1] += times * arena.update(edge).get(1).longValue();
                sums[2 + arena.source(edge)] -= times;
                sums[2 + arena.target(edge)] += times;
            }
            return CounterVector.of(sums).isNonNegative();
        });
        assertThat(!isShort || answer instanceof MultiCycle.Found).isTrue();
    }

    @Example
    void theEmptyMultiCycleDoesNotCount() {
        assertThat(multiCycle(Systems.of(1, Semantics.ENERGY, "E 0:-1"))).isInstanceOf(MultiCycle.None.class);
    }

    @Example
    void aMultiCycleThatFallsApartIsNoCycle() {
        CounterArena arena = Systems.of(2, Semantics.ENERGY, "E 0:1,-1 1:-1,-1", "E 1:-1,1 0:-1,-1");
        assertThat(multiCycle(arena)).isInstanceOf(MultiCycle.Found.class);
        assertThat(solve(CounterGame.nonTermination(arena)).eveWins().isEmpty()).isTrue();
    }

    @Example
    void aWalkTooLongToWriteOutIsProvedByItsCounts() {
        CreditSolution solution = solve(longWalk());
        assertThat(solution.winner(0)).isEqualTo(Player.EVE);
        assertThat(solution.refutations()).hasSize(1);
    }

    @Example
    void aShorterWalkBecomesALasso() {
        CounterArena arena = Systems.of(1, Semantics.ENERGY, "E 1:0", "E 1:1 0:-20000");
        CreditSolution solution = solve(new CounterGame(arena, edge -> edge == 0 ? 2 : 1, List.of()));
        assertThat(solution.refutations()).isEmpty();
        assertThat(solution.eve().states()).hasSizeBetween(20_000, 50_000);
    }

    @Example
    void theCheckerRejectsWrongClaims() {
        CounterGame won = longWalk();
        CreditSolution right = solve(won);
        Refutation proof = right.refutations().get(0);
        CreditStrategy none = new CreditStrategy(List.of());
        rejects(won, new CreditSolution(right.eveWins(), none, List.of(), right.adam(), right.ranking()));
        rejects(
                won,
                new CreditSolution(
                        new BitSet(), none, List.of(), Strategy.positional(new int[2]), new Ranking(List.of())));
        Refutation open = new Refutation(proof.given(), proof.locations(), List.of());
        rejects(won, new CreditSolution(right.eveWins(), none, List.of(open), right.adam(), right.ranking()));
        Refutation circular = new Refutation(proof.locations(), proof.locations(), List.of());
        rejects(won, new CreditSolution(right.eveWins(), none, List.of(circular), right.adam(), right.ranking()));
        rejects(
                CounterGame.nonTermination(
                        Systems.of(2, Semantics.ENERGY, "A 0:1,-1 1:0,0", "E 0:-" + HUGE + "," + HUGE)),
                right);
        CounterGame lost = CounterGame.nonTermination(Systems.of(1, Semantics.ENERGY, "E 0:-1"));
        CounterGame level = CounterGame.nonTermination(Systems.of(1, Semantics.ENERGY, "E 0:0"));
        rejects(lost, solve(level));
        rejects(level, solve(lost));
    }

    private static CounterGame longWalk() {
        return CounterGame.nonTermination(
                Systems.of(2, Semantics.ENERGY, "E 0:1,-1 1:0,0", "E 0:-" + HUGE + "," + HUGE));
    }

    private static void rejects(CounterGame game, CreditSolution solution) {
        assertThatThrownBy(() -> CreditCheck.verify(game, solution, Budget.standard()))
                .isInstanceOf(VerificationException.class);
    }

    private static MultiCycle multiCycle(CounterArena arena) {
        MultiCycle answer = CreditSolver.multiCycle(arena, edge -> true, Budget.standard());
        CreditCheck.verify(arena, edge -> true, answer, Budget.standard());
        return answer;
    }

    private static CreditSolution solve(CounterGame game) {
        CreditSolution solution = CreditSolver.solve(game, Budget.standard());
        CreditCheck.verify(game, solution, Budget.standard());
        return solution;
    }
}
