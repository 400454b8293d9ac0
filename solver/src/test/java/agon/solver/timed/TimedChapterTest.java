package agon.solver.timed;

import static agon.solver.timed.Games.arena;
import static agon.solver.timed.Games.at;
import static agon.solver.timed.Games.avoid;
import static agon.solver.timed.Games.bits;
import static agon.solver.timed.Games.reach;
import static agon.solver.timed.Games.set;
import static agon.solver.timed.Games.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.TimedCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.timed.TimedSolution.Move;
import agon.solver.timed.internal.Forward;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples of chapter 11, and the games on which its algorithms go wrong as they are printed. */
class TimedChapterTest {
    private static final String NOWHERE = "x<0";

    private final Budget budget = Budget.standard();

    @Test
    void theRunningExample() {
        // Location 0 is the goal, and the others are numbered as in the book.
        TimedGame game = reach(
                arena(
                        1,
                        6,
                        "E 1>2 [x<=1]",
                        "A 1>3 [x<1] x",
                        "A 1>5 [x>1]",
                        "E 2>0 [x>=2]",
                        "A 2>3 [x<1]",
                        "E 3>4 []",
                        "E 4>2 [x<=1]"),
                0);
        TimedSolution solution = assertRegions(game, "", "x<=1", "", "x<=1", "x<=1", NOWHERE);
        assertThat(solution.move(at(4, "1/3"), budget)).contains(new Move(Rational.of(2, 3), 6));
        assertThat(advice(solution, 4)).containsExactly("x<=1: x>=1 x<=1: 6");
        assertThat(advice(solution, 2)).containsExactly("x>=2: now: 3", "x<2: x>=2 x<=2: 3");
    }

    @Test
    void eveLosesARaceInAnOpenIntervalAndSoWouldAdam() {
        assertRegions(reach(arena(1, 3, "E 0>1 [x>0 x<1]", "A 0>2 [x>0 x<1]"), 1), NOWHERE);
        // With the roles swapped, the one who wants to avoid the target cannot win either.
        assertRegions(avoid(arena(1, 3, "A 0>1 [x>0 x<1]", "E 0>2 [x>0 x<1]"), 1), "x>=1");
    }

    @Test
    void aWinningRegionCanHaveAHole() {
        TimedGame game = reach(arena(2, 3, "E 0>1 [x-y>=-2 x-y<=1 y<=3]", "A 0>2 [x>=1 x<=2 y>=1 y<=2]"), 1);
        assertRegions(game, text(set("x-y>=-2 x-y<=1 y<=3").minus(set("x>=1 x<=2 y>=1 y<=2"), budget)));
    }

    @Test
    void oneStepOfControllablePredecessors() {
        TimedGame game = reach(arena(2, 3, "E 0>1 [x>=1 x<=4 y=3]", "A 0>2 [x>=1 x<=2 y<=2]"), 1);
        TimedSolution solution =
                assertRegions(game, text(set("x-y>=-2 x-y<=1 y<=3").and(set("y-x>1 | x>2 | y>2"), budget)));
        assertThat(solution.eveWins(at(0, "0", "0"))).contains(false);
        assertThat(solution.eveWins(at(0, "0", "1"))).contains(false);
        assertThat(solution.eveWins(at(0, "0", "2"))).contains(true);
    }

    @Test
    void adamMayBlockEveByMovingEverFaster() {
        assertRegions(reach(arena(1, 2, "E 0>1 [x>0]", "A 0>0 [x>0] x"), 1), NOWHERE);
    }

    @Test
    void tiesGoToAdam() {
        assertRegions(reach(arena(1, 3, "E 0>1 [x>=1]", "A 0>2 [x>=1]"), 1), NOWHERE);
        assertRegions(avoid(arena(1, 3, "E 0>1 [x>=1]", "A 0>2 [x>=1]"), 2), NOWHERE);
        assertRegions(avoid(arena(1, 3, "E 0>1 [x>=1]", "A 0>2 [x>1]"), 2), "x<=1");
    }

    @Test
    void aTargetStaysWonThoughAdamCanLeaveIt() {
        assertRegions(reach(arena(1, 3, "E 0>1 []", "A 1>2 []"), 1), "", "", NOWHERE);
    }

    @Test
    void aThreatCountsBeforeItIsExplored() {
        TimedGame game = reach(arena(1, 4, "E 0>1 [x>=2]", "A 0>2 [x>=1]", "E 1>3 []"), 3);
        for (IntUnaryOperator order : List.<IntUnaryOperator>of(waiting -> 0, waiting -> waiting - 1)) {
            assertThat(new Forward(game, budget)
                            .solve(List.of(at(0, "0")), order)
                            .eveWins(at(0, "0")))
                    .contains(false);
        }
    }

    /**
     * Liu and Smolka's problem is the forward algorithm's without clocks: Eve picks a hyperedge, and Adam one of its
     * targets. Her own edge to the first target keeps him from declining.
     */
    @Test
    void withoutClockBoundsTheForwardAlgorithmSolvesHypergraphs() {
        Random random = new Random(1);
        int won = 0;
        for (int round = 0; round < 200; round++) {
            int vertices = 2 + random.nextInt(7);
            // The source of each, and then its targets. Vertex 1 is the goal.
            List<int[]> hyperedges = Stream.generate(() ->
                            random.ints(2 + random.nextInt(3), 0, vertices).toArray())
                    .limit(2L * vertices)
                    .toList();
            List<String> edges = new ArrayList<>();
            BitSet fixedPoint = bits(1);
            for (int index = 0; index < hyperedges.size(); index++) {
                int[] ends = hyperedges.get(index);
                edges.add("E " + ends[0] + ">" + (vertices + index) + " []");
                for (int end = 1; end < ends.length; end++) {
                    edges.add((end == 1 ? "E " : "A ") + (vertices + index) + ">" + ends[end] + " []");
                }
                hyperedges.stream()
                        .filter(other -> Arrays.stream(other).skip(1).allMatch(fixedPoint::get))
                        .forEach(other -> fixedPoint.set(other[0]));
            }
            TimedGame game = reach(arena(1, 3 * vertices, edges.toArray(String[]::new)), 1);
            assertThat(forward(game, at(0, "0"))).isEqualTo(fixedPoint.get(0));
            won += fixedPoint.get(0) ? 1 : 0;
        }
        assertThat(won).isBetween(40, 160);
    }

    @Test
    void theForwardAlgorithmStopsOnceTheStartIsDecided() {
        TimedGame game = reach(arena(2, 3, "E 0>2 []", "E 0>1 []", "E 1>1 [x=1 y<=1000000000] x"), 2);
        TimedSolution solution = TimedSolver.forward(game, List.of(at(0, "0", "0")), budget);
        assertThat(solution.eveWins(at(0, "0", "0"))).contains(true);
        assertThat(solution.certificate().cellCount()).isLessThan(10);
    }

    @Test
    void aChainOfZonesTakesLinearWork() {
        int[] polls = new int[2];
        for (int run = 0; run < 2; run++) {
            int counter = run;
            TimedGame game = reach(arena(2, 2, "E 0>0 [x=1] x", "E 0>1 [x=0 y=" + (2000 << 2 * run) + "]"), 1);
            Budget counting = budget.withCancellation(() -> ++polls[counter] < 0);
            assertThat(TimedSolver.forward(game, List.of(at(0, "0", "0")), counting)
                            .eveWins(at(0, "0", "0")))
                    .contains(true);
        }
        assertThat(polls[1]).isBetween(polls[0], 6 * polls[0]);
    }

    @Test
    void zonesThatOverlapBecomeFewCells() {
        TimedArena arena = arena(
                3,
                2,
                "E 0>0 [x>=1 x<=2] x",
                "E 0>0 [y>=2 y<=3] y",
                "E 0>0 [z>=3 z<=5] z",
                "A 0>1 [x>20 | y>30 | z>40]");
        TimedGame game = avoid(arena, 1);
        Configuration start = at(0, "0", "0", "0");
        assertThat(forward(game, start))
                .isEqualTo(TimedSolver.backward(game, budget).eveWins(start).orElseThrow());
        assertThat(TimedSolver.forward(game, List.of(start), budget)
                        .certificate()
                        .cellCount())
                .isLessThan(20);
    }

    @Test
    void eitherPlayerMayDeclineToMove() {
        assertRegions(reach(arena(1, 2, "A 0>1 []"), 1), NOWHERE);
        TimedSolution solution = assertRegions(avoid(arena(1, 2, "E 0>1 []"), 1), "");
        assertThat(solution.move(at(0, "0"), budget)).isEmpty();
    }

    @Test
    void aMarkedEdgeCountsOnlyWhenItIsTaken() {
        TimedArena arena = arena(1, 2, "E 0>1 [x<=1]", "E 0>1 []");
        assertRegions(TimedGame.reach(arena, bits(), bits(0)), "x<=1", NOWHERE);
    }

    @Test
    void toStaySafeEveMovesAsLateAsSheCan() {
        TimedSolution closed = assertRegions(avoid(arena(1, 2, "E 0>0 [] x", "A 0>1 [x>5]"), 1), "x<=5");
        assertThat(advice(closed, 0)).containsExactly("x<=5: x>=5 x<=5: 0");
        TimedSolution open = assertRegions(avoid(arena(1, 2, "E 0>0 [x>=2] x", "A 0>1 [x>=5]"), 1), "x<5");
        assertThat(advice(open, 0)).containsExactly("x<5: x>=2 x<5: 0");
        assertThat(open.move(at(0, "0"), budget)).contains(new Move(Rational.of(9, 2), 0));
    }

    @Test
    void aWinThatRestsOnStoppingTimeIsPointedOut() {
        TimedSolution stalling = assertRegions(avoid(arena(1, 2, "A 0>1 [x>1]", "E 0>0 []"), 1), "x<=1");
        assertThat(stalling.zenoEdge(budget)).hasValue(1);
        TimedSolution resetting = assertRegions(avoid(arena(1, 2, "A 0>1 [x>=1]", "E 0>0 [] x"), 1), "x<1");
        assertThat(resetting.zenoEdge(budget)).isEmpty();
        TimedArena twoDeadlines = arena(2, 2, "A 0>1 [x>1 | y>2]", "E 0>0 [] x");
        assertThat(assertRegions(avoid(twoDeadlines, 1), "x<=1 y<=2").zenoEdge(budget))
                .hasValue(1);
        TimedArena bothReset = arena(2, 2, "A 0>1 [x>1 | y>2]", "E 0>0 [] xy");
        assertThat(assertRegions(avoid(bothReset, 1), "x<=1 y<=2").zenoEdge(budget))
                .isEmpty();
    }

    @Test
    void extrapolationEndsASearchInWhichClocksDriftApart() {
        TimedGame game = reach(arena(2, 2, "E 0>0 [x=1] x", "E 0>1 [x>0 x<1 y=7]"), 1);
        assertThat(forward(game, at(0, "0", "0"))).isFalse();
        assertThat(forward(game, at(0, "0", "1/2"))).isTrue();
        assertThat(forward(game, at(0, "0", "1" + "0".repeat(30)))).isFalse();
    }

    /** As in Bouyer's automaton, two differences stay equal while they grow past every constant. */
    @Test
    void anEdgeThatOnlyExtrapolationEnablesIsNoWin() {
        TimedArena arena = arena(3, 4, "E 0>1 [x=1] x", "E 1>1 [x=1] x", "E 1>2 [x=0]", "E 2>3 [y-z>0 | z-y>0]");
        assertThat(forward(reach(arena, 3), at(0, "0", "0", "0"))).isFalse();
        assertThat(forward(reach(arena, 3), at(0, "0", "0", "1/7"))).isTrue();
    }

    @Test
    void constantsMayBeFractions() {
        TimedGame game = reach(arena(1, 3, "E 0>1 [x>1/3]", "A 0>2 [x>=1/2]"), 1);
        assertThat(assertRegions(game, "x<1/2").move(at(0, "0"), budget)).contains(new Move(Rational.of(5, 12), 0));
    }

    @Test
    void aConstantThatIsTooLargeIsRefusedByName() {
        assertThatThrownBy(() -> TimedSolver.backward(reach(arena(1, 2, "E 0>1 [x>10000000000000000]"), 1), budget))
                .isInstanceOf(NotSolvedException.class)
                .hasMessage("a bound on the clocks exceeds the limit of 10^15");
    }

    @Test
    void aLongIterationCanBeCancelled() {
        TimedGame game = reach(arena(2, 2, "E 0>0 [x=1] x", "E 0>1 [x=0 y=1000000000]"), 1);
        int[] polls = {0};
        assertThatThrownBy(() -> TimedSolver.backward(game, budget.withCancellation(() -> ++polls[0] > 20)))
                .hasMessage("cancelled");
    }

    private boolean forward(TimedGame game, Configuration start) {
        TimedSolution solution = TimedSolver.forward(game, List.of(start), budget);
        TimedCheck.verify(game, solution, budget);
        return solution.eveWins(start).orElseThrow();
    }

    /** Holds the first locations to these regions, and the forward algorithm to their corners. */
    private TimedSolution assertRegions(TimedGame game, String... regions) {
        TimedSolution solution = TimedSolver.backward(game, budget);
        TimedCheck.verify(game, solution, budget);
        for (int location = 0; location < regions.length; location++) {
            Federation expected = set(regions[location]);
            Federation actual = solution.winning(location, budget);
            assertThat(actual.minus(expected, budget).or(expected.minus(actual, budget)))
                    .as("location %d: %s", location, text(actual))
                    .isEqualTo(Federation.NONE);
            Configuration start = Configuration.initial(game.arena(), location);
            assertThat(forward(game, start)).isEqualTo(expected.contains(start.valuation()));
        }
        return solution;
    }

    private List<String> advice(TimedSolution solution, int location) {
        return solution.advice(location, budget).stream()
                .map(advice -> text(advice.from()) + ": "
                        + advice.until().map(Games::text).orElse("now") + ": "
                        + advice.edge().orElseThrow())
                .toList();
    }
}
