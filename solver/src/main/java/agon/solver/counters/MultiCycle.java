package agon.solver.counters;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;

/** Whether some cycles, not all taken 0 times, add up to an update without a negative entry; with the proof. */
public sealed interface MultiCycle {
    /** How often each edge is taken, at least once. Each location is left as often as it is entered. */
    record Found(SortedMap<Integer, BigInteger> uses) implements MultiCycle {}

    /**
     * No weight is negative, and on every edge {@code weights · update + potential(target) - potential(source) < 0}.
     *
     * @param potentials by location
     */
    record None(CounterVector weights, List<BigInteger> potentials) implements MultiCycle {}
}
