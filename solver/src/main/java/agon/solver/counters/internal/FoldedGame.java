package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.internal.SmallValues.Effect;
import agon.solver.counters.proof.Table;
import agon.solver.parity.ParityAlgorithm;
import java.util.Arrays;

/**
 * A one-counter game made finite: a counter that reaches a height drops by a fixed amount. That proves nothing, but it
 * mostly behaves like the real game.
 */
final class FoldedGame {
    private static final int MAX_CONFIGURATIONS = 2_000_000;

    private final CounterGame game;
    private final SmallValues rules;
    private final int n;

    FoldedGame(CounterGame game) {
        this.game = game;
        rules = new SmallValues(game);
        n = game.arena().vertexCount();
    }

    boolean fits(long height, Budget budget) {
        return height
                <= Math.min(MAX_CONFIGURATIONS, budget.maxVertices() / 2)
                        / (n + game.arena().edgeCount() / 4);
    }

    /** The answers below {@code start + period}, of which those from the start on are to repeat. */
    Table table(FiniteGame.Answers answers, int start, int period) {
        int entries = (start + period) * n;
        return new Table(
                n,
                new int[] {start + period},
                period,
                answers.eveWins().get(0, entries),
                Arrays.copyOf(answers.moves(), entries));
    }

    /** The drop is no shorter than any action. */
    FiniteGame.Answers solve(int drop, int height, Budget budget) {
        CounterArena arena = game.arena();
        FiniteGame finite = new FiniteGame(game, height * n);
        for (long[] value = {0}; value[0] < height; value[0]++) {
            for (int location = 0; location < n; location++) {
                finite.begin(location);
                boolean won = rules.isTarget(location, value);
                for (int edge = arena.firstEdge(location); !won && edge < arena.endEdge(location); edge++) {
                    budget.tick();
                    Effect effect = rules.effect(edge, value);
                    int next = (int) (value[0] + rules.update(edge, 0));
                    if (effect == Effect.MOVES) {
                        finite.move(edge, (next < height ? next : next - drop) * n + arena.target(edge));
                    } else if (effect == Effect.FALLS) {
                        finite.move(edge, finite.sink(Player.ADAM));
                    }
                }
                finite.end(won ? Player.EVE : Player.ADAM);
            }
        }
        // Zielonka's attractors treat all heights alike, so that the moves repeat.
        return finite.solve(ParityAlgorithm.ZIELONKA, budget);
    }
}
