package agon.solver.timed;

import agon.solver.core.Rational;
import java.util.List;

/**
 * Says that {@code left - right < bound}, or {@code <=} if it is not strict. Clocks are numbered from 0, and either may
 * be {@link #ZERO}.
 */
public record ClockBound(int left, int right, Rational bound, boolean strict) {
    /** The clock that always reads 0. */
    public static final int ZERO = -1;

    public ClockBound {
        if (left < ZERO || right < ZERO) {
            throw new IllegalArgumentException("there is no clock " + Math.min(left, right));
        }
    }

    /** The bound that holds exactly where this one does not. */
    public ClockBound negated() {
        return new ClockBound(/* left= */ right, /* right= */ left, bound.negate(), !strict);
    }

    public boolean holds(List<Rational> valuation) {
        int order = read(valuation, left).subtract(read(valuation, right)).compareTo(bound);
        return strict ? order < 0 : order <= 0;
    }

    private static Rational read(List<Rational> valuation, int clock) {
        return clock == ZERO ? Rational.ZERO : valuation.get(clock);
    }
}
