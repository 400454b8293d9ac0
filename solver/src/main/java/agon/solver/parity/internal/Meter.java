package agon.solver.parity.internal;

import agon.solver.core.Budget;
import java.util.function.LongConsumer;

/**
 * Counts an algorithm's work, in units of about one edge looked at, and polls the budget. The count depends on the game
 * alone, so a {@link Race} that is judged by it always has the same winner.
 */
final class Meter {
    private static final int WORK_BETWEEN_POLLS = 1 << 13;

    final Budget budget;
    private LongConsumer referee = work -> {};
    private long work;
    private long nextPoll = WORK_BETWEEN_POLLS;

    Meter(Budget budget) {
        this.budget = budget;
    }

    void add(long amount) {
        work += amount;
        if (work >= nextPoll) {
            nextPoll = work + WORK_BETWEEN_POLLS;
            budget.check();
            referee.accept(work);
        }
    }

    long work() {
        return work;
    }

    /** A meter that counts on from here by itself, for any thread, and also shows its count to a further referee. */
    Meter branch(LongConsumer further) {
        Meter branch = new Meter(budget.withCancellation(() -> false));
        branch.referee = referee.andThen(further);
        branch.work = work;
        branch.nextPoll = nextPoll;
        return branch;
    }
}
