package agon.solver.automata;

import agon.solver.core.Label;
import agon.solver.regular.ColourFormula;
import java.util.List;

/** A nondeterministic Büchi automaton that reads sets of colours. State 0 is initial. */
public final class BuchiAutomaton implements Nondeterministic<Label> {
    /** May be taken when the letter satisfies the guard. */
    public record Transition(ColourFormula guard, int target, boolean accepting) {}

    private final List<List<Transition>> transitions;

    public BuchiAutomaton(List<List<Transition>> transitions) {
        this.transitions = transitions.stream().map(List::copyOf).toList();
    }

    @Override
    public int stateCount() {
        return transitions.size();
    }

    @Override
    public int initial() {
        return 0;
    }

    public List<Transition> transitions(int state) {
        return transitions.get(state);
    }

    @Override
    public void successors(int state, Label letter, Successors successors) {
        for (Transition transition : transitions.get(state)) {
            if (transition.guard().holds(letter)) {
                successors.add(transition.target(), transition.accepting());
            }
        }
    }
}
