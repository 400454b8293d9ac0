package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.counters.CounterVector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Upward-closed sets of vectors, each given by its minimal elements in lexicographic order. */
public final class Antichains {
    static final int MAX_SIZE = 2_000_000;

    private Antichains() {}

    /** The minimal elements among the vectors. The list is sorted in passing. */
    public static List<CounterVector> minimal(List<CounterVector> vectors, Budget budget) {
        budget.tick(4 * vectors.size());
        Collections.sort(vectors);
        List<CounterVector> kept = new ArrayList<>();
        for (CounterVector vector : vectors) {
            if (lastBelow(kept, kept.size(), vector, budget) < 0) {
                kept.add(vector);
            }
        }
        return kept;
    }

    /** The position of an element that is at most the vector, or -1. */
    static int below(List<CounterVector> antichain, CounterVector vector, Budget budget) {
        int found = Collections.binarySearch(antichain, vector);
        return found >= 0 ? found : lastBelow(antichain, -found - 1, vector, budget);
    }

    static boolean contains(List<CounterVector> antichain, CounterVector vector, Budget budget) {
        return below(antichain, vector, budget) >= 0;
    }

    /** Searches the elements before {@code end}, which precede the vector. With two counters, the last is the best. */
    private static int lastBelow(List<CounterVector> antichain, int end, CounterVector vector, Budget budget) {
        int first = vector.size() <= 2 ? Math.max(0, end - 1) : 0;
        int at = end - 1;
        while (at >= first && !antichain.get(at).isAtMost(vector)) {
            at--;
        }
        budget.tick(1 + (end - at) / 4);
        return at >= first ? at : -1;
    }

    static List<CounterVector> intersection(List<CounterVector> one, List<CounterVector> other, Budget budget) {
        List<CounterVector> joins = new ArrayList<>();
        List<CounterVector> left = new ArrayList<>();
        List<CounterVector> right = new ArrayList<>();
        one.forEach(vector -> (contains(other, vector, budget) ? joins : left).add(vector));
        other.forEach(vector -> (contains(one, vector, budget) ? joins : right).add(vector));
        List<CounterVector> all = joins;
        int roomy = 1 << 12;
        for (CounterVector vector : left) {
            budget.tick(right.size());
            for (CounterVector partner : right) {
                all.add(vector.max(partner));
            }
            if (all.size() > roomy) {
                all = minimal(all, budget);
                Limits.require(all.size(), MAX_SIZE, "minimal credits", budget);
                roomy = Math.max(roomy, 2 * all.size());
            }
        }
        return minimal(all, budget);
    }
}
