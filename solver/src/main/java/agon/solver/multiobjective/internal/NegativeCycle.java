package agon.solver.multiobjective.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/** Looks for a cycle of negative weight among some edges, by Bellman and Ford's algorithm with a queue. */
final class NegativeCycle {
    private static final int NONE = -1;

    private NegativeCycle() {}

    /** The edges of such a cycle within the region, where the player follows the strategy; none if there is none. */
    static IntList under(
            Arena arena, BitSet region, Player player, Strategy strategy, BigInteger[] weightOfLabel, Budget budget) {
        int n = arena.vertexCount();
        BigInteger[] distance = new BigInteger[n];
        Arrays.fill(distance, BigInteger.ZERO);
        int[] via = new int[n];
        int[] parent = new int[n];
        Arrays.fill(parent, NONE);
        BitSet queued = (BitSet) region.clone();
        Deque<Integer> queue = new ArrayDeque<>(region.stream().boxed().toList());
        long updates = 0;
        while (!queue.isEmpty()) {
            int vertex = queue.remove();
            queued.clear(vertex);
            boolean follows = arena.owner(vertex) == player;
            int first = follows ? strategy.move(vertex, 0) : arena.firstEdge(vertex);
            for (int edge = first; edge < (follows ? first + 1 : arena.endEdge(vertex)); edge++) {
                budget.tick(4);
                int target = arena.target(edge);
                BigInteger shorter = distance[vertex].add(weightOfLabel[arena.labelId(edge)]);
                if (!region.get(target) || shorter.compareTo(distance[target]) >= 0) {
                    continue;
                }
                distance[target] = shorter;
                via[target] = edge;
                parent[target] = vertex;
                if (!queued.get(target)) {
                    queued.set(target);
                    queue.add(target);
                }
                if (++updates % n == 0) {
                    IntList cycle = amongParents(parent, via);
                    if (!cycle.isEmpty()) {
                        return cycle;
                    }
                }
            }
        }
        return new IntList();
    }

    /** Every cycle of parents is negative. */
    private static IntList amongParents(int[] parent, int[] via) {
        int[] walk = new int[parent.length];
        IntList cycle = new IntList();
        for (int start = 0; start < parent.length && cycle.isEmpty(); start++) {
            int at = start;
            for (; at != NONE && walk[at] == 0; at = parent[at]) {
                walk[at] = start + 1;
            }
            for (; at != NONE && walk[at] == start + 1; at = parent[at]) {
                walk[at] = NONE;
                cycle.add(via[at]);
            }
        }
        return cycle;
    }
}
