package agon.solver.check.internal.timed;

import agon.solver.core.Rational;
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

    /** Whether the bound on x - y is the sum of two others. */
    boolean hasDetour(int x, int y) {
        for (int via = 0; via < size; via++) {
            if (via != x && via != y && sum(distance(x, via), distance(via, y)) == distance(x, y)) {
                return true;
            }
        }
        return false;
    }

    @Nullable
    Polytope where(int x, int y, long distance) {
        if (distance >= distance(x, y)) {
            return this;
        } else if (sum(distance, distance(y, x)) < 0) {
            return null;
        }
        long[] result = distances.clone();
        for (int from = 0; from < size; from++) {
            long toY = sum(distance(from, x), distance);
            for (int to = 0; to < size && toY != FAR; to++) {
                result[from * size + to] = Math.min(result[from * size + to], sum(toY, distance(y, to)));
            }
        }
        return new Polytope(size, result);
    }

    @Nullable
    Polytope whereNot(int x, int y, long distance) {
        return where(y, x, -distance - 1);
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
        Polytope result = this;
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size && result != null; y++) {
                result = result.where(x, y, other.distance(x, y));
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
        Polytope result = within;
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size && result != null; y++) {
                result = result.where(source[x], source[y], distance(x, y));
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
