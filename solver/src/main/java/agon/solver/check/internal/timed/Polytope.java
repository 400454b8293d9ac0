package agon.solver.check.internal.timed;

import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A non-empty set of valuations, as the shortest distances between its clocks. Clock 0 always reads 0. A distance is
 * twice the bound, less one if the bound is strict. Null stands for the empty set.
 */
final class Polytope {
    static final long FAR = Long.MAX_VALUE;

    private final int size;
    private final long[] distances;

    private Polytope(int size, long[] distances) {
        this.size = size;
        this.distances = distances;
    }

    static Polytope everything(int clocks) {
        int size = clocks + 1;
        long[] distances = new long[size * size];
        Arrays.setAll(distances, at -> at < size || at / size == at % size ? 0 : FAR);
        return new Polytope(size, distances);
    }

    private static long sum(long first, long second) {
        return first == FAR || second == FAR ? FAR : Math.addExact(first, second) + (first & second & 1);
    }

    int size() {
        return size;
    }

    /** The bound on x - y. */
    long distance(int x, int y) {
        return distances[x * size + y];
    }

    @Nullable
    Polytope where(int x, int y, long distance) {
        if (distance >= distance(x, y)) {
            return this;
        } else if (sum(distance, distance(y, x)) < 0) {
            return null;
        }
        Polytope result = new Polytope(size, distances.clone());
        result.shorten(x, y, distance);
        return result;
    }

    /** Changes a polytope that is still being made. False if it becomes empty. */
    private boolean shorten(int x, int y, long distance) {
        if (distance >= distance(x, y)) {
            return true;
        } else if (sum(distance, distance(y, x)) < 0) {
            return false;
        }
        for (int from = 0; from < size; from++) {
            long toY = sum(distance(from, x), distance);
            if (toY < distance(from, y)) {
                for (int to = 0; to < size; to++) {
                    distances[from * size + to] = Math.min(distance(from, to), sum(toY, distance(y, to)));
                }
            }
        }
        return true;
    }

    /** For each bound of the other polytope, the part of this one that breaks it. */
    List<Polytope> breaking(Polytope other) {
        List<Polytope> parts = new ArrayList<>();
        long[] needed = other.distances.clone();
        for (int at = needed.length - 1; at > 0; at--) {
            int x = at / size;
            int y = at % size;
            if (needed[at] >= distances[at]) {
                continue;
            }
            // A bound that follows from two others cannot be broken without breaking one of those.
            for (int via = 0; via < size && needed[at] != FAR; via++) {
                if (via != x && via != y && sum(needed[x * size + via], needed[via * size + y]) <= needed[at]) {
                    needed[at] = FAR;
                }
            }
            if (needed[at] != FAR) {
                Space.addUnlessEmpty(parts, where(y, x, -needed[at] - 1));
            }
        }
        return parts;
    }

    @Nullable
    Polytope and(Polytope other) {
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                if (sum(distance(x, y), other.distance(y, x)) < 0) {
                    return null;
                }
            }
        }
        Polytope result = new Polytope(size, distances.clone());
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                if (!result.shorten(x, y, other.distance(x, y))) {
                    return null;
                }
            }
        }
        return result;
    }

    boolean isWithin(Polytope other) {
        for (int at = 0; at < distances.length; at++) {
            if (distances[at] > other.distances[at]) {
                return false;
            }
        }
        return true;
    }

    Polytope later() {
        long[] result = distances.clone();
        for (int x = 1; x < size; x++) {
            result[x * size] = FAR;
        }
        return new Polytope(size, result);
    }

    /** All that is left of the lower bounds is what follows from no clock being negative. */
    Polytope earlier() {
        long[] result = distances.clone();
        Arrays.fill(result, 0, size, 0);
        for (int x = 1; x < size; x++) {
            for (int y = 1; y < size; y++) {
                result[y] = Math.min(result[y], distance(x, y));
            }
        }
        return new Polytope(size, result);
    }

    /** After a reset, a clock is another name for clock 0. */
    Polytope afterReset(List<Integer> clocks) {
        int[] source = new int[size];
        Arrays.setAll(source, x -> x);
        clocks.forEach(clock -> source[clock + 1] = 0);
        long[] result = new long[distances.length];
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                result[x * size + y] = distance(source[x], source[y]);
            }
        }
        return new Polytope(size, result);
    }

    /** The part of {@code within} that the reset takes here: each bound, with 0 put for the clocks that are reset. */
    @Nullable
    Polytope beforeReset(List<Integer> clocks, Polytope within) {
        int[] source = new int[size];
        Arrays.setAll(source, x -> x);
        clocks.forEach(clock -> source[clock + 1] = 0);
        Polytope result = new Polytope(size, within.distances.clone());
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                if (!result.shorten(source[x], source[y], distance(x, y))) {
                    return null;
                }
            }
        }
        return result;
    }

    /** @param readings of all clocks from 0, in the unit of the distances */
    boolean contains(List<Rational> readings) {
        for (int at = 0; at < distances.length; at++) {
            if (distances[at] != FAR) {
                Rational difference = readings.get(at / size).subtract(readings.get(at % size));
                int order = difference.compareTo(Rational.of((distances[at] + 1) >> 1));
                if (order > 0 || (order == 0 && (distances[at] & 1) == 1)) {
                    return false;
                }
            }
        }
        return true;
    }
}
