package agon.solver.check.bidding;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The strongly connected components of a graph that no edge leaves. */
final class Bottoms {
    final Components components;
    private final BitSet left = new BitSet();

    Bottoms(Graph graph, Budget budget) {
        components = Components.of(graph, budget);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            budget.tick();
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                if (components.componentOf(graph.target(edge)) != components.componentOf(vertex)) {
                    left.set(components.componentOf(vertex));
                }
            }
        }
    }

    boolean contain(int vertex) {
        return !left.get(components.componentOf(vertex));
    }

    List<int[]> all() {
        return IntStream.range(0, components.count())
                .filter(component -> !left.get(component))
                .mapToObj(components::members)
                .toList();
    }
}
