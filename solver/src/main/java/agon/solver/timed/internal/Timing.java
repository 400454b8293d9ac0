package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.timed.Configuration;
import agon.solver.timed.TimedSolution.Move;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Picks Eve's move from her plans. To reach a mark she follows the first plan that applies, since it has the lowest
 * rank, and moves early. To avoid one, any plan will do; she moves late, so as not to stop time without need.
 */
final class Timing {
    private static final Rational HALF = Rational.of(1, 2);

    /** One end of an interval of delays. */
    private record End(Rational delay, boolean open) {
        boolean endsAfter(End other) {
            int order = delay.compareTo(other.delay);
            return order > 0 || (order == 0 && other.open && !open);
        }
    }

    private final ScaledGame game;
    private final Budget budget;

    Timing(ScaledGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
    }

    Optional<Move> move(List<Plan> plans, Configuration configuration) {
        List<Rational> valuation = configuration.valuation();
        long[] point = game.scale.around(valuation);
        Plan latest = null;
        End deadline = null;
        for (Plan plan : plans) {
            budget.tick(plan.from().size());
            if (plan.from().stream().noneMatch(zone -> zone.includes(point))) {
                continue;
            } else if (plan.waits()) {
                return Optional.empty();
            }
            End last = last(plan.until(), valuation);
            if (!game.game.isSafety()) {
                End first = first(plan.until(), valuation);
                return Optional.of(new Move(first.open() ? near(first, last, 1) : first.delay(), plan.edge()));
            } else if (last != null && (deadline == null || last.endsAfter(deadline))) {
                latest = plan;
                deadline = last;
            }
        }
        if (latest == null || deadline == null) {
            return Optional.empty();
        }
        Rational delay = deadline.open() ? near(deadline, first(latest.until(), valuation), -1) : deadline.delay();
        return Optional.of(new Move(delay, latest.edge()));
    }

    /** A delay just inside an open end: by a half, or by half the interval if that is less. */
    private static Rational near(End end, @Nullable End other, int direction) {
        Rational room = other == null
                ? Rational.ONE
                : other.delay().subtract(end.delay()).abs();
        return end.delay().add(room.min(Rational.ONE).multiply(HALF).multiply(Rational.of(direction)));
    }

    private End first(Dbm zone, List<Rational> valuation) {
        End first = new End(Rational.ZERO, false);
        for (int clock = 1; clock < zone.size; clock++) {
            long bound = zone.get(0, clock);
            Rational delay = game.scale.time(bound).negate().subtract(valuation.get(clock - 1));
            int order = delay.compareTo(first.delay());
            if (order > 0 || (order == 0 && Bounds.isStrict(bound))) {
                first = new End(delay, Bounds.isStrict(bound));
            }
        }
        return first;
    }

    /** Null if waiting never leaves the zone. */
    private @Nullable End last(Dbm zone, List<Rational> valuation) {
        End last = null;
        for (int clock = 1; clock < zone.size; clock++) {
            long bound = zone.get(clock, 0);
            if (bound != Bounds.NONE) {
                End end = new End(game.scale.time(bound).subtract(valuation.get(clock - 1)), Bounds.isStrict(bound));
                last = last == null || last.endsAfter(end) ? end : last;
            }
        }
        return last;
    }
}
