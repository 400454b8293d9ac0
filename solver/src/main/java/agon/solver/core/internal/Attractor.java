package agon.solver.core.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The vertices from which a player can force a target edge or a target vertex (chapter 1). Targets can be added at any
 * time; all the growth together takes linear time.
 *
 * <p>An edge is good if it is a target or ends in the attractor. The player's vertex joins with one good edge, the
 * opponent's when all its edges are good.
 */
public final class Attractor {
    private final Arena arena;
    private final Predecessors predecessors;
    private final Budget budget;
    /** How many more good edges a vertex needs; 0 once it has joined. */
    private final int[] missing;

    private final int[] move;
    private final BitSet targetEdges = new BitSet();
    private final IntList members = new IntList();
    private int expanded;

    public Attractor(Arena arena, Predecessors predecessors, Player player, Budget budget) {
        this.arena = arena;
        this.predecessors = predecessors;
        this.budget = budget;
        missing = new int[arena.vertexCount()];
        move = new int[arena.vertexCount()];
        Arrays.fill(move, Strategy.ANY_EDGE);
        for (int vertex = 0; vertex < missing.length; vertex++) {
            missing[vertex] = arena.owner(vertex) == player ? 1 : arena.endEdge(vertex) - arena.firstEdge(vertex);
        }
    }

    /** Makes targets of the edges that pass the test. Call this at most once, before the first {@link #grow}. */
    public void addEdges(IntPredicate isTarget) {
        for (int vertex = 0; vertex < missing.length; vertex++) {
            budget.tick();
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                if (isTarget.test(edge)) {
                    targetEdges.set(edge);
                    countGood(vertex, edge);
                }
            }
        }
    }

    public void addVertex(int vertex) {
        if (missing[vertex] > 0) {
            missing[vertex] = 0;
            members.add(vertex);
        }
    }

    /** Adds every vertex that is attracted to the targets so far, nearest first. */
    public void grow() {
        while (expanded < members.size()) {
            int vertex = members.get(expanded++);
            budget.tick();
            for (int i = predecessors.first(vertex), end = predecessors.end(vertex); i < end; i++) {
                if (!targetEdges.get(predecessors.edge(i))) {
                    countGood(predecessors.source(i), predecessors.edge(i));
                }
            }
        }
    }

    private void countGood(int vertex, int edge) {
        if (missing[vertex] > 0 && --missing[vertex] == 0) {
            move[vertex] = edge;
            members.add(vertex);
        }
    }

    public boolean contains(int vertex) {
        return missing[vertex] == 0;
    }

    public int size() {
        return members.size();
    }

    /** The vertices in the order in which they joined. */
    public int member(int index) {
        return members.get(index);
    }

    /**
     * The edge through which the vertex joined: the player's quickest move, or the opponent's slowest. It is {@link
     * Strategy#ANY_EDGE} for a target vertex and outside the attractor.
     */
    public int move(int vertex) {
        return move[vertex];
    }
}
