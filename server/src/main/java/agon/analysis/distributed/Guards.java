package agon.analysis.distributed;

import agon.language.lowering.VariableRange;
import agon.solver.distributed.Valuations;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a function of some variables as guarded cases in Agon source. The valuations of each case are covered greedily by
 * <em>boxes</em>, which allow a set of values for each variable.
 */
final class Guards {
    /**
     * One value of the function.
     *
     * @param guard empty if this is the only case
     * @param isLast whether {@code otherwise} may stand for the guard
     */
    record Case(int value, String guard, boolean isLast) {
        /** What follows the target of a transition. */
        String suffix() {
            return guard.isEmpty() ? "" : isLast ? " otherwise" : " on " + guard;
        }
    }

    private final List<VariableRange> ranges;
    private final int count;

    Guards(Valuations read, List<VariableRange> all) {
        ranges = read.variables().stream().map(all::get).toList();
        count = read.count();
    }

    /** The case with the longest guard comes last. */
    List<Case> of(IntUnaryOperator function) {
        Map<Integer, List<String>> boxes = new LinkedHashMap<>();
        BitSet covered = new BitSet();
        for (int valuation = 0; valuation < count; valuation = covered.nextClearBit(valuation)) {
            int value = function.applyAsInt(valuation);
            BitSet[] box = grow(valuation, other -> function.applyAsInt(other) == value);
            members(box).forEach(covered::set);
            boxes.computeIfAbsent(value, key -> new ArrayList<>()).add(text(box));
        }
        List<Case> cases = boxes.entrySet().stream()
                .map(entry -> new Case(entry.getKey(), String.join(" or ", entry.getValue()), false))
                .collect(Collectors.toCollection(ArrayList::new));
        Case longest = cases.stream()
                .max(Comparator.comparingInt(found -> found.guard().length()))
                .orElseThrow();
        cases.remove(longest);
        cases.add(new Case(longest.value(), longest.guard(), true));
        return cases;
    }

    private BitSet[] grow(int valuation, IntPredicate fits) {
        BitSet[] box = new BitSet[ranges.size()];
        for (int place = box.length - 1, rest = valuation; place >= 0; rest /= size(place--)) {
            box[place] = new BitSet();
            box[place].set(rest % size(place));
        }
        for (int place = 0; place < box.length; place++) {
            BitSet allowed = new BitSet();
            for (int value = 0; value < size(place); value++) {
                box[place].clear();
                box[place].set(value);
                allowed.set(value, members(box).allMatch(fits));
            }
            box[place] = allowed;
        }
        return box;
    }

    private IntStream members(BitSet[] box) {
        int[] members = {0};
        for (int place = 0; place < box.length; place++) {
            int[] values = box[place].stream().toArray();
            int[] longer = new int[members.length * values.length];
            for (int i = 0; i < longer.length; i++) {
                longer[i] = members[i / values.length] * size(place) + values[i % values.length];
            }
            members = longer;
        }
        return IntStream.of(members);
    }

    private int size(int place) {
        return ranges.get(place).values().size();
    }

    private String text(BitSet[] box) {
        List<List<String>> tests = IntStream.range(0, box.length)
                .filter(place -> box[place].cardinality() < size(place))
                .mapToObj(place -> alternatives(ranges.get(place), box[place]))
                .toList();
        return tests.stream()
                .map(test -> test.size() > 1 && tests.size() > 1
                        ? "(" + String.join(" or ", test) + ")"
                        : String.join(" or ", test))
                .collect(Collectors.joining(" and "));
    }

    private static List<String> alternatives(VariableRange range, BitSet allowed) {
        String name = range.name();
        int size = range.values().size();
        int first = allowed.nextSetBit(0);
        if (range.isBoolean()) {
            return List.of(first == 1 ? name : "not " + name);
        } else if (allowed.cardinality() > 1 && allowed.cardinality() == size - 1) {
            return List.of(name + " != " + range.show(allowed.nextClearBit(0)));
        } else if (allowed.cardinality() > 1 && range.type().isNumber()) {
            long parity = range.values().get(first) & 1;
            if (allowed.nextClearBit(first) == allowed.length()) {
                String from = name + " >= " + range.show(first);
                String to = name + " <= " + range.show(allowed.length() - 1);
                return List.of(first == 0 ? to : allowed.length() == size ? from : from + " and " + to);
            } else if (IntStream.range(0, size)
                    .allMatch(i -> allowed.get(i) == ((range.values().get(i) & 1) == parity))) {
                return List.of(name + " mod 2 == " + parity);
            }
        }
        return allowed.stream()
                .mapToObj(value -> name + " == " + range.show(value))
                .toList();
    }
}
