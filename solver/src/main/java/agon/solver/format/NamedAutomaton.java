package agon.solver.format;

import agon.solver.regular.Automaton;
import java.util.List;

/**
 * A deterministic automaton with the names that a file gives to its parts.
 *
 * @param propositions the colours that the guards read
 * @param colours the colours on the transitions, which the acceptance condition reads
 * @param numbers the names of the transitions' numbers from 1 on; number 0 has none
 */
public record NamedAutomaton(
        Automaton automaton,
        List<String> states,
        List<String> propositions,
        List<String> colours,
        List<String> numbers) {}
