package agon.solver.check.internal;

import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import java.util.BitSet;

/** Numbered sets of steps, whose unions are worked out once. */
final class StepSets {
    static final int EMPTY = 0;

    private final Interner<BitSet> sets = new Interner<>();
    private final IntList singletons = new IntList();
    private final LongInterner joined = new LongInterner();
    private final IntList unions = new IntList();

    StepSets() {
        sets.intern(new BitSet());
    }

    int of(int step) {
        singletons.growTo(step + 1, EMPTY);
        if (singletons.get(step) == EMPTY) {
            BitSet set = new BitSet();
            set.set(step);
            singletons.set(step, sets.intern(set));
        }
        return singletons.get(step);
    }

    int union(int left, int right) {
        if (left == right || left == EMPTY || right == EMPTY) {
            return Math.max(left, right);
        }
        int pair = joined.intern(LongInterner.pair(Math.min(left, right), Math.max(left, right)));
        if (pair == unions.size()) {
            BitSet union = (BitSet) sets.get(left).clone();
            union.or(sets.get(right));
            unions.add(sets.intern(union));
        }
        return unions.get(pair);
    }

    BitSet get(int set) {
        return sets.get(set);
    }

    /** About the memory taken, in units of 64 bytes. */
    long weight() {
        return unions.size() + sets.size() * (2L + singletons.size() / 512);
    }
}
