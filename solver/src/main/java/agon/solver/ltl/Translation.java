package agon.solver.ltl;

import agon.solver.regular.Automaton;
import agon.solver.regular.Objective;
import java.util.List;

/**
 * A formula as an objective: a Boolean combination of {@code reach}, {@code inf} and the automata of its parts.
 *
 * @param parts one for each automaton of the objective
 */
public record Translation(Formula formula, Objective objective, List<Part> parts) {
    /**
     * A formula with its deterministic parity automaton.
     *
     * @param remaining for each state, what the rest of the play must satisfy; empty if the formula looks back, or if
     *     the automaton is too large for this to be read
     */
    public record Part(Formula formula, Automaton automaton, List<Formula> remaining) {
        public Part {
            remaining = List.copyOf(remaining);
        }
    }

    public Translation {
        parts = List.copyOf(parts);
    }
}
