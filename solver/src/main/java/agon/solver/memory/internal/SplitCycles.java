package agon.solver.memory.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/** Finds the cycles on which two parity conditions disagree: the least of one priority is even, of the other odd. */
final class SplitCycles {
    /** As the second priority of an edge: a cycle needs some other edge. */
    static final int NONE = Integer.MAX_VALUE - 1;

    private SplitCycles() {}

    /** The edges of strongly connected sets that are such cycles. Every such cycle lies within one of the sets. */
    static BitSet of(Graph graph, IntUnaryOperator even, IntUnaryOperator odd, Budget budget) {
        BitSet alive = new BitSet();
        alive.set(0, graph.edgeCount());
        BitSet found = new BitSet();
        while (!alive.isEmpty()) {
            Components components = Components.of(graph, alive::get, budget);
            int[] leastEven = new int[components.count()];
            int[] leastOdd = new int[components.count()];
            Arrays.fill(leastEven, NONE);
            Arrays.fill(leastOdd, NONE);
            budget.tick(graph.edgeCount());
            for (int node = 0; node < graph.vertexCount(); node++) {
                int component = components.componentOf(node);
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    if (components.componentOf(graph.target(edge)) != component) {
                        alive.clear(edge);
                    } else if (alive.get(edge)) {
                        leastEven[component] = Math.min(leastEven[component], even.applyAsInt(edge));
                        leastOdd[component] = Math.min(leastOdd[component], odd.applyAsInt(edge));
                    }
                }
            }
            for (int edge = alive.nextSetBit(0); edge >= 0; edge = alive.nextSetBit(edge + 1)) {
                int component = components.componentOf(graph.target(edge));
                boolean evenFails = leastEven[component] % 2 != 0;
                boolean oddFails = leastOdd[component] % 2 == 0;
                if (!evenFails && !oddFails) {
                    found.set(edge);
                    alive.clear(edge);
                } else if (evenFails && even.applyAsInt(edge) == leastEven[component]
                        || oddFails && odd.applyAsInt(edge) == leastOdd[component]) {
                    alive.clear(edge);
                }
            }
        }
        return found;
    }
}
