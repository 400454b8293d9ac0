package agon.solver.memory;

import java.math.BigInteger;

/** A number of memory states that lies between two proven bounds, both included. */
public record Bounds(BigInteger lower, BigInteger upper) {
    public Bounds {
        if (lower.compareTo(upper) > 0) {
            throw new IllegalArgumentException("the lower bound " + lower + " exceeds the upper bound " + upper);
        }
    }

    public boolean isExact() {
        return lower.equals(upper);
    }
}
