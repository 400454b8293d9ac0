package agon.solver.check.counters;

import static agon.solver.check.counters.Faults.require;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Takes the plays of one counter, vertex by vertex, with its values wound round a period. An edge's <em>turn</em> is 1 or
 * -1 where it passes the period's end upwards or downwards. The counter cannot sink for ever, so an endless play whose
 * largest recurring priority is odd has a closed walk with that priority whose turns add up to 0 or more. This rules out
 * such walks. Some of them are no plays, so it may reject strategies that win.
 */
final class WindingCheck {
    private final Budget budget;
    private final IntList firstEdge = new IntList();
    private final IntList source = new IntList();
    private final IntList target = new IntList();
    private final IntList priority = new IntList();
    private final IntList turn = new IntList();

    WindingCheck(Budget budget) {
        this.budget = budget;
        firstEdge.add(0);
    }

    void addEdge(int to, int itsPriority, int itsTurn) {
        source.add(firstEdge.size() - 1);
        target.add(to);
        priority.add(itsPriority);
        turn.add(itsTurn);
    }

    void endVertex() {
        firstEdge.add(target.size());
    }

    /** Each round removes edges that lie on no such walk. */
    void verify() {
        Graph graph = Graph.of(firstEdge.toArray(), target.toArray());
        BitSet alive = new BitSet();
        alive.set(0, target.size());
        while (!alive.isEmpty()) {
            int before = alive.cardinality();
            BitSet odd = prune(graph, alive);
            int[] height = heights(graph, odd);
            odd.stream()
                    .filter(edge -> height[source.get(edge)] + turn.get(edge) < height[target.get(edge)])
                    .forEach(alive::clear);
            require(alive.cardinality() < before, "a strategy allows a cycle that its player loses");
        }
    }

    /** Removes the edges on no cycle, and those above each component's odd priorities. Gives the components that had none above. */
    private BitSet prune(Graph graph, BitSet alive) {
        Components components = Components.of(graph, alive::get, budget);
        int[] top = new int[components.count()];
        int[] topOdd = new int[components.count()];
        Arrays.fill(topOdd, -1);
        for (int edge = alive.nextSetBit(0); edge >= 0; edge = alive.nextSetBit(edge + 1)) {
            budget.tick();
            int component = components.componentOf(source.get(edge));
            int own = priority.get(edge);
            if (component != components.componentOf(target.get(edge))) {
                alive.clear(edge);
            } else {
                top[component] = Math.max(top[component], own);
                topOdd[component] = Math.max(topOdd[component], own % 2 == 1 ? own : -1);
            }
        }
        BitSet odd = new BitSet();
        for (int edge = alive.nextSetBit(0); edge >= 0; edge = alive.nextSetBit(edge + 1)) {
            budget.tick();
            int component = components.componentOf(source.get(edge));
            alive.set(edge, priority.get(edge) <= topOdd[component]);
            odd.set(edge, top[component] == topOdd[component]);
        }
        return odd;
    }

    /** The most turns on a path of these edges into each vertex. A cycle that gains turns would pay for any detour. */
    private int[] heights(Graph graph, BitSet edges) {
        int n = graph.vertexCount();
        int[] height = new int[n];
        int[] parent = new int[n];
        Arrays.fill(parent, -1);
        boolean[] open = new boolean[n];
        IntList wave = new IntList();
        edges.stream().filter(edge -> turn.get(edge) > 0).map(source::get).forEach(wave::add);
        for (int gains = 0; !wave.isEmpty(); ) {
            IntList next = new IntList();
            for (int vertex : wave.toArray()) {
                open[vertex] = false;
                for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                    budget.tick();
                    int to = graph.target(edge);
                    if (edges.get(edge) && height[vertex] + turn.get(edge) > height[to]) {
                        height[to] = height[vertex] + turn.get(edge);
                        parent[to] = vertex;
                        gains++;
                        if (!open[to]) {
                            open[to] = true;
                            next.add(to);
                        }
                    }
                }
            }
            if (gains >= n) {
                gains = 0;
                require(isForest(parent), "a strategy allows a climb that its player loses");
            }
            wave = next;
        }
        return height;
    }

    private boolean isForest(int[] parent) {
        int[] walk = new int[parent.length];
        for (int start = 0; start < parent.length; start++) {
            budget.tick();
            int vertex = start;
            for (; vertex >= 0 && walk[vertex] == 0; vertex = parent[vertex]) {
                walk[vertex] = start + 1;
            }
            if (vertex >= 0 && walk[vertex] == start + 1) {
                return false;
            }
        }
        return true;
    }
}
