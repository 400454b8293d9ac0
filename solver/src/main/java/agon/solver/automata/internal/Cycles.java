package agon.solver.automata.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The cycles of a graph under a conjunction of parity conditions. A cycle is a strongly connected set of edges, given
 * as an ascending array.
 */
final class Cycles {
    private final Graph graph;
    private final List<IntUnaryOperator> conditions;
    private final Budget budget;
    private final int[] sources;
    private final int[] localNumber;

    /** Each condition gives the priority of an edge. */
    Cycles(Graph graph, List<IntUnaryOperator> conditions, Budget budget) {
        this.graph = graph;
        this.conditions = conditions;
        this.budget = budget;
        sources = new int[graph.edgeCount()];
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            Arrays.fill(sources, graph.firstEdge(vertex), graph.endEdge(vertex), vertex);
        }
        localNumber = new int[graph.vertexCount()];
        Arrays.fill(localNumber, -1);
    }

    static Cycles of(SymbolicAutomaton automaton) {
        return new Cycles(automaton, List.of(automaton::priority), automaton.budget());
    }

    int source(int edge) {
        return sources[edge];
    }

    List<int[]> maximal() {
        return within(IntStream.range(0, sources.length).toArray(), edge -> true);
    }

    boolean accepts(int[] cycle) {
        return conditions.stream().allMatch(condition -> top(cycle, condition) % 2 == 0);
    }

    /** The maximal accepting cycles within a cycle. They are disjoint. */
    List<int[]> accepting(int[] cycle) {
        return satisfying(cycle, conditions);
    }

    /** The maximal rejecting cycles within a cycle. */
    List<int[]> rejecting(int[] cycle) {
        List<int[]> found = new ArrayList<>();
        for (IntUnaryOperator condition : conditions) {
            found.addAll(satisfying(cycle, List.of(edge -> condition.applyAsInt(edge) + 1)));
        }
        if (conditions.size() == 1) {
            return found;
        }
        found.sort(Comparator.comparingInt(edges -> -edges.length));
        List<int[]> maximal = new ArrayList<>();
        for (int[] candidate : found) {
            budget.tick(maximal.size() + candidate.length);
            if (maximal.stream()
                    .noneMatch(larger ->
                            Arrays.stream(candidate).allMatch(edge -> Arrays.binarySearch(larger, edge) >= 0))) {
                maximal.add(candidate);
            }
        }
        return maximal;
    }

    private List<int[]> satisfying(int[] whole, List<IntUnaryOperator> wanted) {
        List<int[]> found = new ArrayList<>();
        Deque<int[]> open = new ArrayDeque<>();
        open.add(whole);
        while (!open.isEmpty()) {
            int[] cycle = open.remove();
            IntUnaryOperator broken = wanted.stream()
                    .filter(condition -> top(cycle, condition) % 2 == 1)
                    .findFirst()
                    .orElse(null);
            if (broken == null) {
                found.add(cycle);
            } else {
                int top = top(cycle, broken);
                open.addAll(within(cycle, edge -> broken.applyAsInt(edge) < top));
            }
        }
        return found;
    }

    private int top(int[] cycle, IntUnaryOperator condition) {
        budget.tick(cycle.length);
        int top = 0;
        for (int edge : cycle) {
            top = Math.max(top, condition.applyAsInt(edge));
        }
        return top;
    }

    /** The maximal cycles among the edges that are kept, in time linear in the number of edges given. */
    private List<int[]> within(int[] given, IntPredicate keeps) {
        int[] edges = Arrays.stream(given).filter(keeps).toArray();
        IntList first = new IntList();
        for (int i = 0; i < edges.length; i++) {
            if (localNumber[sources[edges[i]]] < 0) {
                localNumber[sources[edges[i]]] = first.size();
                first.add(i);
            }
        }
        int outside = first.size();
        first.growTo(outside + 2, edges.length);
        int[] targets = Arrays.stream(edges)
                .map(edge -> localNumber[graph.target(edge)])
                .map(local -> local < 0 ? outside : local)
                .toArray();
        for (int edge : edges) {
            localNumber[sources[edge]] = -1;
        }
        Components components = Components.of(Graph.of(first.toArray(), targets), budget);
        List<int[]> cycles = new ArrayList<>();
        for (int component = 0; component < components.count(); component++) {
            IntList inside = new IntList();
            for (int vertex : components.members(component)) {
                for (int i = first.get(vertex); i < first.get(vertex + 1); i++) {
                    budget.tick();
                    if (components.componentOf(targets[i]) == component) {
                        inside.add(edges[i]);
                    }
                }
            }
            if (!inside.isEmpty()) {
                cycles.add(inside.toArray());
            }
        }
        return cycles;
    }
}
