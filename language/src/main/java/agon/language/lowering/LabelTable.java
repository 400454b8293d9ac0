package agon.language.lowering;

import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import java.util.BitSet;
import java.util.Map;

/**
 * Builds labels item by item, as ids. Each step from one label to the next is worked out once, so labelling millions of
 * edges allocates next to nothing.
 */
final class LabelTable {
    static final int EMPTY = 0;

    private record Assignment(int number, Rational value) {}

    private final Interner<Label> labels = new Interner<>();
    private final Interner<Assignment> assignments = new Interner<>();
    /** Pairs of a label and an item: a colour, or the complement of an assignment's id. */
    private final LongInterner steps = new LongInterner();

    private final IntList results = new IntList();

    LabelTable() {
        labels.intern(Label.EMPTY);
    }

    Label get(int id) {
        return labels.get(id);
    }

    int withColour(int label, int colour) {
        int step = steps.intern(LongInterner.pair(label, colour));
        if (step == results.size()) {
            BitSet colours = get(label).colours();
            colours.set(colour);
            Label result = Label.ofColours(colours);
            for (Map.Entry<Integer, Rational> number : get(label).numbers().entrySet()) {
                result = result.withNumber(number.getKey(), number.getValue());
            }
            results.add(labels.intern(result));
        }
        return results.get(step);
    }

    /** Replaces the number if the label has it already. */
    int withNumber(int label, int number, Rational value) {
        int step = steps.intern(LongInterner.pair(label, ~assignments.intern(new Assignment(number, value))));
        if (step == results.size()) {
            results.add(labels.intern(get(label).withNumber(number, value)));
        }
        return results.get(step);
    }
}
