package agon.solver.distributed.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Integers that are compared by value. The array is not copied. */
final class Key {
    final int[] items;
    private final int hash;

    Key(int... items) {
        this.items = items;
        // Arrays.hashCode collides all the time on short arrays of small numbers.
        int mixed = items.length;
        for (int item : items) {
            mixed = Integer.rotateLeft((mixed + item) * 0x9E37_79B9, 13);
        }
        hash = mixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key that && hash == that.hash && Arrays.equals(items, that.items);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
