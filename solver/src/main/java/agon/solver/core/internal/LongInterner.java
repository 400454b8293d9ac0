package agon.solver.core.internal;

import java.util.Arrays;

/** Numbers distinct longs from 0, in the order in which they are first met, without boxing. */
public final class LongInterner {
    private long[] keys = new long[8];
    /** Open addressing: an id plus one, or 0 where the slot is free. */
    private int[] slots = new int[16];

    private int size;

    /** Two integers as one key. */
    public static long pair(int high, int low) {
        return (long) high << 32 | (low & 0xFFFF_FFFFL);
    }

    public int intern(long key) {
        int slot = slotOf(key);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        keys[size++] = key;
        slots[slot] = size;
        if (size == keys.length) {
            grow();
        }
        return size - 1;
    }

    /** The id of the key, or -1 if it was never met. */
    public int find(long key) {
        return slots[slotOf(key)] - 1;
    }

    public long get(int id) {
        return keys[id];
    }

    /** The first half of a key made by {@link #pair}. */
    public int high(int id) {
        return (int) (keys[id] >> 32);
    }

    /** The second half of a key made by {@link #pair}. */
    public int low(int id) {
        return (int) keys[id];
    }

    public int size() {
        return size;
    }

    private int slotOf(long key) {
        int mask = slots.length - 1;
        int slot = (int) ((key ^ key >>> 29) * 0x9E37_79B9_7F4A_7C15L >>> 33) & mask;
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * size);
        slots = new int[4 * size];
        for (int id = 0; id < size; id++) {
            slots[slotOf(keys[id])] = id + 1;
        }
    }
}
