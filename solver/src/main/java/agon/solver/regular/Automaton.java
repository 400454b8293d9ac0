package agon.solver.regular;

import agon.solver.core.Label;
import java.util.List;

/**
 * A deterministic, complete automaton that reads the label of every edge of a play. It accepts if the labels of its own
 * transitions satisfy its acceptance condition. Two automata are the same only if they are the same object.
 */
public final class Automaton {
    /** Taken when the edge that is read satisfies the guard. */
    public record Transition(ColourFormula guard, int target, Label label) {}

    private final List<List<Transition>> transitions;
    private final int initial;
    private final Objective acceptance;

    /**
     * Takes the transitions of each state; for every set of colours, exactly one guard of a state must hold. The
     * acceptance condition speaks only of what recurs.
     */
    public Automaton(List<List<Transition>> transitions, int initial, Objective acceptance) {
        if (!acceptance.isMullerCondition()) {
            throw new IllegalArgumentException("an acceptance condition is built from inf, fin and parity");
        }
        this.transitions = transitions.stream().map(List::copyOf).toList();
        this.initial = initial;
        this.acceptance = acceptance;
    }

    public int stateCount() {
        return transitions.size();
    }

    public int initial() {
        return initial;
    }

    public List<Transition> transitions(int state) {
        return transitions.get(state);
    }

    public Objective acceptance() {
        return acceptance;
    }

    /** The distinct labels of the transitions. */
    public List<Label> labels() {
        return transitions.stream()
                .flatMap(List::stream)
                .map(Transition::label)
                .distinct()
                .toList();
    }

    public Transition step(int state, Label read) {
        for (Transition transition : transitions.get(state)) {
            if (transition.guard().holds(read)) {
                return transition;
            }
        }
        throw new IllegalArgumentException("state " + state + " has no transition for " + read);
    }
}
