package agon.solver.concurrent;

import agon.solver.concurrent.internal.BackwardInduction;
import agon.solver.concurrent.internal.Narrowing;
import agon.solver.concurrent.internal.Regions;
import agon.solver.core.Budget;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;

/** Solves concurrent games. Confirm the result with {@link agon.solver.check.ConcurrentCheck}. */
public final class ConcurrentSolver {
    private ConcurrentSolver() {}

    /**
     * The values, with strategies. Values can be irrational and strategies can need infinite memory, so an enclosure may
     * be all that there is, and may be wider than the settings ask. Their algorithm is used for the MDPs.
     *
     * @throws NotSolvedException for a probability other than that of reachability or safety, and for a sum without a
     *     horizon or a discount that has negative weights
     */
    public static ConcurrentSolution solve(ConcurrentGame game, Settings settings, Budget budget) {
        Measure measure = game.measure();
        return measure instanceof Measure.ReachWithin
                        || measure instanceof Measure.SumWithin
                        || measure instanceof Measure.WeightAfter
                ? new BackwardInduction(game, settings.exact(), budget).solve()
                : new Narrowing(game, settings, budget).solve();
    }

    /**
     * Where the seeker succeeds, by the supports of the distributions alone.
     *
     * @throws IllegalArgumentException if a recurring target is wanted positively or limit-surely
     */
    public static Region region(ConcurrentArena arena, Pursuit pursuit, Confidence confidence, Budget budget) {
        if (pursuit.recurring() && confidence.compareTo(Confidence.ALMOST_SURE) < 0) {
            throw new IllegalArgumentException("a recurring target is sought surely or almost surely");
        }
        return new Regions(arena, pursuit.seeker(), pursuit.outcomes(arena.cells()), pursuit.recurring(), budget)
                .of(confidence);
    }
}
