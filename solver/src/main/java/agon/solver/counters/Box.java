package agon.solver.counters;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * An interval of values for each counter: the guard of an action, or a target.
 *
 * @param most the largest value of those counters that have one
 */
public record Box(CounterVector least, Map<Integer, BigInteger> most) {
    public Box {
        most = Map.copyOf(most);
        if (!least.isNonNegative() || most.keySet().stream().anyMatch(i -> i < 0 || i >= least.size())) {
            throw new IllegalArgumentException("these are no bounds on counters: " + least + " and " + most);
        }
    }

    public static Box everything(int counters) {
        return atLeast(CounterVector.zero(counters));
    }

    public static Box atLeast(CounterVector values) {
        return new Box(values, Map.of());
    }

    public static Box exactly(CounterVector values) {
        Map<Integer, BigInteger> most = new HashMap<>();
        for (int counter = 0; counter < values.size(); counter++) {
            most.put(counter, values.get(counter));
        }
        return new Box(values, most);
    }

    public boolean contains(CounterVector counters) {
        return least.isAtMost(counters)
                && (most.isEmpty()
                        || most.entrySet().stream()
                                .allMatch(bound -> counters.get(bound.getKey()).compareTo(bound.getValue()) <= 0));
    }

    public boolean isUpwardClosed() {
        return most.isEmpty();
    }
}
