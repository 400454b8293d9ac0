package agon.solver.memory.internal;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.memory.Oracles;
import agon.solver.regular.Objective;
import agon.solver.testing.Arenas;
import agon.solver.testing.Objectives;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The cheaper methods settle most small games, so the formula is tested here on its own. */
class StrategyFormulaTest {
    @Test
    void hasAModelExactlyIfSomeStrategyOfThatSizeWins() {
        Random random = new Random(1);
        int[] refuted = new int[3];
        for (int round = 0; round < 1_500; round++) {
            Objective objective = switch (round % 3) {
                case 0 -> Oracles.randomObjective(random, 3);
                case 1 -> Objectives.muller(3, "abc", random.nextBoolean() ? "" : "a");
                default -> Objective.and(Objectives.muller(2, "ab"), Objective.reach(Objectives.C));
            };
            Arena arena = Arenas.random(random, 3, 3, () -> Label.ofColours(random.nextInt(3)));
            MemoryGame game = new MemoryGame(arena, objective, Player.EVE, Budget.standard());
            for (int k = 1; k <= (arena.edgeCount() <= 6 ? 2 : 1); k++) {
                Optional<Copies> found = StrategyFormula.solve(game, k);
                if (found.isPresent()) {
                    assertThat(found.get().size()).isLessThanOrEqualTo(k);
                    assertThat(RegularCheck.losingPlay(
                                    arena,
                                    objective,
                                    Player.EVE,
                                    game.region(),
                                    found.get().strategy(),
                                    Budget.standard()))
                            .isEmpty();
                } else {
                    assertThat(Oracles.suffices(arena, objective, Player.EVE, k))
                            .as(Arenas.show(arena))
                            .isFalse();
                    refuted[k]++;
                }
            }
        }
        assertThat(refuted[1]).isGreaterThan(50);
        assertThat(refuted[2]).isGreaterThan(10);
    }
}
