package agon.solver.signals.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Predecessors;
import java.util.Arrays;
import java.util.BitSet;

/** Keeps the beliefs that have a choice all of whose successors are kept, and numbers the others as they drop out. */
final class Pruning {
    final BitSet choices = new BitSet();
    final BitSet dropped = new BitSet();
    final int[] order;
    private final Beliefs beliefs;
    private final Predecessors predecessors;
    private final Budget budget;
    private final int[] left;
    private final IntList queue = new IntList();
    private int clock;

    Pruning(Beliefs beliefs, Budget budget) {
        this.beliefs = beliefs;
        this.budget = budget;
        // Each belief has a choice, so the beliefs are among the numbers of this graph's vertices.
        predecessors = new Predecessors(beliefs.steps);
        order = new int[beliefs.count()];
        left = new int[beliefs.count()];
        Arrays.setAll(left, belief -> beliefs.firstChoice.get(belief + 1) - beliefs.firstChoice.get(belief));
        choices.set(0, beliefs.action.size());
    }

    /** Where the player can stay away from the target for ever. */
    static Pruning safe(Beliefs beliefs, Budget budget) {
        Pruning pruning = new Pruning(beliefs, budget);
        beliefs.hits.stream().forEach(pruning::forbid);
        pruning.propagate();
        return pruning;
    }

    void drop(BitSet together) {
        clock++;
        together.stream().forEach(belief -> {
            beliefs.choices(belief).forEach(choices::clear);
            remove(belief);
        });
        propagate();
    }

    private void forbid(int choice) {
        if (choices.get(choice)) {
            choices.clear(choice);
            if (--left[beliefs.beliefOf.get(choice)] == 0) {
                clock++;
                remove(beliefs.beliefOf.get(choice));
            }
        }
    }

    private void remove(int belief) {
        dropped.set(belief);
        order[belief] = clock;
        queue.add(belief);
    }

    private void propagate() {
        while (!queue.isEmpty()) {
            int belief = queue.removeLast();
            for (int i = predecessors.first(belief); i < predecessors.end(belief); i++) {
                budget.tick();
                forbid(predecessors.source(i));
            }
        }
    }
}
