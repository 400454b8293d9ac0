package agon.solver.distributed.internal;

import java.util.function.IntConsumer;

/**
 * A deterministic parity automaton (max even), built on demand, that follows many runs of a tree automaton along one
 * branch and accepts if they all do. State 0 is initial. A letter is a set of <em>marks</em>, which say all that matters
 * about the edges that the runs take.
 */
interface Traces {
    record Step(int state, int priority) {}

    int stateCount();

    /** The states of the tree automaton in which some run is. */
    int[] support(int state);

    /** A small number which, with the source, decides the marks of that source's edges in this state. */
    int role(int state, int source);

    void marks(int role, int source, int edge, IntConsumer marks);

    /** The state of the tree automaton that the mark's edge leads to. */
    int target(int mark);

    /** Takes the marks in ascending order. */
    Step step(int state, int[] marks);
}
