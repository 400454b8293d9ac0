package agon.solver.pareto;

import agon.solver.core.Enclosure;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.util.List;
import java.util.Optional;

/**
 * The answer to a query. Every mix of the corners can be achieved, and nothing that is better by more than the slack.
 *
 * @param corners none if the constraints cannot be met; with fewer than two aims at most one; sorted by the first aim
 * @param slack by aim; all 0 if the answer is exact
 * @param approached whether the one aim has a best value that strategies only come close to
 * @param randomisation whether it takes randomisation to achieve the only corner
 * @param infiniteMemory the same for infinite memory, with randomisation allowed
 */
public record ParetoSolution(
        List<Corner> corners,
        List<Rational> slack,
        boolean approached,
        Need randomisation,
        Need infiniteMemory,
        Proof proof) {
    /**
     * The strategy meets the constraints and does at least as well as the values, which go by aim. Where a sum is
     * infinite in Eve's favour, the strategy may just pass through a cycle that she can repeat at will and for free.
     *
     * @param inside if the strategy only touches a strict constraint: one that meets all, of which a little is mixed in
     */
    public record Corner(List<Value> values, RandomisedStrategy strategy, Optional<RandomisedStrategy> inside) {}

    /** Whether every strategy that does the job has some feature. */
    public enum Need {
        NEEDED,
        NOT_NEEDED,
        UNKNOWN
    }

    public boolean isAchievable() {
        return !corners.isEmpty();
    }

    /** The best value of the query's only aim, under constraints that can be met. */
    public Enclosure optimum(ParetoQuery query) {
        Value value = corners.get(0).values().get(0);
        return query.aims().get(0).maximise()
                ? new Enclosure(value, value.add(slack.get(0)))
                : new Enclosure(value.add(slack.get(0).negate()), value);
    }

    public boolean isExact() {
        return slack.stream().allMatch(gap -> gap.signum() == 0);
    }
}
