package agon.solver.core.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import java.util.function.Consumer;

/**
 * Gives each step of an analysis its own allowance of work, so that a step which is too hard leaves time for the
 * others. Work is counted in polls of the budget, which does not depend on the machine.
 */
public final class Effort {
    /** Some tenths of a second. */
    public static final int BRIEF = 600;
    /** A few seconds. */
    public static final int THOROUGH = 12_000;

    private final Budget outer;
    private final Budget budget;
    private long pollsLeft = Long.MAX_VALUE;

    public Effort(Budget outer) {
        this.outer = outer;
        this.budget = outer.withCancellation(() -> --pollsLeft < 0);
    }

    public Budget budget() {
        return budget;
    }

    /** Runs a step that nobody will miss if it is cut short. */
    public void attempt(int polls, Runnable step) {
        attempt("", polls, reason -> {}, step);
    }

    /**
     * Runs a step, and says whether it came to its end; if not, tells why. Only the end of the outer budget is thrown.
     * The task is named as it would start a sentence that goes on with "takes too long".
     */
    public boolean attempt(String task, int polls, Consumer<String> whyNot, Runnable step) {
        long before = pollsLeft;
        pollsLeft = polls;
        try {
            step.run();
            return true;
        } catch (NotSolvedException stopped) {
            outer.check();
            whyNot.accept(pollsLeft < 0 ? task + " takes too long" : stopped.reason());
            return false;
        } finally {
            pollsLeft = before;
        }
    }
}
