package agon.language.lowering;

import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The vertex of each key of one family: a hash table while few of the keys are in use, and then a plain array. */
final class KeyIndex {
    static final int ABSENT = -1;

    private static final int SPARSEST_ARRAY = 32;

    private final long keyCount;
    private LongInterner keys = new LongInterner();
    private IntList vertices = new IntList();
    /** The vertex plus one, by key. */
    private int @Nullable [] dense;

    KeyIndex(OptionalLong keyCount) {
        this.keyCount = keyCount.orElse(Long.MAX_VALUE);
    }

    int get(long key) {
        if (dense != null) {
            return dense[(int) key] - 1;
        }
        int id = keys.find(key);
        return id < 0 ? ABSENT : vertices.get(id);
    }

    void put(long key, int vertex) {
        if (dense == null && keyCount < 1 << 30 && keyCount <= SPARSEST_ARRAY * (keys.size() + 1L)) {
            dense = new int[(int) keyCount];
            for (int id = 0; id < keys.size(); id++) {
                dense[(int) keys.get(id)] = vertices.get(id) + 1;
            }
            keys = new LongInterner();
            vertices = new IntList();
        }
        if (dense != null) {
            dense[(int) key] = vertex + 1;
        } else {
            keys.intern(key);
            vertices.add(vertex);
        }
    }
}
