package agon.solver.timed.internal;

/** A bound {@code < c} is 2c, and {@code <= c} is 2c + 1. So a smaller number is a tighter bound. */
final class Bounds {
    static final long NONE = Long.MAX_VALUE;
    static final long AT_MOST_ZERO = 1;

    /** No entry of a matrix is larger, so a few of them can be added without overflow. */
    static final long LARGEST = 1L << 59;

    private Bounds() {}

    static long of(long constant, boolean strict) {
        return 2 * constant + (strict ? 0 : 1);
    }

    static long constant(long bound) {
        return bound >> 1;
    }

    static boolean isStrict(long bound) {
        return (bound & 1) == 0;
    }

    static long add(long first, long second) {
        return first == NONE || second == NONE ? NONE : first + second - ((first | second) & 1);
    }

    /** The bound on y - x that holds exactly where this bound on x - y fails. */
    static long negate(long bound) {
        return 1 - bound;
    }
}
