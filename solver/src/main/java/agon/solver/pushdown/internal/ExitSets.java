package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import java.util.BitSet;

/** Numbered sets of the {@link Exits} of a head. A set that is handed in or out is never changed. */
final class ExitSets {
    static final int EMPTY = 0;

    private static final int MAX_CACHED = 1 << 20;

    private final Exits exits;
    private final Budget budget;
    private final Interner<BitSet> sets = new Interner<>();
    private final LongInterner shapePairs = new LongInterner();
    private final LongInterner passages = new LongInterner();
    private final IntList answers = new IntList();
    private LongInterner asked = new LongInterner();
    private long words;

    ExitSets(Exits exits, Budget budget) {
        this.exits = exits;
        this.budget = budget;
        sets.intern(new BitSet());
    }

    int of(BitSet set) {
        int known = sets.size();
        int id = sets.intern(set);
        words += id == known ? 16 + set.size() / 64 : 0;
        return id;
    }

    BitSet get(int set) {
        return sets.get(set);
    }

    /** About the memory taken, in units of 128 bytes. */
    long weight() {
        return words / 16 + passages.size() / 2;
    }

    BitSet complement(int head, int set) {
        BitSet complement = (BitSet) sets.get(set).clone();
        complement.flip(0, exits.count(head));
        return complement;
    }

    /** The exits of the head that lead to one of the states. */
    int into(int head, BitSet states) {
        BitSet set = new BitSet();
        for (int exit = 0; exit < exits.count(head); exit++) {
            if (states.get(exits.state(head, exit))) {
                set.set(exit);
            }
        }
        return of(set);
    }

    /** What a claim about a head says of a later one at the same height, given the largest priority on the way there. */
    int onward(int head, int claim, int priority, int later) {
        budget.tick();
        if (claim == EMPTY) {
            return EMPTY;
        } else if (answers.size() == MAX_CACHED) {
            asked = new LongInterner();
            answers.clear();
        }
        int shapes = shapePairs.intern(LongInterner.pair(exits.shape(head), exits.shape(later)));
        int question = asked.intern(LongInterner.pair(passages.intern(LongInterner.pair(shapes, priority)), claim));
        if (question == answers.size()) {
            budget.tick(exits.count(later));
            BitSet still = new BitSet();
            for (int exit = 0; exit < exits.count(later); exit++) {
                if (sets.get(claim).get(exits.earlier(head, priority, later, exit))) {
                    still.set(exit);
                }
            }
            answers.add(of(still));
        }
        return answers.get(question);
    }

    static boolean isSubset(BitSet small, BitSet large) {
        for (int member = small.nextSetBit(0); member >= 0; ) {
            if (!large.get(member)) {
                return false;
            }
            member = small.nextSetBit(large.nextClearBit(member));
        }
        return true;
    }
}
