package agon.solver.automata;

/**
 * A nondeterministic Büchi automaton over any alphabet, which may be built while it is read. States are numbered from 0.
 * A run accepts if it takes accepting transitions infinitely often.
 *
 * @param <L> the letters
 */
public interface Nondeterministic<L> {
    /** Takes the transitions of one state on one letter. */
    @FunctionalInterface
    interface Successors {
        void add(int target, boolean accepting);
    }

    /** The number of states, or any bound on it. */
    int stateCount();

    int initial();

    void successors(int state, L letter, Successors successors);
}
