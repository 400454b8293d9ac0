package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import java.util.Locale;
import java.util.Optional;

/** The tables here grow by towers of exponentials, and are refused well before they fill the memory. */
final class Limits {
    static final int MAX_ENTRIES = 10_000_000;

    private static final int MAX_STATES = 1_000_000;
    private static final int MAX_TRANSITIONS = 10_000_000;

    private Limits() {}

    static void check(String subject, long states, long transitions, Budget budget) {

        require(subject, states, MAX_STATES, "states");
        require(subject, transitions, MAX_TRANSITIONS, "transitions");
        budget.checkSize(subject, states, transitions);
    }

    /** A budget that holds other families' graphs to the same limits. */
    static Budget within(Budget budget) {
        return budget.withSizeLimit(
                Math.min(budget.maxVertices(), MAX_STATES), Math.min(budget.maxEdges(), MAX_TRANSITIONS));
    }

    /** Runs the step, and returns the limit on size that ended it, if one did. */
    static Optional<NotSolvedException> reachedBy(Runnable step) {
        try {
            step.run();
            return Optional.empty();
        } catch (NotSolvedException stopped) {
            if (stopped.kind() != NotSolvedException.Kind.SIZE_LIMIT) {
                throw stopped;
            }
            return Optional.of(stopped);
        }
    }

    static void require(String subject, long size, int limit, String unit) {
        if (size > limit) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    String.format(Locale.ROOT, "%s exceeds the limit of %,d %s", subject, limit, unit));
        }
    }
}
