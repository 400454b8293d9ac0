package agon.solver.regular;

import agon.solver.core.Rational;
import java.util.Comparator;

/** Which recurring priority decides a play, and which parity is Eve's. */
public enum ParityConvention {
    MAX_EVEN,
    MAX_ODD,
    MIN_EVEN,
    MIN_ODD;

    public boolean largestDecides() {
        return this == MAX_EVEN || this == MAX_ODD;
    }

    /** Whether Eve wins a play that this priority decides. A priority is any integer. */
    public boolean favoursEve(Rational priority) {
        return priority.numerator().testBit(0) == (this == MAX_ODD || this == MIN_ODD);
    }

    /** Orders priorities so that the one that decides is the greatest. */
    public Comparator<Rational> significance() {
        return largestDecides() ? Comparator.naturalOrder() : Comparator.reverseOrder();
    }
}
