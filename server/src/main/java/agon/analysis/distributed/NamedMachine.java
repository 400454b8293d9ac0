package agon.analysis.distributed;

import agon.solver.distributed.MooreMachine;
import java.util.function.IntFunction;

/** A machine, and what its states are called. */
record NamedMachine(MooreMachine machine, IntFunction<String> states) {
    int size() {
        return machine.stateCount();
    }

    String state(int state) {
        return states.apply(state);
    }
}
