package agon.solver.counters;

/** A location, and the values of the counters. */
public record Configuration(int location, CounterVector counters) {
    public Configuration {
        if (!counters.isNonNegative()) {
            throw new IllegalArgumentException("no counter is negative");
        }
    }
}
