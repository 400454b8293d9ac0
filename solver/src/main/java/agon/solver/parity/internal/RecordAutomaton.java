package agon.solver.parity.internal;

import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * The automaton of Calude, Jain, Khoussainov, Li and Stephan (chapter 2), built on demand. Entry i of its record stands
 * for 2^i even stretches of the word read. A word whose largest recurring priority is even fills the last entry sooner
 * or later, and a path in a graph of fewer than 2^k vertices whose cycles are all odd never fills entry k.
 */
final class RecordAutomaton {
    static final int BLANK = -1;
    static final int INITIAL = 0;

    private final Interner<IntBuffer> records = new Interner<>();
    private final LongInterner steps = new LongInterner();
    private final IntList targets = new IntList();

    /** The automaton whose last entry has the given index. */
    RecordAutomaton(int last) {
        int[] blank = new int[last + 1];
        Arrays.fill(blank, BLANK);
        records.intern(IntBuffer.wrap(blank));
    }

    int step(int state, int priority) {
        int step = steps.intern(LongInterner.pair(state, priority));
        if (step == targets.size()) {
            targets.add(records.intern(IntBuffer.wrap(update(records.get(state).array(), priority))));
        }
        return targets.get(step);
    }

    boolean isFull(int state) {
        int[] record = records.get(state).array();
        return record[record.length - 1] != BLANK;
    }

    /** The record after one more priority. The last entry must be blank. */
    static int[] update(int[] record, int priority) {
        int written = 0;
        while (record[written] != BLANK && record[written] % 2 == 0) {
            written++;
        }
        for (int i = written + 1; i < record.length; i++) {
            written = record[i] != BLANK && record[i] < priority ? i : written;
        }
        int[] updated = record.clone();
        Arrays.fill(updated, 0, written, BLANK);
        updated[written] = priority;
        return updated;
    }
}
