package agon.solver.format.prism.internal;

import agon.solver.core.NotSolvedException;
import java.util.Arrays;

/** Numbers packed states from 0, in the order in which they are first met. */
final class StateTable {
    private final int words;
    private long[] states;
    /** Open addressing: a number plus one, or 0 where the slot is free. */
    private int[] slots = new int[16];

    private int size;

    StateTable(int words) {
        this.words = words;
        states = new long[8 * words];
    }

    int size() {
        return size;
    }

    /** The words of all states, one after the other. The array is replaced as the table grows. */
    long[] packed() {
        return states;
    }

    int intern(long[] state) {
        int slot = slotOf(state, 0);
        if (slots[slot] == 0) {
            System.arraycopy(state, 0, states, size * words, words);
            slots[slot] = ++size;
            if (2 * size == slots.length) {
                grow();
            }
            return size - 1;
        }
        return slots[slot] - 1;
    }

    static int hash(long[] state, int offset, int words) {
        long hash = 0;
        for (int i = 0; i < words; i++) {
            long mixed = hash ^ state[offset + i];
            hash = (mixed ^ mixed >>> 29) * 0x9E37_79B9_7F4A_7C15L;
        }
        return (int) (hash >>> 33);
    }

    static boolean same(long[] left, int leftOffset, long[] right, int rightOffset, int words) {
        for (int i = 0; i < words; i++) {
            if (left[leftOffset + i] != right[rightOffset + i]) {
                return false;
            }
        }
        return true;
    }

    private int slotOf(long[] state, int offset) {
        int mask = slots.length - 1;
        int slot = hash(state, offset, words) & mask;
        while (slots[slot] != 0 && !same(states, (slots[slot] - 1) * words, state, offset, words)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        if (states.length > Integer.MAX_VALUE / 4 || size > Integer.MAX_VALUE / 8) {
            throw new NotSolvedException(NotSolvedException.Kind.SIZE_LIMIT, "the model has too many states to store");
        }
        states = Arrays.copyOf(states, 2 * states.length);
        slots = new int[4 * size];
        for (int id = 0; id < size; id++) {
            slots[slotOf(states, id * words)] = id + 1;
        }
    }
}
