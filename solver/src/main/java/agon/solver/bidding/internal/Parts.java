package agon.solver.bidding.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Predecessors;
import java.util.BitSet;

/** A graph cut into its strongly connected components, which are numbered bottom first and solved in that order. */
final class Parts {
    final Graph graph;
    final Predecessors entering;

    private final Components components;
    private final int[] index;
    private final BitSet cyclic = new BitSet();
    private final BitSet leaking = new BitSet();

    Parts(Graph graph, Budget budget) {
        this.graph = graph;
        components = Components.of(graph, budget);
        entering = new Predecessors(graph);
        index = new int[graph.vertexCount()];
        int[] placed = new int[components.count()];
        for (int vertex = 0; vertex < index.length; vertex++) {
            budget.tick();
            int part = of(vertex);
            index[vertex] = placed[part]++;
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                (of(graph.target(edge)) == part ? cyclic : leaking).set(part);
            }
        }
    }

    int count() {
        return components.count();
    }

    int of(int vertex) {
        return components.componentOf(vertex);
    }

    /** In ascending order. */
    int[] members(int part) {
        return components.members(part);
    }

    /** Where the vertex stands among the members of its part. */
    int index(int vertex) {
        return index[vertex];
    }

    boolean isCyclic(int part) {
        return cyclic.get(part);
    }

    boolean isBottom(int part) {
        return !leaking.get(part);
    }

    int cyclicCount() {
        return cyclic.cardinality();
    }

    /** The targets of the edges that leave the part, with repetitions. */
    int[] exits(int[] members) {
        IntList exits = new IntList();
        for (int vertex : members) {
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                if (of(graph.target(edge)) != of(vertex)) {
                    exits.add(graph.target(edge));
                }
            }
        }
        return exits.toArray();
    }
}
