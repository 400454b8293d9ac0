package agon.solver.counters.internal;

import agon.solver.counters.Box;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.Semantics;
import java.math.BigInteger;
import java.util.BitSet;

/** The rules of a game in machine integers, for counters that are small enough to be listed. */
final class SmallValues {
    /** Larger numbers are cut to this, which no listed value reaches. */
    private static final BigInteger FAR = BigInteger.ONE.shiftLeft(40);

    /** What an action does at some values. */
    enum Effect {
        DISABLED,
        FALLS,
        MOVES
    }

    private final int k;
    private final boolean natural;
    private final long[] updates;
    private final BitSet guarded = new BitSet();
    /** By action, and by location and target: the least and the largest value of each counter, side by side. */
    private final long[][] guards;

    private final long[][][] targets;

    SmallValues(CounterGame game) {
        CounterArena arena = game.arena();
        k = arena.counterCount();
        natural = arena.semantics() instanceof Semantics.Natural;
        updates = new long[Math.multiplyExact(k, arena.edgeCount())];
        guards = new long[arena.edgeCount()][];
        for (int edge = 0; edge < arena.edgeCount(); edge++) {
            for (int i = 0; i < k; i++) {
                updates[edge * k + i] = cut(arena.update(edge).get(i));
            }
            Box guard = arena.guard(edge);
            if (!guard.isUpwardClosed() || !guard.least().isZero()) {
                guarded.set(edge);
                guards[edge] = bounds(guard);
            }
        }
        targets = new long[arena.vertexCount()][][];
        for (int location = 0; location < targets.length; location++) {
            targets[location] = game.targets(location).stream()
                    .map(target -> bounds(target.counters()))
                    .toArray(long[][]::new);
        }
    }

    static long cut(BigInteger number) {
        return number.min(FAR).max(FAR.negate()).longValue();
    }

    long update(int edge, int counter) {
        return updates[edge * k + counter];
    }

    boolean isTarget(int location, long[] values) {
        for (long[] box : targets[location]) {
            if (contains(box, values)) {
                return true;
            }
        }
        return false;
    }

    /** Upper bounds of the semantics are left to the caller. */
    Effect effect(int edge, long[] values) {
        if (guarded.get(edge) && !contains(guards[edge], values)) {
            return Effect.DISABLED;
        }
        for (int i = 0; i < k; i++) {
            if (values[i] + updates[edge * k + i] < 0) {
                return natural ? Effect.DISABLED : Effect.FALLS;
            }
        }
        return Effect.MOVES;
    }

    private long[] bounds(Box box) {
        long[] bounds = new long[2 * k];
        for (int i = 0; i < k; i++) {
            bounds[2 * i] = cut(box.least().get(i));
            bounds[2 * i + 1] = cut(box.most().getOrDefault(i, FAR));
        }
        return bounds;
    }

    private boolean contains(long[] box, long[] values) {
        for (int i = 0; i < k; i++) {
            if (values[i] < box[2 * i] || values[i] > box[2 * i + 1]) {
                return false;
            }
        }
        return true;
    }
}
