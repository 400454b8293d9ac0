package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import java.util.Locale;

/** Limits on things that take more memory than a vertex, and so must be fewer than the budget allows vertices. */
final class Limits {
    private Limits() {}

    static void require(long count, int most, String things, Budget budget) {
        int limit = Math.min(most, budget.maxVertices());
        if (count > limit) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    String.format(Locale.ROOT, "the limit of %,d %s was reached", limit, things));
        }
    }
}
