package agon.solver.memory.internal;

import agon.solver.core.Arena;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A strategy as copies of the arena's vertices, one for each memory state with which a play can be there. Memory reads
 * edges, so each vertex can number its copies for itself: the strategy needs as many states as the most copies of one
 * vertex. Copy 0 is the one in which a play starts.
 */
final class Copies {
    private final MemoryGame game;
    private final int[] count;
    private final int[][] moves;
    private final int[][] next;

    private Copies(MemoryGame game, int[] count) {
        this.game = game;
        this.count = count;
        int size = Math.max(1, Arrays.stream(count).max().orElse(1));
        Arena arena = game.arena();
        game.budget().checkSize("the strategy's table", (long) size * count.length, (long) size * arena.edgeCount());
        moves = new int[size][count.length];
        next = new int[size][arena.edgeCount()];
        for (int state = 0; state < size; state++) {
            Arrays.fill(moves[state], Strategy.ANY_EDGE);
            Arrays.fill(next[state], -1);
        }
    }

    static Copies of(MemoryGame game, Strategy strategy) {
        return of(new Outcomes(game, strategy, vertex -> 0));
    }

    /** Keeps the copies that these plays meet. */
    static Copies of(Outcomes plays) {
        MemoryGame game = plays.game();
        int[] count = new int[game.arena().vertexCount()];
        LongInterner met = new LongInterner();
        IntList numbers = new IntList();
        int[] copyOf = new int[plays.vertexCount()];
        for (int node = 0; node < copyOf.length; node++) {
            int vertex = game.vertex(plays.position(node));
            int id = met.intern(LongInterner.pair(vertex, plays.state(node)));
            if (id == numbers.size()) {
                numbers.add(count[vertex]++);
            }
            copyOf[node] = numbers.get(id);
        }
        Copies copies = new Copies(game, count);
        for (int node = 0; node < copyOf.length; node++) {
            int vertex = game.vertex(plays.position(node));
            if (game.owns(vertex)) {
                copies.moves[copyOf[node]][vertex] = plays.move(node);
            }
            for (int step = plays.firstEdge(node); step < plays.endEdge(node); step++) {
                copies.next[copyOf[node]][plays.arenaEdge(step)] = copyOf[plays.target(step)];
            }
        }
        for (int state = 0; state < copies.size(); state++) {
            int[] row = copies.next[state];
            int same = state;
            // An update that no play consults keeps the state, so that a listing of the strategy need not show it.
            Arrays.setAll(row, edge -> row[edge] < 0 ? same : row[edge]);
        }
        return copies;
    }

    int size() {
        return moves.length;
    }

    int count(int vertex) {
        return count[vertex];
    }

    Strategy strategy() {
        return Strategy.ofTables(moves, next);
    }

    /** The edges that some copy chooses. */
    BitSet movesUsed() {
        BitSet used = new BitSet(game.arena().edgeCount());
        for (int[] row : moves) {
            Arrays.stream(row).filter(edge -> edge != Strategy.ANY_EDGE).forEach(used::set);
        }
        return used;
    }
}
