package agon.language.lowering;

import agon.solver.core.Rational;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A condition on shared variables, as a table. Two that have the same table are equal, however they are written.
 *
 * @param table by valuation of the variables, in which the last one changes fastest
 */
public record SharedTest(List<VariableRange> ranges, BitSet table, String text) implements Condition {
    /** Takes the index of each variable's value, by the variable's place in {@link #ranges}. */
    public boolean holdsAt(IntUnaryOperator index) {
        int valuation = 0;
        for (int place = 0; place < ranges.size(); place++) {
            valuation = valuation * ranges.get(place).values().size() + index.applyAsInt(place);
        }
        return table.get(valuation);
    }

    @Override
    public boolean holds(Function<String, Rational> values) {
        return holdsAt(place -> ranges.get(place)
                .indexOf(values.apply(ranges.get(place).name()).numerator().longValueExact()));
    }

    @Override
    public Stream<String> parts() {
        return ranges.stream().map(VariableRange::name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SharedTest that && table.equals(that.table) && ranges.equals(that.ranges);
    }

    @Override
    public int hashCode() {
        return 31 * table.hashCode() + parts().toList().hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
