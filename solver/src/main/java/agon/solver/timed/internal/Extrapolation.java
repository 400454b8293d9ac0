package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.Predecessors;
import agon.solver.timed.ClockBound;
import agon.solver.timed.TimedArena;
import agon.solver.timed.Zone;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/**
 * Enlarges zones so that only finitely many arise: it forgets what is beyond the largest constant that a clock can be
 * compared with before its next reset (Behrmann, Bouyer, Larsen and Pelánek's Extra+).
 *
 * <p>Where guards compare two clocks, the larger zone can enable an edge that no real play takes (Bouyer, 2004). That
 * costs time but does no harm, since a cell is only a place in which to compute exact predecessors.
 */
final class Extrapolation {
    private static final long UNUSED = -1;

    private final int size;

    /** By location, and clock of the matrix. */
    private final long[][] largest;

    Extrapolation(ScaledGame game, Budget budget) {
        TimedArena arena = game.arena;
        size = arena.clockCount() + 1;
        largest = new long[arena.vertexCount()][];
        Deque<Integer> waiting = new ArrayDeque<>();
        BitSet isWaiting = new BitSet();
        for (int location = arena.vertexCount() - 1; location >= 0; location--) {
            largest[location] = compared(game, location, budget);
            waiting.add(location);
            isWaiting.set(location);
        }
        Predecessors predecessors = new Predecessors(arena);
        while (!waiting.isEmpty()) {
            int location = waiting.remove();
            isWaiting.clear(location);
            for (int position = predecessors.first(location); position < predecessors.end(location); position++) {
                budget.tick();
                int source = predecessors.source(position);
                int edge = predecessors.edge(position);
                if (!game.game.decides(edge) && raise(source, location, game.resets(edge)) && !isWaiting.get(source)) {
                    isWaiting.set(source);
                    waiting.add(source);
                }
            }
        }
    }

    private long[] compared(ScaledGame game, int location, Budget budget) {
        long[] constants = new long[size];
        Arrays.fill(constants, UNUSED);
        for (int edge = game.arena.firstEdge(location); edge < game.arena.endEdge(location); edge++) {
            for (Zone zone : game.arena.guard(edge).zones()) {
                for (ClockBound bound : zone.bounds()) {
                    budget.tick();
                    long constant = Math.abs(Bounds.constant(game.scale.encode(bound)));
                    constants[bound.left() + 1] = Math.max(constants[bound.left() + 1], constant);
                    constants[bound.right() + 1] = Math.max(constants[bound.right() + 1], constant);
                }
            }
        }
        constants[0] = 0;
        return constants;
    }

    private boolean raise(int source, int target, int[] resets) {
        boolean raised = false;
        for (int clock = 1; clock < size; clock++) {
            if (largest[target][clock] > largest[source][clock] && Arrays.binarySearch(resets, clock) < 0) {
                largest[source][clock] = largest[target][clock];
                raised = true;
            }
        }
        return raised;
    }

    /** A zone that holds the valuations within these canonical bounds, and all their time successors. */
    Dbm of(int location, long[] bounds) {
        long[] limit = largest[location];
        long[] relaxed = new long[bounds.length];
        Arrays.fill(relaxed, Bounds.NONE);
        for (int j = 1; j < size; j++) {
            long beyond = Bounds.of(-limit[j], true);
            relaxed[j] = Math.max(bounds[j], beyond);
            for (int i = 1; i < size && bounds[j] > beyond; i++) {
                if (bounds[i] > Bounds.of(-limit[i], true) && bounds[i * size + j] <= Bounds.of(limit[i], false)) {
                    relaxed[i * size + j] = bounds[i * size + j];
                }
            }
        }
        return Dbm.of(size - 1, relaxed);
    }
}
