package agon.solver.format.prism.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a function of the few variables that it reads. A module mostly looks at its own, so that guards and updates
 * are evaluated a few hundred times for millions of states. An entry gives way to any later one with the same hash.
 */
final class Memo<T> {
    private static final int MAX_BITS = 12;

    private final Function<int[], T> function;
    private final long[] mask;
    private final long[] key;
    private final int slots;
    private final List<@Nullable T> results = new ArrayList<>();
    private long[] keys = new long[0];

    Memo(Layout layout, BitSet reads, Function<int[], T> function) {
        this.function = function;
        mask = new long[layout.words];
        key = new long[layout.words];
        reads.stream().forEach(variable -> layout.addMask(variable, mask, 0));
        slots = 1
                << Math.min(
                        MAX_BITS, Arrays.stream(mask).mapToInt(Long::bitCount).sum() + 2);
    }

    /** Takes the same state twice: packed, from an offset, and unpacked. */
    T get(long[] packed, int offset, int[] state) {
        int words = mask.length;
        if (keys.length == 0) {
            keys = new long[slots * words];
            results.addAll(Collections.nCopies(slots, null));
        }
        for (int i = 0; i < words; i++) {
            key[i] = packed[offset + i] & mask[i];
        }
        int slot = StateTable.hash(key, 0, words) >>> 16 & slots - 1;
        T result = results.get(slot);
        if (result == null || !StateTable.same(keys, slot * words, key, 0, words)) {
            result = function.apply(state);
            results.set(slot, result);
            System.arraycopy(key, 0, keys, slot * words, words);
        }
        return result;
    }
}
