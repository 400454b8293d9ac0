package agon.solver.counters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.counters.CounterCheck;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.NotSolvedException.Kind;
import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import agon.solver.counters.proof.Table;
import agon.solver.counters.proof.Trap;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The worked examples of chapter 13, its errata, the refusals and the limits. */
class CounterSolverTest {
    private static final CounterVector TWO_TWO = CounterVector.of(2, 2);

    /** Figure 13-fig:mwg. */
    private static CounterArena symmetric(Semantics semantics) {
        return Systems.of(2, semantics, "E 0:-1,-1 1:-1,0", "A 0:-1,0 0:2,1");
    }

    /** Figure 13-fig:avg. */
    private static CounterArena asymmetric() {
        return Systems.of(2, Semantics.NATURAL, "E 0:-1,-1 1:-1,0", "A 2:0,0 3:0,0", "E 0:2,1", "E 0:-1,0");
    }

    private static CounterGame reach(CounterArena arena, int location, Box counters) {
        return CounterGame.reach(arena, List.of(new Target(location, counters)));
    }

    @Test
    void underTheEnergySemanticsAdamMayPlayWhatEveCannotPay() {
        CounterArena arena = symmetric(Semantics.ENERGY);
        CounterSolution cover = solve(reach(arena, 0, Box.atLeast(TWO_TWO)));
        assertThat(limits(cover)).isEqualTo("[[(2, 2)], [(3, 2)]]");
        assertThat(cover.winner(new Configuration(1, CounterVector.of(0, 1)))).contains(Player.ADAM);
        assertThat(limits(solve(CounterGame.nonTermination(arena)))).isEqualTo("[[], []]");
    }

    @Test
    void theAsymmetricFormHasTheSameLimits() {
        assertThat(asymmetric().isAsymmetric()).isTrue();
        assertThat(limits(solve(reach(asymmetric(), 0, Box.atLeast(TWO_TWO)))))
                .isEqualTo("[[(2, 2)], [(3, 2)], [(0, 1)], [(3, 2)]]");
        assertThat(limits(solve(CounterGame.nonTermination(asymmetric())))).isEqualTo("[[], [], [], []]");
    }

    /** These games are refused, but they pin down the semantics that the oracle shares with the checker. */
    @Test
    void theNaturalSemanticsDisablesActionsForAdamToo() {
        CounterArena arena = symmetric(Semantics.NATURAL);
        assertThat(arena.allows(2, CounterVector.of(0, 1))).isFalse();
        assertThat(symmetric(Semantics.ENERGY).allows(2, CounterVector.of(0, 1)))
                .isTrue();
        oracleGives(reach(arena, 0, Box.exactly(TWO_TWO)), (x, y) -> x.equals(y) && x >= 1, (x, y) -> x == 0 && y == 1);
        oracleGives(
                reach(arena, 0, Box.atLeast(TWO_TWO)),
                (x, y) -> (y == 1 && x % 2 == 1) || (y >= 2 && x >= 1),
                (x, y) -> (y == 1 && x % 2 == 0) || (y >= 2 && x != 1));
        oracleGives(
                CounterGame.nonTermination(arena),
                (x, y) -> (y == 0 && x % 2 == 1) || (y >= 1 && x >= 1),
                (x, y) -> (y == 0 && x % 2 == 0) || (y >= 1 && x != 1));
    }

    private static void oracleGives(
            CounterGame game, BiPredicate<Integer, Integer> atL, BiPredicate<Integer, Integer> atM) {
        BoxOracle oracle = new BoxOracle(game, 30);
        for (CounterVector values : BoxOracle.values(2, 8)) {
            int x = values.get(0).intValue();
            int y = values.get(1).intValue();
            assertThat(oracle.winner(0, values).equals(Optional.of(Player.EVE)))
                    .as("l%s", values)
                    .isEqualTo(atL.test(x, y));
            assertThat(oracle.winner(1, values).equals(Optional.of(Player.EVE)))
                    .as("m%s", values)
                    .isEqualTo(atM.test(x, y));
        }
    }

    @Test
    void withBoundsAnExactTargetIsSolved() {
        CounterSolution solution =
                solve(reach(symmetric(new Semantics.Bounded(CounterVector.of(9, 9))), 0, Box.exactly(TWO_TWO)));
        for (CounterVector values : BoxOracle.values(2, 9)) {
            boolean diagonal = values.get(0).equals(values.get(1)) && TWO_TWO.isAtMost(values);
            assertThat(solution.winner(new Configuration(0, values))).contains(diagonal ? Player.EVE : Player.ADAM);
            assertThat(solution.winner(new Configuration(1, values))).contains(Player.ADAM);
        }
    }

    /** Figure 13-fig:pareto. */
    @Test
    void aLeastCreditMayBeDoublyExponential() {
        BigInteger k = BigInteger.TWO.pow(1 << 8);
        CounterArena arena = Systems.of(2, Semantics.NATURAL, "E 1:-" + k + ",0 2:0,-1", "E 2:0,0", "E");
        assertThat(limits(solve(reach(arena, 2, Box.everything(2)))))
                .isEqualTo("[[(0, 1), (" + k + ", 0)], [(0, 0)], [(0, 0)]]");
    }

    /** Figure 13-fig:finitemem. */
    @Test
    void eveMustCountUpToThePriceOfTheEvenPriority() {
        CounterArena arena = Systems.of(1, Semantics.NATURAL, "E 1:0", "E 1:1 0:-50");
        ParetoSolution solution = (ParetoSolution) solve(new CounterGame(arena, edge -> edge == 0 ? 2 : 1, List.of()));
        assertThat(limits(solution)).isEqualTo("[[(0)], [(0)]]");
        assertThat(solution.eve().states().size()).isGreaterThanOrEqualTo(50);
    }

    @Test
    void pumpingForEverIsNoChoiceOfACredit() {
        CounterArena lost = Systems.of(1, Semantics.ENERGY, "E 0:-1");
        assertThat(solve(CounterGame.nonTermination(lost)).winnerWithSomeCredit(0))
                .contains(Player.ADAM);
        CounterArena pumped = Systems.of(1, Semantics.ENERGY, "E 0:1 1:0", "E 1:-1");
        assertThat(limits(solve(CounterGame.nonTermination(pumped)))).isEqualTo("[[(0)], []]");
        assertThat(limits(solve(new CounterGame(pumped, edge -> edge == 0 ? 1 : 0, List.of()))))
                .isEqualTo("[[], []]");
    }

    /** Saturating at any cap, and counting on infinity above it, never agree here: a full counter only delays the end. */
    @Test
    void theBoundsMeetWhereAnInfiniteCounterWouldWin() {
        CounterArena arena = Systems.of(2, Semantics.ENERGY, "E 0:1,0 1:0,0", "E 1:-1,0 2:0,-3", "E 2:0,0");
        CounterSolution solution = solve(new CounterGame(arena, edge -> edge == 0 ? 1 : 2, List.of()));
        assertThat(limits(solution)).isEqualTo("[[(0, 3)], [(0, 3)], [(0, 0)]]");
        assertThat(solution.gap()).isEmpty();
    }

    @Test
    void aStuckAdamWins() {
        CounterArena arena = Systems.of(1, Semantics.NATURAL, "A 1:-2 1:-3", "E 1:0", "A");
        CounterSolution solution = solve(CounterGame.nonTermination(arena));
        assertThat(solution.winner(new Configuration(0, CounterVector.of(1)))).contains(Player.ADAM);
        assertThat(solution.winner(new Configuration(0, CounterVector.of(2)))).contains(Player.EVE);
        assertThat(solution.winnerWithSomeCredit(2)).contains(Player.ADAM);
        assertThat(limits(solve(reach(Systems.of(2, Semantics.ENERGY, "A", "E"), 1, Box.everything(2)))))
                .isEqualTo("[[], [(0, 0)]]");
    }

    private static CounterGame nim() {
        return reach(
                Systems.of(1, Semantics.NATURAL, "E 1:-1 1:-2 1:-3", "A 0:-1 0:-2 0:-3"),
                1,
                Box.exactly(CounterVector.of(0)));
    }

    @Test
    void aCountdownGameIsAnsweredForAnyCredit() {
        CounterSolution solution = solve(nim());
        BigInteger huge = BigInteger.TEN.pow(40);
        assertThat(solution.winner(new Configuration(0, CounterVector.of(List.of(huge)))))
                .contains(Player.ADAM);
        assertThat(solution.move(new Configuration(0, CounterVector.of(List.of(huge.add(BigInteger.TWO))))))
                .hasValue(1);
    }

    @Test
    void aPeriodBeyondTheLimitLeavesTheSmallCreditsAnswered() {
        CounterGame game =
                reach(Systems.of(1, Semantics.NATURAL, "E 0:-3 0:-100000"), 0, Box.exactly(CounterVector.of(0)));
        CounterSolution solution = CounterSolver.solve(game, Budget.standard().withSizeLimit(1000, 5000));
        CounterCheck.verify(game, solution, Budget.standard());
        assertThat(solution.gap()).isPresent();
        assertThat(solution.winner(new Configuration(0, CounterVector.of(998)))).contains(Player.ADAM);
        assertThat(solution.winner(new Configuration(0, CounterVector.of(1000))))
                .isEmpty();
    }

    @Test
    void aCoverBeyondTheLimitNamesNoWinnerThatIsNotProved() {
        CounterGame game = reach(Systems.of(2, Semantics.ENERGY, "E 0:1,0"), 0, Box.atLeast(CounterVector.of(5000, 0)));
        CounterSolution solution = CounterSolver.solve(game, Budget.standard().withSizeLimit(1000, 5000));
        CounterCheck.verify(game, solution, Budget.standard());
        assertThat(solution.winner(new Configuration(0, CounterVector.of(4500, 0))))
                .contains(Player.EVE);
        assertThat(solution.winner(new Configuration(0, CounterVector.of(0, 0))))
                .isEmpty();
        assertThat(solution.winnerWithSomeCredit(0)).contains(Player.EVE);
    }

    @Test
    void undecidableGamesAreRefused() {
        refused(
                CounterGame.nonTermination(symmetric(Semantics.NATURAL)),
                Kind.UNDECIDABLE,
                "disabled while a counter is low");
        refused(reach(symmetric(Semantics.ENERGY), 0, Box.exactly(TWO_TWO)), Kind.UNDECIDABLE, "even in asymmetric");
        refused(reach(asymmetric(), 0, Box.exactly(TWO_TWO)), Kind.UNDECIDABLE, "even in asymmetric");
        refused(
                reach(Systems.of(2, Semantics.NATURAL, "E 0:1,-1 0:0,1"), 0, Box.exactly(TWO_TWO)),
                Kind.NOT_SUPPORTED,
                "not elementary");
        CounterVector zero = CounterVector.zero(2);
        CounterArena tests = CounterArena.builder(2, Semantics.ENERGY)
                .vertex(Player.EVE)
                .edge(0, zero, Label.EMPTY, Box.exactly(zero))
                .build();
        refused(CounterGame.nonTermination(tests), Kind.UNDECIDABLE, "zero tests");
    }

    private static void refused(CounterGame game, Kind kind, String words) {
        assertThatThrownBy(() -> solve(game))
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        NotSolvedException.class, e -> assertThat(e.kind()).isEqualTo(kind));
    }

    @Test
    void cancellationEndsTheTurnsOfTheMethods() {
        CounterGame game = CounterGame.nonTermination(
                Systems.of(2, Semantics.ENERGY, "E 0:1,-1 1:0,0", "E 0:-1000000000,1000000000"));
        AtomicInteger polls = new AtomicInteger();
        assertThatThrownBy(() -> CounterSolver.solve(
                        game, Budget.standard().withCancellation(() -> polls.incrementAndGet() > 300)))
                .hasMessage("cancelled");
        assertThat(polls.get()).isLessThan(310);
    }

    @Test
    void everyMethodStopsAtThePollThatCancelsIt() {
        Box zero = Box.exactly(CounterVector.of(0));
        Semantics bounded = new Semantics.Bounded(CounterVector.of(300, 300));
        List<CounterGame> games = List.of(
                CounterGame.nonTermination(Systems.of(2, bounded, "E 0:-1,3 0:2,-5")),
                reach(Systems.of(1, Semantics.NATURAL, "E 0:-100003 0:-99989"), 0, zero),
                reach(Systems.of(1, Semantics.NATURAL, "E 0:-10007 0:9973"), 0, zero),
                reach(Systems.of(2, Semantics.NATURAL, "E 0:-1,1"), 0, Box.atLeast(CounterVector.of(0, 1_000_000))),
                CounterGame.nonTermination(
                                Systems.of(2, Semantics.ENERGY, "E 1:-100,301 1:203,-500 1:-99,-2", "A 0:1,0 0:-2,100"))
                        .bounding());
        for (CounterGame game : games) {
            for (int last : new int[] {1, 5, 20}) {
                AtomicInteger polls = new AtomicInteger();
                Budget budget = Budget.standard().withCancellation(() -> polls.incrementAndGet() > last);
                assertThatThrownBy(() -> CounterSolver.solve(game, budget)).hasMessage("cancelled");
                assertThat(polls.get()).isLessThan(last + 10);
            }
        }
    }

    @Test
    void aLongPeriodNeedsNoPushdownGame() {
        CounterArena arena = Systems.of(1, Semantics.NATURAL, "E 1:-1868", "A 0:871");
        TableSolution solution = (TableSolution) solve(reach(arena, 0, Box.exactly(CounterVector.of(871))));
        assertThat(solution.pushdown()).isEmpty();
        long far = 871 + 997L * 1_000_000_000;
        assertThat(solution.winner(new Configuration(0, CounterVector.of(far)))).contains(Player.EVE);
        assertThat(solution.winner(new Configuration(0, CounterVector.of(far + 1))))
                .contains(Player.ADAM);
    }

    @Test
    void theCheckerTellsAClimbFromADescent() {
        for (int step : new int[] {-10, 0, 10}) {
            CounterArena arena = Systems.of(1, Semantics.NATURAL, "A 1:" + (step - 20), "E 0:20");
            CounterGame game = reach(arena, 0, new Box(CounterVector.of(0), Map.of(0, BigInteger.valueOf(29))));
            BitSet everywhere = new BitSet();
            everywhere.set(0, 120);
            int[] moves = IntStream.range(0, 120)
                    .map(entry -> entry % 2 == 1 ? 1 : -1)
                    .toArray();
            TableSolution claim = new TableSolution(
                    new Table(2, new int[] {60}, 30, everywhere, moves), Optional.empty(), Optional.empty(), "");
            if (step < 0) {
                CounterCheck.verify(game, claim, Budget.standard());
            } else {
                assertThatThrownBy(() -> CounterCheck.verify(game, claim, Budget.standard()))
                        .hasMessageContaining(step == 0 ? "allows a cycle" : "allows a climb");
            }
        }
    }

    @Test
    void theCheckerRejectsTheSolutionOfANeighbouringGame() {
        for (int priority = 0; priority < 2; priority++) {
            CounterSolution solution = solve(toll(3, priority));
            rejects(toll(2, priority), solution);
            rejects(toll(4, priority), solution);
        }
        CounterArena rising = Systems.of(1, Semantics.NATURAL, "E 0:2 0:-4");
        rejects(
                reach(rising, 0, Box.exactly(CounterVector.of(1))),
                solve(reach(rising, 0, Box.exactly(CounterVector.of(0)))));
        Semantics bounded = new Semantics.Bounded(CounterVector.of(3));
        CounterArena swing = Systems.of(1, bounded, "E 0:1 0:-1");
        rejects(new CounterGame(swing, edge -> 1, List.of()), solve(CounterGame.nonTermination(swing)));
        rejects(CounterGame.nonTermination(swing), solve(new CounterGame(swing, edge -> 1, List.of())));
    }

    @Test
    void theCheckerRejectsAMissingCeilingAndAFalsePeriod() {
        ParetoSolution right = (ParetoSolution) solve(toll(3, 0));
        Trap empty = new Trap(List.of(), right.adam().orElseThrow().ranking());
        rejects(
                right.game(),
                new ParetoSolution(
                        right.game(),
                        right.existential(),
                        right.limits(),
                        right.eve(),
                        Optional.of(empty),
                        right.gap(),
                        ""));
        Table table = ((TableSolution) solve(nim())).table();
        BitSet wins = new BitSet();
        int[] moves = new int[2 * table.size(0)];
        for (int i = 0; i < moves.length; i++) {
            wins.set(i, table.winner(i % 2, i / 2) == Player.EVE);
            moves[i] = table.move(i % 2, i / 2);
        }
        rejects(
                nim(),
                new TableSolution(
                        new Table(2, new int[] {table.size(0)}, 3, wins, moves),
                        Optional.empty(),
                        Optional.empty(),
                        ""));
    }

    /** Eve pays the toll in x or in y, and has then won. */
    private static CounterGame toll(int price, int priority) {
        CounterArena arena = Systems.of(2, Semantics.ENERGY, "A 1:0,0 1:1,0", "E 2:-" + price + ",0 2:0,-1", "E 2:0,0");
        return priority == 0 ? CounterGame.nonTermination(arena) : reach(arena, 2, Box.everything(2));
    }

    private static void rejects(CounterGame game, CounterSolution solution) {
        assertThatThrownBy(() -> CounterCheck.verify(game, solution, Budget.standard()))
                .isInstanceOf(VerificationException.class);
    }

    private static String limits(CounterSolution solution) {
        return ((ParetoSolution) solution).limits().toString();
    }

    private static CounterSolution solve(CounterGame game) {
        CounterSolution solution = CounterSolver.solve(game, Budget.standard());
        CounterCheck.verify(game, solution, Budget.standard());
        return solution;
    }
}
