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

    private final LongInterner situations = new LongInterner();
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
        for (int start : starts) {
            situations.intern(LongInterner.pair(initial, start));
        }
        for (int situation = 0; situation < situations.size(); situation++) {
            firstEdge.add(targets.size());
            int vertex = vertex(situation);
            int past = past(situation);
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                budget.tick();
                if (filter.keeps(vertex, past, edge)) {
                    int step = pasts.step(past, arenaEdge.applyAsInt(edge));
                    targets.add(situations.intern(LongInterner.pair(pasts.after(step), graph.target(edge))));
                    arenaEdges.add(arenaEdge.applyAsInt(edge));
                    labelIds.add(pasts.labelId(step));
                }
            }
            budget.checkSize("the product of the arena and the objectives", situations.size(), targets.size());
        }
        firstEdge.add(targets.size());
    }

    int vertex(int situation) {
        return situations.low(situation);
    }

    int past(int situation) {
        return situations.high(situation);
    }

    /** The situation, or -1 if it was not met. */
    int find(int vertex, int past) {
        return situations.find(LongInterner.pair(past, vertex));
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
        return situations.size();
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
