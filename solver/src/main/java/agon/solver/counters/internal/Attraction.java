package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Predecessors;
import agon.solver.counters.CounterArena;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Attractors on the locations, with the counters ignored. */
final class Attraction {
    private final CounterArena arena;
    private final Predecessors predecessors;

    Attraction(CounterArena arena) {
        this.arena = arena;
        predecessors = new Predecessors(arena);
    }

    /**
     * Adds to the region all that the player can force into it by the allowed actions, and tells the action by which each
     * location joins. A location without such an action never does.
     */
    void grow(Player player, BitSet region, IntPredicate allowed, IntConsumer joins, Budget budget) {
        budget.tick(arena.edgeCount());
        int[] missing = new int[arena.vertexCount()];
        for (int edge = 0; edge < arena.edgeCount(); edge++) {
            int source = arena.source(edge);
            if (allowed.test(edge)) {
                missing[source] = arena.owner(source) == player ? 1 : missing[source] + 1;
            }
        }
        IntList queue = new IntList();
        region.stream().forEach(queue::add);
        for (int head = 0; head < queue.size(); head++) {
            budget.tick();
            int location = queue.get(head);
            for (int i = predecessors.first(location); i < predecessors.end(location); i++) {
                int source = predecessors.source(i);
                if (!region.get(source) && allowed.test(predecessors.edge(i)) && --missing[source] == 0) {
                    region.set(source);
                    queue.add(source);
                    joins.accept(predecessors.edge(i));
                }
            }
        }
    }
}
