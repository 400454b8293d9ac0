package agon.solver.stochastic.internal;

import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.LongInterner;
import agon.solver.stochastic.StochasticArena;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Merges vertices of a block into nodes on which a bound is constant. A choice without weight that stays in its node then
 * keeps the bound exactly, and drops out of the equations. Any merging is sound; a bad one only widens the bound.
 *
 * <p>End components without weights must be merged, or a bonus per step could be collected for ever. A part that takes
 * 10^20 steps to leave is no better, but its estimates agree to many digits, and are merged for that.
 */
final class Plateaus {
    private Plateaus() {}

    /**
     * Numbers the nodes, and removes the choices that drop out. Returns the members with those of one node together.
     *
     * @param nodeOf to be set for the members; -1 for all other vertices
     * @param spread how far, relatively, the estimates of a plateau may differ; 0 to merge only end components
     */
    static int[] merge(Passage passage, int[] members, int[] nodeOf, BitSet allowed, double[] estimate, double spread) {
        int levels = spread == 0 ? numberEach(members, nodeOf) : numberLevels(members, nodeOf, estimate, spread);
        int[] sorted = byNode(members, nodeOf);
        StochasticArena free = freeChoices(passage, sorted, nodeOf, allowed);
        Components ends = Decomposition.of(new Attractors(free, passage.graph().budget()), Choices.all(free))
                .components();
        int[] renumbered = new int[levels];
        int nodes = 0;
        for (int vertex : sorted) {
            int end = ends.componentOf(nodeOf[vertex]);
            if (renumbered[end] == 0) {
                renumbered[end] = ++nodes;
            }
            nodeOf[vertex] = renumbered[end] - 1;
        }
        StochasticArena arena = passage.arena();
        for (int vertex : members) {
            for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                if (allowed.get(choice) && isFree(passage, choice, target -> nodeOf[target] == nodeOf[vertex])) {
                    allowed.clear(choice);
                }
            }
        }
        return nodes == members.length && spread == 0 ? members : byNode(members, nodeOf);
    }

    static int numberEach(int[] members, int[] nodeOf) {
        for (int node = 0; node < members.length; node++) {
            nodeOf[members[node]] = node;
        }
        return members.length;
    }

    private static int numberLevels(int[] members, int[] nodeOf, double[] estimate, double spread) {
        int[] descending = Arrays.stream(members)
                .boxed()
                .sorted(Comparator.comparingDouble(vertex -> -estimate[vertex]))
                .mapToInt(Integer::intValue)
                .toArray();
        int level = 0;
        double top = estimate[descending[0]];
        for (int vertex : descending) {
            if (top - estimate[vertex] > spread * Math.abs(top)) {
                top = estimate[vertex];
                level++;
            }
            nodeOf[vertex] = level;
        }
        return level + 1;
    }

    private static int[] byNode(int[] members, int[] nodeOf) {
        return Arrays.stream(members)
                .mapToLong(vertex -> LongInterner.pair(nodeOf[vertex], vertex))
                .sorted()
                .mapToInt(pair -> (int) pair)
                .toArray();
    }

    /** The nodes with the choices that stay in the block for free. Each also has a loop, which merges nothing. */
    private static StochasticArena freeChoices(Passage passage, int[] sorted, int[] nodeOf, BitSet allowed) {
        StochasticArena arena = passage.arena();
        StochasticArena.Builder builder = StochasticArena.builder();
        Map<Integer, Integer> shares = new HashMap<>();
        for (int vertex : sorted) {
            if (nodeOf[vertex] == builder.vertexCount()) {
                builder.vertex(Player.EVE).choice().outcome(nodeOf[vertex], 0, 0);
            }
            for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                if (allowed.get(choice) && isFree(passage, choice, target -> nodeOf[target] >= 0)) {
                    int share = shares.computeIfAbsent(
                            arena.endOutcome(choice) - arena.firstOutcome(choice),
                            count -> builder.probabilityId(Rational.of(1, count)));
                    builder.choice();
                    for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                        builder.outcome(nodeOf[arena.target(outcome)], share, 0);
                    }
                }
            }
        }
        return builder.build();
    }

    private static boolean isFree(Passage passage, int choice, IntPredicate inside) {
        StochasticArena arena = passage.arena();
        for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
            if (!inside.test(arena.target(outcome))) {
                return false;
            }
        }
        return !passage.weights().weighted().get(choice);
    }
}
