package agon.solver.memory.internal;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.memory.Oracles;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.testing.Arenas;
import agon.solver.testing.Objectives;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The cheaper methods settle most small games, so the formula is tested here on its own. */
class StrategyFormulaTest {
    @Test
    void hasAModelExactlyIfSomeStrategyOfThatSizeWins() {
        Random random = new Random(1);
        int[] refuted = new int[3];
        for (int round = 0; round < 1_000; round++) {
            Objective objective = switch (round % 3) {
                case 0 -> Oracles.randomObjective(random, 3);
                case 1 -> Objectives.muller(3, "abc", random.nextBoolean() ? "" : "a");
                default -> Objective.and(Objectives.muller(2, "ab"), Objective.reach(Objectives.C));
            };
            Arena arena = Arenas.random(random, 3, 3, () -> Label.ofColours(random.nextInt(3)));
            MemoryGame game = new MemoryGame(arena, objective, Player.EVE, Budget.standard());
            for (int k = 1; k <= (arena.edgeCount() <= 6 ? 2 : 1); k++) {
                Optional<Copies> found = StrategyFormula.solve(game, k, Budget.standard());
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
        assertThat(refuted[1]).isGreaterThan(30);
        assertThat(refuted[2]).isGreaterThan(5);
    }

    @Test
    void theSummaryOfAVertexNeverTakesMoreMemoryThanTheGame() {
        Random random = new Random(2);
        int tight = 0;
        for (int round = 0; round < 300; round++) {
            Function<ColourFormula, Objective> term = round % 2 == 0 ? Objective::inf : Objective::reach;
            Objective objective = round % 4 < 2
                    ? Objective.and(term.apply(Objectives.A), term.apply(Objectives.B), term.apply(Objectives.C))
                    : Objectives.randomCombination(random, 3, () -> term.apply(Objectives.randomFormula(random, 3)));
            Arena arena = Arenas.random(
                    random, 5, 3, () -> random.nextInt(4) == 0 ? Label.EMPTY : Label.ofColours(random.nextInt(3)));
            for (Player player : Player.values()) {
                MemoryGame game = new MemoryGame(arena, objective, player, Budget.standard());
                int least = least(game);
                for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
                    int bound = Excursions.summary(game, vertex)
                            .map(StrategyFormulaTest::least)
                            .orElse(1);
                    assertThat(bound).as(Arenas.show(arena)).isLessThanOrEqualTo(least);
                    tight += bound > 1 && bound == least ? 1 : 0;
                }
            }
        }
        assertThat(tight).isGreaterThan(10);
    }

    private static int least(MemoryGame game) {
        int states = 1;
        while (StrategyFormula.solve(game, states, Budget.standard()).isEmpty()) {
            states++;
        }
        return states;
    }
}
