package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A graph together with the {@link Pasts} of its plays. A <em>situation</em> is a vertex and a past; those of the starts
 * come first. If edges are filtered out, there may be dead ends.
 */
final class Situations implements Graph {
    /** Whether to keep an edge of a vertex after this past. */
    interface Filter {
        Filter NONE = (vertex, past, edge) -> true;

        boolean keeps(int vertex, int past, int edge);
    }

    private final int initial;
    /** The situations with the initial past, plus one, by vertex. Most objectives never leave that past. */
    private final int[] withInitialPast;

    private final LongInterner withLaterPast = new LongInterner();
    private final IntList laterSituations = new IntList();
    private final IntList vertices = new IntList();
    private final IntList pastOf = new IntList();
    private final IntList firstEdge = new IntList();
    private final IntList targets = new IntList();
    private final IntList arenaEdges = new IntList();
    private final IntList labelIds = new IntList();

    /**
     * Explores what the starts lead to.
     *
     * @param arenaEdge the edge of the game's arena that an edge of the graph stands for
     */
    Situations(
            Graph graph,
            IntUnaryOperator arenaEdge,
            Pasts pasts,
            int[] starts,
            int initial,
            Filter filter,
            Budget budget) {
        this.initial = initial;
        withInitialPast = new int[graph.vertexCount()];
        budget.tick(withInitialPast.length / 16);
        for (int start : starts) {
            intern(start, initial);
        }
        for (int situation = 0; situation < vertices.size(); situation++) {
            firstEdge.add(targets.size());
            int vertex = vertex(situation);
            int past = past(situation);
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                budget.tick();
                if (filter.keeps(vertex, past, edge)) {
                    int step = pasts.step(past, arenaEdge.applyAsInt(edge));
                    targets.add(intern(graph.target(edge), pasts.after(step)));
                    arenaEdges.add(arenaEdge.applyAsInt(edge));
                    labelIds.add(pasts.labelId(step));
                }
            }
            budget.checkSize("the product of the arena and the objectives", vertices.size(), targets.size());
        }
        firstEdge.add(targets.size());
    }

    int vertex(int situation) {
        return vertices.get(situation);
    }

    int past(int situation) {
        return pastOf.get(situation);
    }

    /** The situation, or -1 if it was not met. */
    int find(int vertex, int past) {
        if (past == initial) {
            return withInitialPast[vertex] - 1;
        }
        int later = withLaterPast.find(LongInterner.pair(past, vertex));
        return later < 0 ? -1 : laterSituations.get(later);
    }

    private int intern(int vertex, int past) {
        int known = find(vertex, past);
        if (known >= 0) {
            return known;
        }
        if (past == initial) {
            withInitialPast[vertex] = vertices.size() + 1;
        } else {
            withLaterPast.intern(LongInterner.pair(past, vertex));
            laterSituations.add(vertices.size());
        }
        vertices.add(vertex);
        pastOf.add(past);
        return vertices.size() - 1;
    }

    int arenaEdge(int edge) {
        return arenaEdges.get(edge);
    }

    List<Integer> arenaEdges(List<Integer> edges) {
        return edges.stream().map(this::arenaEdge).toList();
    }

    /** The id, in {@link Pasts}, of the edge's new label. */
    int labelId(int edge) {
        return labelIds.get(edge);
    }

    @Override
    public int vertexCount() {
        return vertices.size();
    }

    @Override
    public int firstEdge(int situation) {
        return firstEdge.get(situation);
    }

    @Override
    public int endEdge(int situation) {
        return firstEdge.get(situation + 1);
    }

    @Override
    public int target(int edge) {
        return targets.get(edge);
    }
}
