package agon.solver.parity.internal;

/** A set of vertices of fixed capacity. Unlike {@link java.util.BitSet}, it does no bookkeeping on each change. */
final class Bits {
    private final long[] words;

    Bits(int capacity) {
        words = new long[(capacity + 63) >> 6];
    }

    private Bits(long[] words) {
        this.words = words;
    }

    static Bits full(int capacity) {
        Bits all = new Bits(capacity);
        for (int i = 0; i < all.words.length; i++) {
            all.words[i] = i < capacity >> 6 ? -1 : (1L << capacity) - 1;
        }
        return all;
    }

    Bits copy() {
        return new Bits(words.clone());
    }

    boolean has(int v) {
        return (words[v >> 6] & 1L << v) != 0;
    }

    /** 1 for a member, else 0. */
    int bit(int v) {
        return (int) (words[v >> 6] >>> v) & 1;
    }

    void add(int v) {
        words[v >> 6] |= 1L << v;
    }

    void remove(int v) {
        words[v >> 6] &= ~(1L << v);
    }

    void put(int v, int bit) {
        words[v >> 6] = words[v >> 6] & ~(1L << v) | (long) bit << v;
    }

    /** The largest member up to the bound, or -1. */
    int highest(int bound) {
        if (bound < 0) {
            return -1;
        }
        int i = bound >> 6;
        long word = words[i] & -1L >>> ~bound;
        while (word == 0) {
            if (--i < 0) {
                return -1;
            }
            word = words[i];
        }
        return 64 * i + 63 - Long.numberOfLeadingZeros(word);
    }

    int count() {
        int count = 0;
        for (long word : words) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** The members, ascending. */
    int[] toArray() {
        int[] members = new int[count()];
        int size = 0;
        for (int i = 0; i < words.length; i++) {
            for (long word = words[i]; word != 0; word &= word - 1) {
                members[size++] = 64 * i + Long.numberOfTrailingZeros(word);
            }
        }
        return members;
    }
}
