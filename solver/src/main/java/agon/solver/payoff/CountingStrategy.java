package agon.solver.payoff;

import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import java.util.List;

/**
 * The minimiser's strategy for a shortest path with negative weights, which keeps count of the sum so far. It lowers
 * the sum until finishing is sure to meet the aim, and then finishes. It meets every aim at or above the value of the
 * first vertex: any aim at all where that value is minus infinity.
 *
 * @param lowering positional; every cycle that the opponent closes against it is negative
 * @param finishing positional; reaches the target
 * @param finishingCosts by vertex, the most that finishing adds to the sum
 */
public record CountingStrategy(Strategy lowering, Strategy finishing, List<Value> finishingCosts) {
    /** The edge to take at a vertex of the minimiser, so that the sum is at most the aim when the target is reached. */
    public int move(int vertex, Rational sumSoFar, Value aim) {
        boolean lowEnough = finishingCosts.get(vertex).add(sumSoFar).compareTo(aim) <= 0;
        return (lowEnough ? finishing : lowering).move(vertex, 0);
    }
}
