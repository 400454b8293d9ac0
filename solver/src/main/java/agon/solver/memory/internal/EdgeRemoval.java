package agon.solver.memory.internal;

import agon.solver.core.Arena;
import agon.solver.core.Strategy;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Looks for a positional strategy by fixing moves for as long as the region stays won, many at a time. If the player is
 * positional for the objective this cannot fail, since every arena on the way has a positional strategy too.
 */
final class EdgeRemoval {
    private final MemoryGame game;
    private final Arena arena;
    private BitSet removed = new BitSet();

    private EdgeRemoval(MemoryGame game) {
        this.game = game;
        this.arena = game.arena();
    }

    static Optional<Copies> positional(MemoryGame game, Copies copies) {
        return new EdgeRemoval(game).search(copies);
    }

    private Optional<Copies> search(Copies copies) {
        BitSet used = copies.movesUsed();
        used.stream().map(arena::source).forEach(vertex -> removed.set(arena.firstEdge(vertex), arena.endEdge(vertex)));
        removed.andNot(used);
        // The moves of one memory state tend to fit together, so each state is tried whole before any is split.
        Deque<int[]> batches = new ArrayDeque<>();
        Strategy strategy = copies.strategy();
        for (int state = copies.size() - 1; state >= 0; state--) {
            int same = state;
            int[] batch = open(IntStream.range(0, arena.vertexCount())
                    .map(vertex -> strategy.move(vertex, same))
                    .filter(edge -> edge != Strategy.ANY_EDGE));
            if (!tryFixing(batch)) {
                batches.add(batch);
            }
        }
        while (!batches.isEmpty()) {
            int[] batch = open(Arrays.stream(batches.pop()));
            if (tryFixing(batch)) {
                continue;
            }
            if (batch.length > 1) {
                batches.push(Arrays.copyOfRange(batch, batch.length / 2, batch.length));
                batches.push(Arrays.copyOf(batch, batch.length / 2));
            } else if (!tryWithout(batch[0])) {
                return Optional.empty();
            }
        }
        int[] moves = IntStream.range(0, arena.vertexCount())
                .map(vertex -> removed.nextClearBit(arena.firstEdge(vertex)))
                .toArray();
        Outcomes plays = new Outcomes(game, Strategy.positional(moves), vertex -> 0);
        return plays.areAllWon() ? Optional.of(Copies.of(plays)) : Optional.empty();
    }

    /** Those edges that are still there, at vertices that still have a choice. */
    private int[] open(IntStream edges) {
        return edges.filter(edge -> {
                    int vertex = arena.source(edge);
                    return !removed.get(edge)
                            && (removed.nextClearBit(arena.firstEdge(vertex)) < edge
                                    || removed.nextClearBit(edge + 1) < arena.endEdge(vertex));
                })
                .toArray();
    }

    private boolean tryFixing(int[] moves) {
        BitSet more = (BitSet) removed.clone();
        for (int move : moves) {
            int vertex = arena.source(move);
            more.set(arena.firstEdge(vertex), arena.endEdge(vertex));
            more.clear(move);
        }
        return moves.length == 0 || tryRemoving(more);
    }

    private boolean tryWithout(int edge) {
        BitSet more = (BitSet) removed.clone();
        more.set(edge);
        return tryRemoving(more);
    }

    private boolean tryRemoving(BitSet edges) {
        boolean won = game.keepsRegionWithout(edges);
        if (won) {
            removed = edges;
        }
        return won;
    }
}
