package agon.solver.pareto.internal;

import agon.solver.core.Label;
import agon.solver.core.Rational;
import java.util.BitSet;
import java.util.Optional;

/**
 * A deterministic automaton, built on demand, that follows a play for one event or sum. It starts in state 0. A negative
 * state is final: it is never left, earns nothing, and shows one priority for ever.
 */
@FunctionalInterface
interface Watcher {
    /** The final states of a parity condition. */
    int HOLDS = finalState(0);

    int FAILS = finalState(1);

    /** An edge, and those of the registered sets of vertices that hold its source. */
    record Letter(Label label, BitSet sets) {
        Rational weight(int number) {
            return label.number(number).orElse(Rational.ZERO);
        }
    }

    record Step(int state, int priority, Rational reward) {
        static Step to(int state, int priority) {
            return new Step(state, priority, Rational.ZERO);
        }
    }

    /** Turns a priority into the final state that shows it, and back. */
    static int finalState(int priority) {
        return -priority - 1;
    }

    Step step(int state, Letter letter);

    /** The steps or the sum that the state has counted. */
    default Optional<Rational> counted(int state) {
        return Optional.empty();
    }
}
