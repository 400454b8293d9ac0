package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The nondeterministic Büchi automaton that accepts the paths of a graph whose largest recurring priority is odd. It waits
 * in layer 0, and at some edge of an odd priority p guesses that nothing larger follows; it then stays among the cycles
 * without larger priorities, in the layer of p, and accepts at each p. The priorities should be {@link Ranks}.
 */
final class RejectingRuns {
    /** Takes the transitions for one edge. */
    interface Transitions {
        void add(int layer, boolean accepting);
    }

    private final Graph graph;
    private final IntUnaryOperator priority;
    /** By layer, from 1. */
    private final Components[] cycles;

    RejectingRuns(Graph graph, IntUnaryOperator priority, Budget budget) {
        this.graph = graph;
        this.priority = priority;
        int largest = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            largest = Math.max(largest, priority.applyAsInt(edge));
        }
        cycles = new Components[(largest + 1) / 2];
        Arrays.setAll(cycles, i -> Components.of(graph, edge -> priority.applyAsInt(edge) <= 2 * i + 1, budget));
    }

    int layerCount() {
        return cycles.length + 1;
    }

    /** Tells in which layers the automaton can be after the edge. */
    void follow(int layer, int source, int edge, Transitions transitions) {
        int shown = priority.applyAsInt(edge);
        if (layer == 0) {
            transitions.add(0, false);
            if (shown % 2 == 1) {
                transitions.add((shown + 1) / 2, false);
            }
        } else if (shown < 2 * layer
                && cycles[layer - 1].componentOf(source) == cycles[layer - 1].componentOf(graph.target(edge))) {
            transitions.add(layer, shown == 2 * layer - 1);
        }
    }
}
