package agon.solver.pushdown;

import static agon.solver.core.Player.ADAM;
import static agon.solver.core.Player.EVE;
import static agon.solver.pushdown.Systems.parse;
import static agon.solver.pushdown.Systems.solveAndCheck;
import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.B;
import static agon.solver.testing.Objectives.C;
import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Player;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The examples of chapter 12, and the places where its text goes wrong. A state's colour goes on its rules. */
class ChapterExamplesTest {
    private static final int P = 0;
    private static final int Q = 1;
    private static final int R = 2;
    private static final Objective PARITY = Objective.parity(ParityConvention.MAX_EVEN);

    /** The colours 0, 1 and 2 are a, b and c. The book gives r no rule on the empty stack. */
    private static final PushdownArena MAIN = parse(1, "A _,x,0:b1 x,-,1:b1", "E .,x,2:c2 x,-,1:c2", "E x,-,1:a0");

    @Test
    void eveReachesColourZeroFromQAndRButNeverFromP() {
        PushdownArena total = parse(1, "A _,x,0:b x,-,1:b", "E .,x,2:c x,-,1:c", "E x,-,1:a .,,2:a");
        PushdownSolution solution = solveAndCheck(total, Objective.reach(A));
        assertThat(winners(solution)).containsExactly("AAAA", "EEEE", "EEEE");
        assertThat(solution.region().nodeCount()).isOne();
        assertThat(solution.algorithm()).isEqualTo("saturation");
    }

    @Test
    void theOwnerOfADeadEndLoses() {
        assertThat(winners(solveAndCheck(MAIN, Objective.reach(A)))).containsExactly("AAAA", "EEEE", "AEEE");
    }

    @Test
    void adamWinsTheBuchiGameFromPByPushingForEver() {
        PushdownSolution solution = solveAndCheck(MAIN, Objective.inf(new ColourFormula.Or(List.of(A, C))));
        assertThat(winners(solution)).containsExactly("AAAA", "EEEE", "AEEE");
        PushdownPlay play = PushdownPlay.start(MAIN, solution.adam(), Configuration.of(P, 0));
        for (int i = 0; i < 50; i++) {
            play = play.after(play.move());
        }
        assertThat(play.configuration().stack()).hasSize(51);
    }

    @Test
    void eveWinsEverywhereButAtTheDeadEndIfPIsGood() {
        assertThat(winners(solveAndCheck(MAIN, Objective.inf(new ColourFormula.Or(List.of(A, B))))))
                .containsExactly("EEEE", "EEEE", "AEEE");
    }

    @Test
    void parityIsTheBuchiGameOnZeroAndTwo() {
        assertThat(winners(solveAndCheck(MAIN, PARITY))).containsExactly("AAAA", "EEEE", "AEEE");
    }

    /** The printed reduction gets both backwards. */
    @Test
    void aPriorityThatIsSeenBetweenTwoCallsCounts() {
        assertThat(solveAndCheck(parse(1, "E _,x,1:2", "E x,-,0:1"), PARITY).winner(Configuration.of(P)))
                .isEqualTo(EVE);
        assertThat(solveAndCheck(parse(1, "E _,x,1:1", "E x,-,0:0"), PARITY).winner(Configuration.of(P)))
                .isEqualTo(ADAM);
    }

    @Test
    void aPriorityThatIsSeenInsideACallCounts() {
        assertThat(solveAndCheck(parse(1, "E _,x,1:1", "E x,-,0:2"), PARITY).winner(Configuration.of(P)))
                .isEqualTo(EVE);
        assertThat(solveAndCheck(parse(1, "E _,x,1:0", "E x,-,0:1"), PARITY).winner(Configuration.of(P)))
                .isEqualTo(ADAM);
    }

    /** Staying in the winning region is not enough, at any height. */
    @Test
    void eveStopsClimbing() {
        PushdownArena climb = parse(1, "E _,x,0:1 _,x,1:1", "E _,x,1:a0");
        for (Objective objective : List.of(PARITY, Objective.reach(A))) {
            PushdownSolution solution = solveAndCheck(climb, objective);
            for (Configuration start : List.of(Configuration.of(P), Configuration.of(P, 0, 0, 0))) {
                assertThat(solution.winner(start)).isEqualTo(EVE);
                PushdownPlay play = PushdownPlay.start(climb, solution.eve(), start);
                for (int i = 0; i < 3 && play.state() == P; i++) {
                    play = play.after(play.move());
                }
                assertThat(play.state()).isOne();
            }
        }
    }

    /** In the book's formula for profiles, a visit at any height would do. */
    @Test
    void aStateCountsAsAReturnOnlyAtTheHeightOfTheCall() {
        PushdownArena arena = parse(2, "E x,,0:a y,,1", "E _,y,0");
        PushdownSolution solution = solveAndCheck(arena, Objective.reach(A));
        assertThat(solution.winner(Configuration.of(P, 0))).isEqualTo(EVE);
        assertThat(solution.winner(Configuration.of(P, 0, 1))).isEqualTo(ADAM);
    }

    /** The book's saturation leaves the empty stack out. */
    @Test
    void rulesForTheEmptyStackAreSaturatedToo() {
        PushdownArena arena = parse(1, "E .,x,1 x,,0", "A x,-,2 .,,1", "E .,,2:a x,,2");
        assertThat(winners(solveAndCheck(arena, Objective.reach(A)))).containsExactly("EAAA", "AEAA", "EAAA");
    }

    @Test
    void aMoveMayDependOnTheWholeStack() {
        PushdownArena arena = parse(1, "E _,,1 _,,2", "E x,-,2 .,,1:a", "E x,-,1 .,,2");
        for (Objective objective : List.of(Objective.reach(A), Objective.inf(A))) {
            PushdownSolution solution = solveAndCheck(arena, objective);
            for (int height = 0; height < 6; height++) {
                assertThat(PushdownPlay.start(arena, solution.eve(), Configuration.of(P, new int[height]))
                                .move())
                        .isEqualTo(height % 2);
            }
        }
    }

    /** For each of the three states, the winners at the heights 0 to 3. */
    private static List<String> winners(PushdownSolution solution) {
        return IntStream.of(P, Q, R)
                .mapToObj(state -> IntStream.range(0, 4)
                        .mapToObj(height -> solution.winner(Configuration.of(state, new int[height])))
                        .map(Player::name)
                        .map(name -> name.substring(0, 1))
                        .collect(Collectors.joining()))
                .toList();
    }
}
