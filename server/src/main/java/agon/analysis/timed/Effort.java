package agon.analysis.timed;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import java.util.Optional;
import java.util.function.Function;

/**
 * How much work a text that is made on demand may take. It is counted in steps and not in seconds, so that the text is
 * the same on every machine.
 */
record Effort(Budget base, int polls) {
    /** A tenth of a second or so. */
    static final int BRIEF = 400;

    static final int THOROUGH = 4_000;

    Effort upTo(int limit) {
        return new Effort(base, limit);
    }

    /** Empty if the work is too much, or the base budget has run out. */
    <T> Optional<T> attempt(Function<Budget, T> work) {
        int[] left = {polls};
        try {
            return Optional.of(work.apply(base.withCancellation(() -> left[0]-- <= 0)));
        } catch (NotSolvedException tooMuch) {
            return Optional.empty();
        }
    }
}
