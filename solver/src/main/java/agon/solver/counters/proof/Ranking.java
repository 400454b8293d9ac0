package agon.solver.counters.proof;

import agon.solver.counters.CounterVector;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * Proves that Eve, moving alone in a graph, has no endless winning play, whatever her credit. Each round deletes edges
 * that such a play takes only finitely often, until none is left: those between strongly connected components, then
 * those that lower the round's measure, and those with the largest priority of their component if it is odd.
 *
 * @param rounds the measure at each vertex; 0 where there is none
 */
public record Ranking(List<Map<Integer, Measure>> rounds) {
    /**
     * {@code weights · counters + potential}. No weight is negative, so it is bounded below. The weights are the same
     * throughout a component, and no edge in it raises the measure.
     */
    public record Measure(CounterVector weights, BigInteger potential) {}
}
