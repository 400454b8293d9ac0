package agon.solver.memory.internal;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.memory.Oracles;
import agon.solver.regular.Objective;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The analysis finds most refutations before it tries the completion, so its "no" is tested here on its own. */
class CompletionTest {
    @Test
    void failsExactlyIfTwoLoopsWinTogetherAndLoseAlone() {
        Random random = new Random(1);
        int[] verdicts = new int[2];
        for (int round = 0; round < 1_500; round++) {
            Objective objective = round % 3 == 0 ? Oracles.randomObjective(random, 2) : Oracles.randomDpa(random, 4, 2);
            Dpa dpa = new Dpa(new Tracker(new Letters(objective, List.of(), Map.of(), Budget.standard())));
            Residuals residuals = new Residuals(dpa);
            for (Player player : Player.values()) {
                if (Antichains.widest(residuals).size() <= 1 && !hasFalseProgress(residuals, player)) {
                    boolean positional = Completion.exists(residuals, player);
                    assertThat(TwoLoops.search(residuals, player).isEmpty())
                            .as("round %d", round)
                            .isEqualTo(positional);
                    verdicts[positional ? 1 : 0] +=
                            dpa.stateCount() > residuals.representatives().size() ? 1 : 0;
                }
            }
        }
        assertThat(IntStream.of(verdicts)).allMatch(count -> count > 100);
    }

    private static boolean hasFalseProgress(Residuals residuals, Player player) {
        int n = residuals.dpa().stateCount();
        return IntStream.range(0, n)
                .anyMatch(goal -> residuals
                        .falseProgress(
                                player, IntStream.range(0, n).filter(s -> residuals.isBelow(player, s, goal)), goal)
                        .isPresent());
    }
}
