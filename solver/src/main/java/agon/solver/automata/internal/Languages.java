package agon.solver.automata.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.util.BitSet;
import java.util.List;

/** Emptiness of parity automata, and equivalence of deterministic ones. */
final class Languages {
    /** The effort is the number of pairs of transitions that were compared. */
    record Comparison(boolean equal, long effort) {}

    private final IntList leftPriority = new IntList();
    private final IntList rightPriority = new IntList();
    private final Graph product;
    private final Budget budget;
    private long effort;

    /** The product, explored from the given pairs of states. */
    private Languages(SymbolicAutomaton left, SymbolicAutomaton right, LongInterner pairs) {
        budget = left.budget();
        IntList first = new IntList();
        IntList targets = new IntList();
        for (int pair = 0; pair < pairs.size(); pair++) {
            first.add(targets.size());
            int p = pairs.high(pair);
            int q = pairs.low(pair);
            for (int e = left.firstEdge(p); e < left.endEdge(p); e++) {
                for (int f = right.firstEdge(q); f < right.endEdge(q); f++) {
                    effort++;
                    if (left.bdd().and(left.guard(e), right.guard(f)) != Bdd.FALSE) {
                        targets.add(pairs.intern(LongInterner.pair(left.target(e), right.target(f))));
                        leftPriority.add(left.priority(e));
                        rightPriority.add(right.priority(f));
                    }
                }
            }
        }
        first.add(targets.size());
        product = Graph.of(first.toArray(), targets.toArray());
    }

    /** The states from which an accepting cycle can be reached. */
    static BitSet nonEmpty(Graph graph, Cycles cycles, Budget budget) {
        Components components = Components.of(graph, budget);
        BitSet good = new BitSet();
        for (int[] cycle : cycles.maximal()) {
            good.set(
                    components.componentOf(cycles.source(cycle[0])),
                    !cycles.accepting(cycle).isEmpty());
        }
        BitSet states = new BitSet();
        for (int component = 0; component < components.count(); component++) {
            int[] members = components.members(component);
            for (int state : members) {
                for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
                    budget.tick();
                    if (good.get(components.componentOf(graph.target(edge)))) {
                        good.set(component);
                    }
                }
            }
            for (int state : members) {
                states.set(state, good.get(component));
            }
        }
        return states;
    }

    static Comparison compare(SymbolicAutomaton left, SymbolicAutomaton right) {
        LongInterner start = new LongInterner();
        start.intern(LongInterner.pair(0, 0));
        Languages both = new Languages(left, right, start);
        return new Comparison(!both.differing(0).get(0) && !both.differing(1).get(0), both.effort);
    }

    /** For each state, the first state with the same language. */
    static int[] classes(SymbolicAutomaton automaton) {
        int n = automaton.vertexCount();
        LongInterner all = new LongInterner();
        for (int pair = 0; pair < n * n; pair++) {
            all.intern(LongInterner.pair(pair / n, pair % n));
        }
        BitSet more = new Languages(automaton, automaton, all).differing(0);
        int[] classes = new int[n];
        for (int state = 0; state < n; state++) {
            while (more.get(state * n + classes[state]) || more.get(classes[state] * n + state)) {
                classes[state]++;
            }
        }
        return classes;
    }

    /** The pairs from which some word is accepted only on the left (shift 0), or only on the right (shift 1). */
    private BitSet differing(int shift) {
        Cycles cycles = new Cycles(
                product,
                List.of(edge -> leftPriority.get(edge) + shift, edge -> rightPriority.get(edge) + 1 - shift),
                budget);
        return nonEmpty(product, cycles, budget);
    }
}
