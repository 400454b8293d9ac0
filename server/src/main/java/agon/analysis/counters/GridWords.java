package agon.analysis.counters;

import agon.solver.counters.CounterVector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A set of values of several counters, all below one bound, in words. Cells are numbered in lexicographic order. */
final class GridWords {
    private GridWords() {}

    static Terms of(List<String> counters, BitSet cells, int side) {
        int size = (int) Math.round(Math.pow(side, counters.size()));
        if (cells.isEmpty() || cells.cardinality() == size) {
            return cells.isEmpty() ? Terms.NONE : Terms.ALL;
        } else if (counters.size() == 1) {
            return PeriodicWords.of(counters.get(0), cells, side, 0);
        }
        List<CounterVector> least = new ArrayList<>();
        for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
            boolean isLeast = true;
            for (int step = 1; step < size; step *= side) {
                int value = cell / step % side;
                if (value + 1 < side && !cells.get(cell + step)) {
                    return bySlices(counters, cells, side, size / side);
                }
                isLeast &= value == 0 || !cells.get(cell - step);
            }
            if (isLeast && least.size() <= Terms.MOST) {
                least.add(values(cell, counters.size(), side));
            }
        }
        return Terms.above(counters, least);
    }

    /** Groups the values of the first counter that leave the same set for the others. */
    private static Terms bySlices(List<String> counters, BitSet cells, int side, int sliceSize) {
        Map<BitSet, BitSet> groups = new LinkedHashMap<>();
        for (int value = 0; value < side; value++) {
            BitSet slice = cells.get(value * sliceSize, (value + 1) * sliceSize);
            if (!slice.isEmpty()) {
                groups.computeIfAbsent(slice, key -> new BitSet()).set(value);
            }
        }
        List<String> terms = new ArrayList<>();
        boolean isCut = false;
        for (Map.Entry<BitSet, BitSet> group : groups.entrySet()) {
            if (terms.size() == Terms.MOST) {
                return new Terms(terms, true);
            }
            Terms first = of(counters.subList(0, 1), group.getValue(), side);
            Terms rest = of(counters.subList(1, counters.size()), group.getKey(), side);
            isCut |= first.isCut() || rest.isCut();
            terms.add(
                    first.isAll() ? rest.text() : rest.isAll() ? first.text() : factor(first) + " and " + factor(rest));
        }
        return new Terms(terms, isCut);
    }

    private static String factor(Terms terms) {
        return terms.terms().size() > 1 ? "(" + terms.text() + ")" : terms.text();
    }

    private static CounterVector values(int cell, int counters, int side) {
        long[] values = new long[counters];
        for (int i = counters - 1, rest = cell; i >= 0; i--, rest /= side) {
            values[i] = rest % side;
        }
        return CounterVector.of(values);
    }
}
