package agon.language.validation;

import agon.language.ast.Vertex;
import agon.language.lowering.BuiltArena;
import agon.language.syntax.Spans;
import agon.language.text.Problems;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.IntList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Warns of the lines of an arena that no play from its initial vertex gets to. */
final class UnreachableVertices {
    private UnreachableVertices() {}

    static void check(BuiltArena arena, Problems problems, Budget budget) {
        if (arena.initial().isEmpty()) {
            return;
        }
        int initial = arena.initial().getAsInt();
        Graph graph = arena.graph();
        Set<Vertex> unreached = new LinkedHashSet<>(arena.rules().syntax().getVertices());
        BitSet seen = new BitSet();
        IntList queue = new IntList();
        seen.set(initial);
        queue.add(initial);
        for (int i = 0; i < queue.size() && !unreached.isEmpty(); i++) {
            budget.tick();
            int vertex = queue.get(i);
            unreached.remove(arena.declaration(vertex));
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                if (!seen.get(graph.target(edge))) {
                    seen.set(graph.target(edge));
                    queue.add(graph.target(edge));
                }
            }
        }
        String ending = " be reached from the initial vertex " + Words.quote(arena.name(initial)) + ".";
        for (Vertex vertex : unreached) {
            String name = Words.quote(vertex.getName());
            problems.warning(
                    Spans.ofName(vertex),
                    (vertex.getParameters().isEmpty() ? name + " cannot" : "No instance of " + name + " can") + ending);
        }
    }
}
