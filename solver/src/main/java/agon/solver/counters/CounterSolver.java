package agon.solver.counters;

import agon.solver.core.Budget;
import agon.solver.counters.internal.Bounded;
import agon.solver.counters.internal.Countdown;
import agon.solver.counters.internal.GivenCredit;
import agon.solver.counters.internal.OneCounter;
import java.util.List;
import java.util.Optional;

/** Solves games with counters. Confirm the result with {@link agon.solver.check.counters.CounterCheck}. */
public final class CounterSolver {
    private CounterSolver() {}

    /**
     * The winner of every configuration, or of as many as the size limits allow.
     *
     * @throws agon.solver.core.NotSolvedException if there is an {@link Obstacle}
     */
    public static CounterSolution solve(CounterGame game, Budget budget) {
        return solve(game, Optional.empty(), budget);
    }

    /** The same, but once these configurations have their winners, only a second or two's work goes into the others. */
    public static CounterSolution solve(CounterGame game, List<Configuration> asked, Budget budget) {
        return solve(game, Optional.of(asked), budget);
    }

    private static CounterSolution solve(CounterGame game, Optional<List<Configuration>> asked, Budget budget) {
        Obstacle.of(game).ifPresent(obstacle -> {
            throw obstacle.exception();
        });
        if (game.arena().semantics() instanceof Semantics.Bounded bounded) {
            return Bounded.solve(game, bounded.bounds(), budget);
        }
        if (game.isMonotone()) {
            return GivenCredit.solve(game, asked, budget);
        }
        return Countdown.fits(game) ? Countdown.solve(game, budget) : OneCounter.solve(game, budget);
    }
}
