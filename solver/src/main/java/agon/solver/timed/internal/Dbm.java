package agon.solver.timed.internal;

import static agon.solver.timed.internal.Bounds.AT_MOST_ZERO;
import static agon.solver.timed.internal.Bounds.NONE;
import static agon.solver.timed.internal.Bounds.add;
import static agon.solver.timed.internal.Bounds.negate;

import agon.solver.core.NotSolvedException;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A zone that is not empty, as a canonical difference-bound matrix (section 11.2). Immutable. Entry (i, j) bounds
 * x_i - x_j, where x_0 is 0 and the clocks count from 1. An operation gives null for the empty zone.
 */
public final class Dbm {
    final int size;
    private final long[] entries;
    private volatile int @Nullable [] facets;

    private Dbm(int size, long[] entries) {
        this.size = size;
        this.entries = entries;
    }

    static Dbm all(int clocks) {
        int size = clocks + 1;
        long[] entries = new long[size * size];
        Arrays.fill(entries, NONE);
        for (int i = 0; i < size; i++) {
            entries[i] = AT_MOST_ZERO;
            entries[i * size + i] = AT_MOST_ZERO;
        }
        return new Dbm(size, entries);
    }

    long get(int i, int j) {
        return entries[i * size + j];
    }

    /** The entry at the position {@code i * size + j}. */
    long at(int position) {
        return entries[position];
    }

    boolean includes(Dbm other) {
        return includes(other.entries);
    }

    /** Whether each of these bounds is at least as tight as the matrix's own. */
    boolean includes(long[] bounds) {
        for (int position = 1; position < entries.length; position++) {
            if (bounds[position] > entries[position]) {
                return false;
            }
        }
        return true;
    }

    @Nullable
    Dbm and(int i, int j, long bound) {
        if (bound >= get(i, j)) {
            return this;
        } else if (add(bound, get(j, i)) < AT_MOST_ZERO) {
            return null;
        }
        long[] result = entries.clone();
        tighten(result, i, j, bound);
        return new Dbm(size, result);
    }

    @Nullable
    Dbm and(Dbm other) {
        if (isApartFrom(other, AT_MOST_ZERO)) {
            return null;
        }
        long[] result = null;
        for (int position = 1; position < entries.length; position++) {
            long bound = other.entries[position];
            if (bound < (result == null ? entries : result)[position]) {
                result = result == null ? entries.clone() : result;
                if (!tighten(result, position / size, position % size, bound)) {
                    return null;
                }
            }
        }
        return result == null ? this : new Dbm(size, result);
    }

    /** Whether two opposite bounds leave less room than this. Disjoint zones need not have such a pair. */
    private boolean isApartFrom(Dbm other, long room) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (add(entries[i * size + j], other.entries[j * size + i]) < room) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Adds a bound to a canonical matrix and keeps it canonical, in quadratic time. False if nothing is left. */
    private boolean tighten(long[] matrix, int i, int j, long bound) {
        if (add(bound, matrix[j * size + i]) < AT_MOST_ZERO) {
            return false;
        }
        for (int from = 0; from < size; from++) {
            long head = add(matrix[from * size + i], bound);
            if (head < matrix[from * size + j]) {
                for (int to = 0; to < size; to++) {
                    long path = add(head, matrix[j * size + to]);
                    if (path < matrix[from * size + to]) {
                        if (Math.abs(path) > Bounds.LARGEST) {
                            throw new NotSolvedException(
                                    NotSolvedException.Kind.SIZE_LIMIT,
                                    "a bound on the clocks exceeds the limit of 58 bits");
                        }
                        matrix[from * size + to] = path;
                    }
                }
            }
        }
        return true;
    }

    /** The time successors. */
    Dbm future() {
        long[] result = entries.clone();
        for (int i = 1; i < size; i++) {
            result[i * size] = NONE;
        }
        return new Dbm(size, result);
    }

    /** The time predecessors. */
    Dbm past() {
        long[] result = entries.clone();
        for (int j = 1; j < size; j++) {
            result[j] = AT_MOST_ZERO;
            for (int i = 1; i < size; i++) {
                result[j] = Math.min(result[j], entries[i * size + j]);
            }
        }
        return new Dbm(size, result);
    }

    Dbm reset(int[] clocks) {
        if (clocks.length == 0) {
            return this;
        }
        long[] result = entries.clone();
        for (int clock : clocks) {
            for (int i = 0; i < size; i++) {
                result[clock * size + i] = result[i];
                result[i * size + clock] = result[i * size];
            }
            result[clock * size + clock] = AT_MOST_ZERO;
        }
        return new Dbm(size, result);
    }

    /** The valuations that resetting the clocks takes into this zone. */
    @Nullable
    Dbm unreset(int[] clocks) {
        if (clocks.length == 0) {
            return this;
        }
        for (int clock : clocks) {
            if (entries[clock] < AT_MOST_ZERO) {
                return null;
            }
        }
        long[] result = entries.clone();
        for (int clock : clocks) {
            if (!tighten(result, clock, 0, AT_MOST_ZERO)) {
                return null;
            }
        }
        for (int clock : clocks) {
            for (int i = 0; i < size; i++) {
                result[clock * size + i] = NONE;
                result[i * size + clock] = result[i * size];
            }
            result[clock * size + clock] = AT_MOST_ZERO;
        }
        return new Dbm(size, result);
    }

    /**
     * The union, if it is a zone. It is not if a point of the convex hull breaks one bound of each zone, and whether a
     * pair of bounds can be broken together shows on one cycle of the hull's matrix.
     */
    @Nullable
    Dbm convexUnion(Dbm other) {
        if (isApartFrom(other, Bounds.of(0, true))) {
            return null;
        }
        for (int mine = 1; mine < entries.length; mine++) {
            if (entries[mine] < other.entries[mine] && hullBreaksBoth(mine / size, mine % size, other)) {
                return null;
            }
        }
        return hull(other);
    }

    /** The least zone that includes both. */
    Dbm hull(Dbm other) {
        long[] hull = new long[entries.length];
        Arrays.setAll(hull, position -> Math.max(entries[position], other.entries[position]));
        return new Dbm(size, hull);
    }

    private boolean hullBreaksBoth(int i, int j, Dbm other) {
        long broken = negate(get(i, j));
        for (int k = 0; k < size; k++) {
            long back = add(broken, Math.max(get(k, j), other.get(k, j)));
            for (int l = 0; l < size; l++) {
                if (other.get(k, l) < get(k, l)) {
                    long there = add(negate(other.get(k, l)), Math.max(get(i, l), other.get(i, l)));
                    if (add(there, back) >= AT_MOST_ZERO) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** The positions of a few entries that imply the rest. Bounds on single clocks are preferred, and come first. */
    int[] facets() {
        int[] known = facets;
        if (known == null) {
            known = findFacets();
            facets = known;
        }
        return known;
    }

    private int[] findFacets() {
        long[] kept = entries.clone();
        for (int i = 1; i < size; i++) {
            for (int j = 1; j < size; j++) {
                dropIfImplied(kept, i, j);
            }
        }
        int[] found = new int[entries.length];
        int count = 0;
        for (int i = 1; i < size; i++) {
            if (kept[i] != AT_MOST_ZERO && !dropIfImplied(kept, 0, i)) {
                found[count++] = i;
            }
            if (!dropIfImplied(kept, i, 0)) {
                found[count++] = i * size;
            }
        }
        for (int i = 1; i < size; i++) {
            for (int j = 1; j < size; j++) {
                if (kept[i * size + j] != NONE) {
                    found[count++] = i * size + j;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    private boolean dropIfImplied(long[] kept, int i, int j) {
        long bound = kept[i * size + j];
        boolean implied = i == j || bound == NONE;
        for (int k = 0; k < size && !implied; k++) {
            implied = k != i && k != j && add(kept[i * size + k], kept[k * size + j]) <= bound;
        }
        if (implied) {
            kept[i * size + j] = NONE;
        }
        return implied;
    }

    /** Equal for equal zones, which as objects are not. */
    LongBuffer key() {
        return LongBuffer.wrap(entries).asReadOnlyBuffer();
    }

    long[] toArray() {
        return entries.clone();
    }

    /** The zone of these bounds, which need not be canonical but must have a solution. */
    static Dbm of(int clocks, long[] bounds) {
        Dbm zone = all(clocks);
        for (int position = 1; position < bounds.length; position++) {
            if (bounds[position] < zone.entries[position]
                    && !zone.tighten(zone.entries, position / zone.size, position % zone.size, bounds[position])) {
                throw new IllegalArgumentException("the bounds contradict each other");
            }
        }
        return zone;
    }
}
