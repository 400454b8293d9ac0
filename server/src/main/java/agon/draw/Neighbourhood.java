package agon.draw;

import agon.report.Board;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chooses the vertices to draw: all of a small arena, and of a large one those near a centre. */
public final class Neighbourhood {
    /** More edges than this for each vertex allowed can neither be read nor be laid out in good time. */
    static final int EDGES_PER_VERTEX = 4;

    /** Each step backwards scans the whole arena. */
    private static final int MAX_STEPS_BACK = 6;

    private final Graph graph;
    private final Budget budget;
    private final List<Integer> chosen = new ArrayList<>();
    private final Map<Integer, Integer> places = new HashMap<>();

    private Neighbourhood(Graph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
    }

    public static boolean fits(Board board, int limit) {
        return board.vertexCount() <= limit && board.edgeCount() <= (long) EDGES_PER_VERTEX * limit;
    }

    /** At most so many vertices: the centre, its successors, some predecessors, and then what lies further ahead. */
    static List<Integer> of(Board board, int centre, int limit, Budget budget) {
        if (fits(board, limit)) {
            return board.vertices().boxed().toList();
        }
        Neighbourhood near = new Neighbourhood(board.arena(), budget);
        near.add(centre, limit);
        near.addSuccessors(centre, limit);
        int ahead = near.chosen.size();
        near.addPredecessors(1, Math.min(limit, ahead + limit / 6));
        List<Integer> queue = new ArrayList<>(near.chosen.subList(0, ahead));
        for (int i = 1; i < queue.size() && near.chosen.size() < limit; i++) {
            int known = near.chosen.size();
            near.addSuccessors(queue.get(i), limit);
            queue.addAll(near.chosen.subList(known, near.chosen.size()));
        }
        for (int step = 0; step < MAX_STEPS_BACK; step++) {
            near.addPredecessors(near.chosen.size(), limit);
        }
        return near.chosen.subList(0, Math.max(ahead, near.longestPrefix((long) EDGES_PER_VERTEX * limit)));
    }

    private void add(int vertex, int limit) {
        if (chosen.size() < limit && places.putIfAbsent(vertex, chosen.size()) == null) {
            chosen.add(vertex);
        }
    }

    private void addSuccessors(int vertex, int limit) {
        for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
            budget.tick();
            add(graph.target(edge), limit);
        }
    }

    /** Adds predecessors of the first few vertices chosen. */
    private void addPredecessors(int first, int limit) {
        BitSet targets = new BitSet();
        chosen.subList(0, first).forEach(targets::set);
        for (int vertex = 0; vertex < graph.vertexCount() && chosen.size() < limit; vertex++) {
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                budget.tick();
                if (targets.get(graph.target(edge))) {
                    add(vertex, limit);
                }
            }
        }
    }

    /** How many of the vertices chosen have at most so many edges among them. */
    private int longestPrefix(long maxEdges) {
        int[] added = new int[chosen.size()];
        for (int place = 0; place < added.length; place++) {
            int vertex = chosen.get(place);
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                budget.tick();
                Integer other = places.get(graph.target(edge));
                if (other != null) {
                    added[Math.max(place, other)]++;
                }
            }
        }
        int length = 0;
        for (long edges = 0; length < added.length && edges + added[length] <= maxEdges; length++) {
            edges += added[length];
        }
        return length;
    }
}
