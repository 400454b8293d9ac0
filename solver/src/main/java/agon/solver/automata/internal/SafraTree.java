package agon.solver.automata.internal;

import agon.solver.core.internal.IntList;
import java.util.Arrays;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A Safra tree whose nodes are named by age, after Piterman: node 0 is the root, and a parent is older than its
 * children. Each state of the Büchi automaton is kept only at its deepest node, and each node keeps at least one.
 *
 * <p>In a step, every transition <em>claims</em> its target: for the node of its source, or, if it accepts, for a new
 * youngest child of that node. The claim that comes first in post-order wins.
 */
public final class SafraTree {
    /** The priority is even for a node that completes a round, odd for one that dies, and larger for an older node. */
    public record Step(SafraTree tree, int priority) {}

    private final int[] states;
    private final int[] nodeOfState;
    private final int[] parents;

    private SafraTree(int[] states, int[] nodeOfState, int[] parents) {
        this.states = states;
        this.nodeOfState = nodeOfState;
        this.parents = parents;
    }

    public static SafraTree of(int initial) {
        return new SafraTree(new int[] {initial}, new int[] {0}, new int[] {-1});
    }

    /** The claim of a transition whose source has the given rank. Smaller claims win. */
    public static int claim(int rank, boolean accepting) {
        return 2 * rank + (accepting ? 0 : 1);
    }

    public int[] states() {
        return states.clone();
    }

    /** For each of the {@link #states}, the place of its node in post-order. */
    public int[] ranks() {
        int[] order = postOrder();
        return Arrays.stream(nodeOfState).map(node -> order[node]).toArray();
    }

    /** Takes the winning claim on each successor, and a bound on the number of states. */
    public Step step(SortedMap<Integer, Integer> claims, int bound) {
        int old = parents.length;
        int[] order = postOrder();
        int[] nodeOfRank = new int[old];
        // The new child of node v is node old + v.
        int[] parent = Arrays.copyOf(parents, 2 * old);
        for (int node = 0; node < old; node++) {
            nodeOfRank[order[node]] = node;
            parent[old + node] = node;
        }
        int[] homes = claims.values().stream()
                .mapToInt(claim -> nodeOfRank[claim / 2] + (claim % 2 == 0 ? old : 0))
                .toArray();
        boolean[] keeps = new boolean[2 * old];
        for (int home : homes) {
            keeps[home] = true;
        }
        boolean[] alive = keeps.clone();
        for (int node = 2 * old - 1; node > 0; node--) {
            alive[parent[node]] |= alive[node];
        }
        int priority = 1;
        int[] renamed = new int[2 * old];
        boolean[] collapsed = new boolean[2 * old];
        IntList newParents = new IntList();
        for (int node = 0; node < 2 * old; node++) {
            if (!alive[node]) {
                priority = node < old ? Math.max(priority, 2 * (bound - node) + 1) : priority;
            } else if (node > 0 && collapsed[parent[node]]) {
                collapsed[node] = true;
                renamed[node] = renamed[parent[node]];
            } else {
                collapsed[node] = !keeps[node];
                priority = collapsed[node] ? Math.max(priority, 2 * (bound - node)) : priority;
                renamed[node] = newParents.size();
                newParents.add(node == 0 ? -1 : renamed[parent[node]]);
            }
        }
        int[] targets = claims.keySet().stream().mapToInt(Integer::intValue).toArray();
        Arrays.setAll(homes, i -> renamed[homes[i]]);
        return new Step(new SafraTree(targets, homes, newParents.toArray()), priority);
    }

    private int[] postOrder() {
        int[] size = new int[parents.length];
        Arrays.fill(size, 1);
        for (int node = parents.length - 1; node > 0; node--) {
            size[parents[node]] += size[node];
        }
        int[] free = new int[parents.length];
        int[] order = new int[parents.length];
        for (int node = 0; node < parents.length; node++) {
            if (node > 0) {
                free[node] = free[parents[node]];
                free[parents[node]] += size[node];
            }
            order[node] = free[node] + size[node] - 1;
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SafraTree that
                && Arrays.equals(states, that.states)
                && Arrays.equals(nodeOfState, that.nodeOfState)
                && Arrays.equals(parents, that.parents);
    }

    @Override
    public int hashCode() {
        return (Arrays.hashCode(states) * 8_191 + Arrays.hashCode(nodeOfState)) * 8_191 + Arrays.hashCode(parents);
    }
}
