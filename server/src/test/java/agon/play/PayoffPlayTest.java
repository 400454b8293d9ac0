package agon.play;

import static org.assertj.core.api.Assertions.assertThat;

import agon.draw.Games;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PayoffPlayTest {
    private static final String LOOPS = "arena A { eve u -> u [-2], v [3]  adam v -> u [1], u [5] } game G = A with ";

    /** The user takes the moves with these positions, and Agon answers each. */
    private static Play play(String model, Player side, int... choices) {
        Play play = new Play(Games.solve(model), side, 0, new Random(1));
        play.answer(100);
        for (int choice : choices) {
            play.choose(play.options().get(choice).id());
            play.answer(100);
        }
        return play;
    }

    private static String total(Play play) {
        return new Commentary(play).facts().get(0).values().get(0);
    }

    private static String remark(Play play) {
        return new Commentary(play).remark(Budget.standard()).orElse("");
    }

    @Test
    void theRunningTotalFitsThePayoff() {
        assertThat(total(play(LOOPS + "meanpayoff", Player.EVE, 0, 1))).isEqualTo("sum 2, average 2/3");
        assertThat(total(play(LOOPS + "energy", Player.EVE, 0, 1))).isEqualTo("sum 2, credit needed 2");
        assertThat(total(play(LOOPS + "discountedsum(1/2)", Player.EVE, 0, 1))).isEqualTo("discounted sum -1/4");
        assertThat(total(play(LOOPS + "lowest", Player.EVE, 0))).isEqualTo("lowest weight -2");
    }

    @Test
    void aLoopIsValuedAsIfItWentOnForEver() {
        assertThat(remark(play(LOOPS + "meanpayoff", Player.EVE, 0, 1))).endsWith("this play is worth 2.");
        assertThat(remark(play(LOOPS + "energy", Player.EVE, 0, 1))).endsWith("this play is worth 2.");
        assertThat(remark(play(LOOPS + "meanpayoff > 0", Player.EVE, 0))).endsWith("Adam wins this play.");
    }

    @Test
    void anEmptyBatteryDecidesThePlay() {
        assertThat(remark(play(LOOPS + "energy <= 3", Player.EVE, 0))).doesNotContain("has won");
        assertThat(remark(play(LOOPS + "energy <= 3", Player.EVE, 0, 0)))
                .isEqualTo("Adam has won, however the play goes on.");
    }

    @Test
    void agonCountsItsRoundsAndThenFinishes() {
        String rounds = "colours goal arena A { eve a -> b [-1], t  adam b -> a, t [-2]  sink t [goal] }"
                + " game G = A with shortestpath(goal)";
        assertThat(total(play(rounds, Player.ADAM, 0, 0))).isEqualTo("sum -3");
        Play finished = play(rounds, Player.ADAM, 0, 0, 0);
        assertThat(total(finished)).isEqualTo("sum -3, and the target is reached");
        assertThat(remark(finished)).isEqualTo("This play is worth -3.");
    }

    @Test
    void agonUndercutsAnyBoundWhereTheValueIsMinusInfinity() {
        String well =
                "colours goal arena A { eve a -> a [-1], t  sink t [goal] } game G = A with shortestpath(goal) < -20";
        assertThat(total(play(well, Player.ADAM))).isEqualTo("sum -21, and the target is reached");
    }
}
