package agon.solver.counters.internal;

import agon.solver.core.Budget;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Lets methods take turns. Work is counted in the budget's ticks, so the outcome does not depend on the machine. */
final class Effort {
    private static final int TICKS_PER_POLL = 1 << 12;

    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }

    private Effort() {}

    /** The result of the work, unless it takes more than about so many ticks. Calls must not be nested. */
    static <T> Optional<T> within(long ticks, Budget budget, Function<Budget, T> work) {
        AtomicLong left = new AtomicLong(ticks);
        try {
            return Optional.of(work.apply(budget.withCancellation(() -> {
                if (left.addAndGet(-TICKS_PER_POLL) < 0) {
                    throw new Spent();
                }
                return false;
            })));
        } catch (Spent e) {
            budget.check();
            return Optional.empty();
        }
    }
}
