package agon.solver.format.prism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.core.NotSolvedException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MultiTest {
    /** From 0, either pay 3 to get to 1, or pay 1 for a try that gets to 1 or 2. In 2, one may idle or work. */
    private static final String MODEL = """
            mdp
            module m
              s : [0..2];
              [sure] s=0 -> (s'=1);
              [try]  s=0 -> 1/4:(s'=1) + 1/4:(s'=2) + 1/2:(s'=0);
              [idle] s>0 -> true;
              [work] s=2 -> true;
            endmodule
            rewards "cost" [sure] true : 3; [try] true : 1; endrewards
            rewards "gain" [work] true : 4; endrewards
            rewards "wear" [work] true : 1; endrewards
            """;

    private static String answer(String property) {
        return Prism.answer(MODEL, property);
    }

    @Test
    void theNumberOfQuestionMarksSaysWhatIsAsked() {
        assertThat(answer("multi(P>=0.75 [ F s=1 ], P>=0.25 [ F s=2 ])")).isEqualTo("true");
        assertThat(answer("multi(P>0.75 [ F s=1 ], P>=0.25 [ F s=2 ])")).isEqualTo("false");
        assertThat(answer("multi(P>=0.9 [ G s!=2 ], Rmin=? [ C ])")).isEqualTo("14/5");
        assertThat(answer("multi(Pmax=? [ s=0 U s=1 ], R{\"cost\"}min=? [ F s>0 ])"))
                .isEqualTo("[[1/2, 2], [1, 3]]");
        assertThat(answer("multi(Pmax=? [ F s=1 ], P>=0.6 [ F s=2 ])")).isEqualTo("false");
    }

    @Test
    void stepsAreCountedForPathsAndRewards() {
        assertThat(answer("multi(Pmax=? [ F<=2 s=2 ], P<=0.5 [ G<=2 s=0 ], R<=1.25 [ C<=2 ])"))
                .isEqualTo("false");
        assertThat(answer("multi(Pmax=? [ F<=2 s=2 ], Pmax=? [ X s=1 ])")).isEqualTo("[[0, 1], [3/8, 1/4]]");
        assertThat(answer("multi(R{\"gain\"}max=? [ C<=2 ], R{\"wear\"}<=1/8 [ C<=2 ])"))
                .isEqualTo("1/2");
    }

    @Test
    void aMinimisedAverageMayNotDiverge() {
        assertThat(answer("multi(R{\"gain\"}max=? [ S ], R{\"wear\"}min=? [ LRA ])"))
                .isEqualTo("[[0, 0], [2, 1/2]]");
        assertThat(answer("multi(LRAmax=? [ s=1 ], S>=1/4 [ s=2 ])")).isEqualTo("3/4");
    }

    @Test
    void rewardsMayBeInfinite() {
        assertThat(answer("multi(R{\"gain\"}max=? [ C ], P>=0.9 [ F s=1 ])")).isEqualTo("infinity");
        assertThat(answer("multi(R{\"gain\"}max=? [ C ], P>=1 [ F s=1 ])")).isEqualTo("0");
        assertThat(answer("multi(R{\"gain\"}max=? [ C ], R{\"wear\"}<=5 [ C ])"))
                .isEqualTo("20");
        assertThat(answer("multi(Rmin=? [ F s=1 ], Pmax=? [ F s=2 ])")).isEqualTo("[[3, 0], [infinity, 1/2]]");
    }

    @Test
    void stormsRewardBoundsAndExpectedStepsAreRead() {
        assertThat(answer("multi(Pmax=? [ F{\"cost\"}<=2 s=1 ])")).isEqualTo("3/8");
        assertThat(answer("multi(Pmax=? [ multi(F{\"cost\"}<2 s>0, F s=2) ])")).isEqualTo("1/4");
        assertThat(answer("multi(Tmax=? [ F s>0 ], P>=3/4 [ F s=1 ])")).isEqualTo("3/2");
    }

    @Test
    void aQueryCanBePartOfAProperty() {
        assertThat(answer("filter(count, multi(P>=0.5 [ F s=1 ], P<=0.5 [ F s=2 ]))"))
                .isEqualTo("2");
        assertThat(answer("1 - multi(Pmax=? [ F s=1 ], P>=0.25 [ F s=2 ])")).isEqualTo("1/4");
    }

    @Test
    void theRestIsRefusedByName() {
        Map.of(
                        "multi(Pmax=? [ F{\"cost\"}>=2 s=1 ])", "lower bounds on the reward",
                        "multi(Pmax=? [ s=0 U{\"cost\"}<=2 s=1 ])", "reward bounds on U",
                        "multi(Rmax=? [ C{\"cost\"}<=2 ])", "reward bounds on C",
                        "Pmax=? [ F{\"cost\"}<=2 s=1 ]", "outside multi",
                        "multi(R{\"gain\"}/{\"wear\"}max=? [ S ])", "ratios",
                        "multi(Rmax=? [ Cdiscount=0.5 ], P>=0.5 [ F s=1 ])", "same discount",
                        "1 + multi(Pmax=? [ F s=1 ], Pmax=? [ F s=2 ])", "calculations with a Pareto curve")
                .forEach((property, reason) -> assertThatThrownBy(() -> answer(property))
                        .isInstanceOf(NotSolvedException.class)
                        .hasMessageContaining(reason));
    }

    @Test
    void faultsAreLocated() {
        Map.of(
                        "multi(P=? [ F s=1 ])", "write min=? or max=?",
                        "multi(P>=2 [ F s=1 ])", "between 0 and 1",
                        "multi(s=1)", "P, R or S",
                        "multi(R{\"fuel\"}min=? [ C ])", "no rewards")
                .forEach((property, fault) -> assertThatThrownBy(() -> answer(property))
                        .isInstanceOf(PrismException.class)
                        .hasMessageContaining(fault));
    }
}
