package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Finds pairs of runs that cannot share a node of the less informed processes' tree, because they would sooner or later
 * need different labels. This is a safety game on pairs of states, solved only as far as it is asked: a pair counts as
 * compatible while it has a <em>witness</em>, a move of each state that sends only such pairs down each direction.
 *
 * <p>It only prunes, so when there are too many pairs it calls the new ones compatible.
 */
final class Compatibility {
    private static final int MAX_DEPENDENCIES = 4_000_000;

    /** A label, and the directions and targets to which a move with it sends runs, as sorted pairs. */
    record Option(int label, long[] sent) {}

    private final IntFunction<List<Option>> options;
    private final Budget budget;
    private final LongInterner pairs = new LongInterner();
    private final BitSet incompatible = new BitSet();
    /** For each pair, the index of its witness's option in each state. */
    private final IntList firstOption = new IntList();

    private final IntList secondOption = new IntList();
    /** Linked lists of the pairs whose witness sends a pair. */
    private final IntList lastDependency = new IntList();

    private final IntList earlierDependency = new IntList();
    private final IntList dependant = new IntList();
    private final IntList doubted = new IntList();

    /** Takes the options of each state. */
    Compatibility(IntFunction<List<Option>> options, Budget budget) {
        this.options = options;
        this.budget = budget;
    }

    /** A state is compatible with itself if the less informed processes can serve it at all. */
    boolean allows(int one, int other) {
        budget.tick();
        int pair = pair(one, other);
        while (!doubted.isEmpty()) {
            review(doubted.removeLast());
        }
        return pair < 0 || !incompatible.get(pair);
    }

    /** Negative if there is no room for it. */
    private int pair(int one, int other) {
        long key = LongInterner.pair(Math.min(one, other), Math.max(one, other));
        if (dependant.size() + pairs.size() > MAX_DEPENDENCIES) {
            return pairs.find(key);
        }
        int pair = pairs.intern(key);
        if (pair == firstOption.size()) {
            firstOption.add(0);
            secondOption.add(0);
            lastDependency.add(-1);
            doubted.add(pair);
        }
        return pair;
    }

    private void review(int pair) {
        if (incompatible.get(pair)) {
            return;
        }
        List<Option> first = options.apply(pairs.high(pair));
        List<Option> second = options.apply(pairs.low(pair));
        boolean same = pairs.high(pair) == pairs.low(pair);
        for (int i = firstOption.get(pair), j = secondOption.get(pair); i < first.size(); i++, j = 0) {
            for (j = same ? i : j; j < (same ? i + 1 : second.size()); j++) {
                budget.tick();
                if (first.get(i).label() == second.get(j).label()
                        && isWitness(
                                pair,
                                Antichain.union(
                                        first.get(i).sent(), second.get(j).sent()))) {
                    firstOption.set(pair, i);
                    secondOption.set(pair, j);
                    return;
                }
            }
        }
        incompatible.set(pair);
        for (int link = lastDependency.get(pair); link >= 0; link = earlierDependency.get(link)) {
            doubted.add(dependant.get(link));
        }
    }

    private boolean isWitness(int of, long[] sent) {
        IntList needed = new IntList();
        for (int i = 0; i < sent.length; i++) {
            for (int j = i; j < sent.length && sent[j] >> 32 == sent[i] >> 32; j++) {
                budget.tick();
                int pair = pair((int) sent[i], (int) sent[j]);
                if (pair >= 0 && incompatible.get(pair)) {
                    return false;
                }
                needed.add(pair);
            }
        }
        for (int i = 0; i < needed.size() && dependant.size() <= MAX_DEPENDENCIES; i++) {
            if (needed.get(i) >= 0) {
                earlierDependency.add(lastDependency.get(needed.get(i)));
                lastDependency.set(needed.get(i), dependant.size());
                dependant.add(of);
            }
        }
        return true;
    }
}
