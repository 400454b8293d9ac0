package agon.solver.check.counters;

import agon.solver.core.VerificationException;

final class Faults {
    private Faults() {}

    static void require(boolean holds, String fault) {
        if (!holds) {
            throw new VerificationException(fault);
        }
    }

    /** The fault is completed by the number of a location, a state or an action. */
    static void require(boolean holds, String fault, int where) {
        if (!holds) {
            throw new VerificationException(fault + " " + where);
        }
    }
}
