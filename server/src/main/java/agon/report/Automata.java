package agon.report;

import agon.language.lowering.Vocabulary;
import agon.solver.regular.Automaton;
import java.util.List;

/**
 * The automata of an objective, as a reader is shown them.
 *
 * @param caption what they accept, and how they make up the objective
 */
public record Automata(List<Named> automata, Vocabulary vocabulary, String caption) {
    /** Each state has a name, and a meaning that may be empty. */
    public record Named(String name, Automaton automaton, List<String> states, List<String> meanings) {}
}
