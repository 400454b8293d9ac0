package agon.solver.parity.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.internal.LongInterner;
import agon.solver.parity.ParityGame;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Moves an arena's priorities from its edges to vertices. The arena's vertices and edges keep their numbers, so a strategy
 * for the game is one for the arena.
 *
 * <p>A vertex takes the highest priority that every play through it sees anyway, on the way in or on the way out. Only an
 * edge that is higher than both of its ends needs a vertex of its own.
 */
public final class EdgePriorities {
    private EdgePriorities() {}

    public static ParityGame game(Arena arena, int[] priorityOfLabel, Budget budget) {
        int n = arena.vertexCount();
        int[] priority = unavoidable(arena, priorityOfLabel, budget);
        LongInterner added = new LongInterner();
        ParityGame.Builder game = ParityGame.builder(n, arena.edgeCount());
        for (int vertex = 0; vertex < n; vertex++) {
            budget.tick();
            game.vertex(arena.owner(vertex), priority[vertex]);
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                int own = priorityOfLabel[arena.labelId(edge)];
                int target = arena.target(edge);
                boolean shown = own <= priority[vertex] || own <= priority[target];
                game.edge(shown ? target : n + added.intern(LongInterner.pair(own, target)));
            }
        }
        for (int i = 0; i < added.size(); i++) {
            game.vertex(Player.EVE, added.high(i)).edge(added.low(i));
        }
        return game.build();
    }

    /** The part of a solution of the game that speaks of the arena. */
    public static Solution restrict(Solution solution, Arena arena) {
        BitSet eveWins = solution.region(Player.EVE).get(0, arena.vertexCount());
        return new Solution(
                arena.vertexCount(), eveWins, solution.strategy(Player.EVE), solution.strategy(Player.ADAM));
    }

    private static int[] unavoidable(Arena arena, int[] priorityOfLabel, Budget budget) {
        int[] leaving = new int[arena.vertexCount()];
        boolean onVertices = true;
        for (int vertex = 0; vertex < leaving.length; vertex++) {
            budget.tick();
            leaving[vertex] = priorityOfLabel[arena.labelId(arena.firstEdge(vertex))];
            for (int edge = arena.firstEdge(vertex) + 1; edge < arena.endEdge(vertex); edge++) {
                onVertices &= priorityOfLabel[arena.labelId(edge)] == leaving[vertex];
                leaving[vertex] = Math.min(leaving[vertex], priorityOfLabel[arena.labelId(edge)]);
            }
        }
        if (onVertices) {
            return leaving;
        }
        int[] entering = new int[leaving.length];
        Arrays.fill(entering, Integer.MAX_VALUE);
        for (int edge = 0; edge < arena.edgeCount(); edge++) {
            int target = arena.target(edge);
            entering[target] = Math.min(entering[target], priorityOfLabel[arena.labelId(edge)]);
        }
        Arrays.setAll(leaving, v -> entering[v] == Integer.MAX_VALUE ? leaving[v] : Math.max(leaving[v], entering[v]));
        return leaving;
    }
}
