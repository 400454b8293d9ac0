package agon.solver.automata.internal;

import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Components;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Makes a deterministic parity automaton smaller. The result has the fewest priorities. It has the fewest states if the
 * language is weak, as every Boolean combination of safety languages is; in general that problem is NP-complete.
 */
public final class Reduction {
    /** How many pairs of transitions may be compared in search of states to merge. */
    private static final long EFFORT = 400_000;

    private static final int ACCEPT = -2;
    private static final int REJECT = -1;

    private Reduction() {}

    public static SymbolicAutomaton of(SymbolicAutomaton automaton) {
        SymbolicAutomaton current = withSinks(automaton);
        if (!isWeak(current)) {
            current = tidied(tidied(current));
            current = tidied(merged(current));
        }
        return isWeak(current) ? leastWeak(current) : current;
    }

    /** Whether no component has both an accepting and a rejecting cycle. */
    public static boolean isWeak(SymbolicAutomaton automaton) {
        Cycles cycles = Cycles.of(automaton);
        return cycles.maximal().stream()
                .allMatch(
                        cycle -> (cycles.accepts(cycle) ? cycles.rejecting(cycle) : cycles.accepting(cycle)).isEmpty());
    }

    private static SymbolicAutomaton tidied(SymbolicAutomaton automaton) {
        return CycleDecomposition.toParity(automaton, Cycles.of(automaton)).bisimulationQuotient();
    }

    /** Replaces the states that accept nothing by one sink, and those that accept everything by another. */
    private static SymbolicAutomaton withSinks(SymbolicAutomaton automaton) {
        BitSet accepts = Languages.nonEmpty(automaton, Cycles.of(automaton), automaton.budget());
        BitSet rejects = Languages.nonEmpty(automaton, Cycles.of(automaton.complement()), automaton.budget());
        int[] image = new int[automaton.vertexCount()];
        Arrays.setAll(image, state -> !accepts.get(state) ? REJECT : rejects.get(state) ? state : ACCEPT);
        return SymbolicAutomaton.explore(
                automaton.bdd(),
                automaton.budget(),
                image[0],
                state -> state == ACCEPT ? Bdd.TRUE : state == REJECT ? Bdd.FALSE : automaton.meaning(state),
                (state, row) -> {
                    if (state < 0) {
                        row.add(Bdd.TRUE, state, state == ACCEPT ? 2 : 1);
                        return;
                    }
                    for (int edge = automaton.firstEdge(state); edge < automaton.endEdge(state); edge++) {
                        row.add(automaton.guard(edge), image[automaton.target(edge)], automaton.priority(edge));
                    }
                });
    }

    /** Löding's minimisation: once the states on no cycle have the right verdict, it is that of finite automata. */
    private static SymbolicAutomaton leastWeak(SymbolicAutomaton automaton) {
        Components components = Components.of(automaton, automaton.budget());
        Cycles cycles = Cycles.of(automaton);
        int[] verdict = new int[components.count()];
        Arrays.fill(verdict, -1);
        for (int[] cycle : cycles.maximal()) {
            verdict[components.componentOf(cycles.source(cycle[0]))] = cycles.accepts(cycle) ? 0 : 1;
        }
        int[] level = new int[components.count()];
        for (int component = 0; component < level.length; component++) {
            for (int state : components.members(component)) {
                for (int edge = automaton.firstEdge(state); edge < automaton.endEdge(state); edge++) {
                    level[component] =
                            Math.max(level[component], level[components.componentOf(automaton.target(edge))]);
                }
            }
            if (verdict[component] >= 0 && level[component] % 2 != verdict[component]) {
                level[component]++;
            }
        }
        return automaton
                .withPriorities(edge -> 2 - level[components.componentOf(cycles.source(edge))] % 2)
                .bisimulationQuotient();
    }

    /** Puts one state in the place of another with the same language, wherever that keeps the language. */
    private static SymbolicAutomaton merged(SymbolicAutomaton automaton) {
        int n = automaton.vertexCount();
        long effort = EFFORT - (long) automaton.edgeCount() * automaton.edgeCount();
        if (effort < 0 || n == 1) {
            return automaton;
        }
        int[] language = Languages.classes(automaton);
        int[] substitute = new int[n];
        Arrays.setAll(substitute, state -> state);
        SymbolicAutomaton best = automaton;
        for (int dropped = n - 1; dropped >= 0; dropped--) {
            for (int kept = 0; kept < n && substitute[dropped] == dropped && effort >= 0; kept++) {
                if (kept == dropped || language[kept] != language[dropped] || substitute[kept] != kept) {
                    continue;
                }
                int[] tried = substitute.clone();
                for (int state = 0; state < n; state++) {
                    tried[state] = tried[state] == dropped ? kept : tried[state];
                }
                SymbolicAutomaton candidate = automaton.redirected(state -> tried[state]);
                Languages.Comparison comparison = Languages.compare(best, candidate);
                effort -= comparison.effort();
                if (comparison.equal()) {
                    substitute = tried;
                    best = candidate;
                }
            }
        }
        return best;
    }
}
