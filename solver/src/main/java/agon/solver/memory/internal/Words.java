package agon.solver.memory.internal;

import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;

/** Shortest words in graphs whose nodes are longs and whose edges have guards. */
final class Words {
    /** The letters of a stem, and then those of a loop for ever. */
    record Lasso(List<BitSet> stem, List<BitSet> loop) {}

    record Path(long start, List<BitSet> word, long end) {}

    interface Edges {
        void from(long node, Sink sink);
    }

    interface Sink {
        void edge(int guard, long target);
    }

    private Words() {}

    /** A shortest word, not empty, from one of the starts to a goal. */
    static Optional<Path> shortest(Letters letters, LongStream starts, Edges edges, LongPredicate isGoal) {
        // The starts are not marked as met, so that a word can come back to them.
        long[] origins = starts.toArray();
        LongInterner met = new LongInterner();
        IntList parent = new IntList();
        IntList guards = new IntList();
        int examined = 0;
        for (int i = -origins.length; i < met.size(); i++) {
            int from = i;
            edges.from(i < 0 ? origins[i + origins.length] : met.get(i), (guard, target) -> {
                letters.budget().tick();
                if (met.intern(target) == parent.size()) {
                    parent.add(from);
                    guards.add(guard);
                }
            });
            for (; examined < met.size(); examined++) {
                if (isGoal.test(met.get(examined))) {
                    List<BitSet> word = new ArrayList<>();
                    int at = examined;
                    for (; at >= 0; at = parent.get(at)) {
                        word.add(letters.quietest(guards.get(at)));
                    }
                    Collections.reverse(word);
                    return Optional.of(new Path(origins[at + origins.length], word, met.get(examined)));
                }
            }
        }
        return Optional.empty();
    }

    static List<BitSet> concat(List<BitSet> first, List<BitSet> second) {
        List<BitSet> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
