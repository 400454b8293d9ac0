package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Lets methods take turns. Work is counted in the budget's ticks, so the outcome does not depend on the machine. */
final class Turns {
    private static final int TICKS_PER_POLL = 1 << 12;

    private Turns() {}

    /** The result of the work, unless it takes more than about so many ticks. A size limit is passed on. */
    static <T> Optional<T> within(long ticks, Budget budget, Function<Budget, T> work) {
        Effort effort = new Effort(budget);
        effort.budget().doing(() -> "bounding the credits that win");
        List<T> result = new ArrayList<>();
        List<NotSolvedException> limit = new ArrayList<>();
        effort.attempt((int) Math.min(Integer.MAX_VALUE, ticks / TICKS_PER_POLL), () -> {
            try {
                result.add(work.apply(effort.budget()));
            } catch (NotSolvedException e) {
                limit.add(e);
                throw e;
            }
        });
        if (!limit.isEmpty() && limit.get(0).kind() == NotSolvedException.Kind.SIZE_LIMIT) {
            throw limit.get(0);
        }
        return result.stream().findFirst();
    }
}
