package agon.solver.regular;

import java.util.List;
import java.util.Map;

/**
 * What a memory state stands for.
 *
 * @param seen the {@code reach} targets that have occurred
 * @param automatonStates where each of the objective's automata is
 * @param awaited what the player is waiting for, the most urgent first; any atom of a list ends that wait
 */
public record Recollection(List<Atom> seen, Map<Automaton, Integer> automatonStates, List<List<Atom>> awaited) {}
