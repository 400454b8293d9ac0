package agon.solver.format.prism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.core.NotSolvedException;
import agon.solver.stochastic.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConcurrentModelTest {
    private static final String SNOWBALL = """
            csg
            player runner legs endplayer
            player thrower arm endplayer
            module legs [hide] at=0 -> true; [run] at=0 -> true; endmodule
            module arm [throw] at=0 -> true; [wait] at=0 -> true; endmodule
            module hill
              at : [0..2];
              [hide,throw] true -> (at'=1);
              [run] true -> (at'=1);
              [run,throw] true -> (at'=2);
            endmodule
            rewards "effort" [] true : 1; [run] true : 10; [wait,run] true : 100; endrewards
            """;

    private static String result(String model, String property) {
        return Prism.text(Prism.result(Prism.build(model, Map.of()), property, Settings.DEFAULT));
    }

    @Test
    void theCommandThatListsTheMostActionsGoesFirst() {
        assertThat(result(SNOWBALL, "<<runner>> Pmax=? [ F<=3 at=1 ]")).isEqualTo("3/4");
        assertThat(result(SNOWBALL, "<<thrower>> Pmax=? [ G<=3 at!=1 ]")).isEqualTo("1/4");
        assertThat(result(SNOWBALL, "<<thrower>> Pmin=? [ X at=1 ]")).isEqualTo("1/2");
        assertThat(result(SNOWBALL, "<<1,2>> Pmax=? [ at=0 U at=2 ]")).isEqualTo("1");
    }

    @Test
    void aBoundOfOneAsksForAStrategyAndNotForTheValue() {
        assertThat(result(SNOWBALL, "<<runner>> Pmax=? [ F at=1 ]")).isEqualTo("1");
        assertThat(result(SNOWBALL, "<<runner>> P>=1 [ F at=1 ]")).isEqualTo("false");
        assertThat(result(SNOWBALL, "<<runner>> P>=0.999 [ F at=1 ]")).isEqualTo("true");
        assertThat(result(SNOWBALL, "<<thrower>> P<1 [ F at=1 ]")).isEqualTo("true");
        assertThat(result(SNOWBALL, "<<thrower>> P>0.001 [ G at!=1 ]")).isEqualTo("false");
    }

    @Test
    void aBoundThatStrategiesOnlyApproachIsNotCalledMet() {
        String halved =
                SNOWBALL.replace("at : [0..2];", "at : [0..3] init 3; [] at=3 -> 0.5 : (at'=0) + 0.5 : (at'=2);");
        assertThat(result(halved, "<<runner>> Pmax=? [ F at=1 ]")).isEqualTo("1/2");
        assertThat(result(halved, "<<runner>> P>0.5 [ F at=1 ]")).isEqualTo("false");
        assertThat(result(halved, "<<thrower>> P<=0.5 [ F at=1 ]")).isEqualTo("true");
        for (String bound : List.of("P>=0.5 [ F at=1 ]", "P<=0.5 [ G at!=1 ]")) {
            assertThatThrownBy(() -> result(halved, "<<runner>> " + bound)).isInstanceOf(NotSolvedException.class);
        }
    }

    @Test
    void aRewardIsEarnedWheneverAllItsActionsAreTaken() {
        assertThat(result(SNOWBALL, "<<runner>> Rmax=? [ C<=1 ]")).isEqualTo("11");
        assertThat(result(SNOWBALL, "<<*>> Rmax=? [ C<=1 ]")).isEqualTo("111");
        assertThat(result(SNOWBALL, "<<runner>> Rmin=? [ F at=1 ]")).isEqualToIgnoringCase("infinity");
    }

    @Test
    void anUpdateMayReadNewValuesUnderAnyName() {
        String model = """
                csg
                player one a endplayer
                player two b endplayer
                module a x : [0..3]; [go] x=0 -> 0.5 : (x'=coin'+1) + 0.5 : true; endmodule
                module b = a [x=y, go=follow, coin=x] endmodule
                module c coin : [0..1]; [] true -> 0.5 : (coin'=0) + 0.5 : (coin'=1); endmodule
                """;
        assertThat(result(model, "<<one>> Pmax=? [ X y=3 ]")).isEqualTo("1/8");
        assertThatThrownBy(() -> result(model.replace("(coin'=1)", "(coin'=min(1,y'))"), "true"))
                .isInstanceOf(PrismException.class)
                .hasMessageContaining("depends on its own result");
    }

    @Test
    void onlyPlayersChooseAndEachPairOfActionsNeedsACommand() {
        assertThatThrownBy(() -> result(SNOWBALL.replace("[run] true -> (at", "[throw] true -> (at"), "true"))
                .hasMessageContaining("both fit the actions [hide,throw]");
        assertThatThrownBy(() -> result(SNOWBALL.replace("[run] at=0", "[run,wait] at=0"), "true"))
                .hasMessageContaining("on the actions [run,throw]");
        assertThatThrownBy(() -> result(SNOWBALL.replace("[wait] at=0", "[] at=0"), "true"))
                .hasMessageContaining("needs an action");
        assertThatThrownBy(() -> result(SNOWBALL.replace("[wait] at=0", "[run] at=0"), "true"))
                .hasMessageContaining("already belongs to");
        assertThatThrownBy(() -> result(SNOWBALL.replace("[hide,throw]", "[hide,fly]"), "true"))
                .hasMessageContaining("no player has the action 'fly'");
    }
}
