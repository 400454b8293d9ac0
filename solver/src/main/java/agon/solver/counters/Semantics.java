package agon.solver.counters;

/** What becomes of an action that would take a counter out of its range. Whoever is stuck, Eve loses. */
public sealed interface Semantics {
    Semantics NATURAL = new Natural();
    Semantics ENERGY = new Energy();

    /** An action that would make a counter negative is disabled, for Adam too. */
    record Natural() implements Semantics {}

    /** An action that makes a counter negative can be played, and Eve loses. */
    record Energy() implements Semantics {}

    /** As {@link Energy}, and Eve also loses when a counter reaches its bound. Nothing saturates. */
    record Bounded(CounterVector bounds) implements Semantics {
        public Bounded {
            for (int counter = 0; counter < bounds.size(); counter++) {
                if (bounds.signum(counter) <= 0) {
                    throw new IllegalArgumentException("a bound is at least 1");
                }
            }
        }
    }
}
