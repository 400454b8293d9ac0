package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * A strongly connected part of the graph of plays, with at least one edge.
 *
 * @param node a node of the graph of plays in this piece: the one numbered 0 here
 * @param edges the number of each edge in the graph of plays
 * @param steps the step of {@link Histories} that each edge takes
 */
record Piece(Graph graph, int node, int[] edges, int[] steps) {
    /** The pieces of the whole graph, except those at which the opponent has already lost. */
    static List<Piece> of(Plays plays, IntPredicate worthSearching, Budget budget) {
        return split(plays, edge -> true, worthSearching, edge -> edge, plays::step, plays, budget);
    }

    /** The pieces that remain when only the edges that take certain steps are kept. */
    List<Piece> keeping(IntPredicate keepsStep, Plays plays, Budget budget) {
        return split(
                graph,
                edge -> keepsStep.test(steps[edge]),
                v -> true,
                edge -> edges[edge],
                (v, edge) -> steps[edge],
                plays,
                budget);
    }

    private static List<Piece> split(
            Graph graph,
            IntPredicate keepsEdge,
            IntPredicate keepsComponentOf,
            IntUnaryOperator edgeOfPlays,
            IntBinaryOperator stepOf,
            Plays plays,
            Budget budget) {
        Components components = Components.of(graph, keepsEdge, budget);
        int[] position = new int[graph.vertexCount()];
        List<Piece> pieces = new ArrayList<>();
        IntList first = new IntList();
        IntList targets = new IntList();
        IntList edges = new IntList();
        IntList steps = new IntList();
        for (int component = 0; component < components.count(); component++) {
            int size = keepsComponentOf.test(components.member(component, 0)) ? components.size(component) : 0;
            for (int i = 0; i < size; i++) {
                position[components.member(component, i)] = i;
            }
            int node = -1;
            for (int i = 0; i < size; i++) {
                budget.tick();
                int vertex = components.member(component, i);
                first.add(targets.size());
                for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                    int target = graph.target(edge);
                    if (components.componentOf(target) == component && keepsEdge.test(edge)) {
                        targets.add(position[target]);
                        edges.add(edgeOfPlays.applyAsInt(edge));
                        steps.add(stepOf.applyAsInt(vertex, edge));
                        node = position[target] == 0 ? plays.target(edges.last()) : node;
                    }
                }
            }
            first.add(targets.size());
            if (!targets.isEmpty()) {
                pieces.add(new Piece(
                        Graph.of(first.toArray(), targets.toArray()), node, edges.toArray(), steps.toArray()));
            }
            first.clear();
            targets.clear();
            edges.clear();
            steps.clear();
        }
        return pieces;
    }
}
