package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import java.util.Locale;

/** Limits on the tables of the pushdown solvers, which follow from the budget and from the memory that Java has. */
final class Limits {
    private static final long MEMORY = Runtime.getRuntime().maxMemory();

    private Limits() {}

    static void heads(long heads, long rules, Budget budget) {
        require("the arena", heads, budget.maxVertices(), 128, "pairs of a control state and a top symbol");
        require("the arena", rules, budget.maxEdges(), 64, "rules");
    }

    /** The bytes are what one item may take of the whole memory, with room for the other tables and for growing. */
    static void require(String subject, long count, long allowed, int bytes, String unit) {
        if (count > allowed || count * bytes > MEMORY) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    String.format(
                            Locale.ROOT,
                            "%s exceeds the limit of %,d %s",
                            subject,
                            Math.min(allowed, MEMORY / bytes),
                            unit));
        }
    }
}
