package agon.language.lowering;

import agon.language.expression.Type;
import java.util.Collections;
import java.util.List;

/**
 * One shared variable, such as {@code req(1)}. The solver knows a value by its index.
 *
 * @param values ascending, and not empty
 */
public record VariableRange(String name, Type type, List<Long> values) {
    public boolean isBoolean() {
        return type.equals(Type.BOOLEAN) && values.size() == 2;
    }

    /** Negative if the value is not in the range. */
    public int indexOf(long value) {
        return Collections.binarySearch(values, value);
    }

    /** The value with this index, as a model writes it. */
    public String show(int index) {
        return type.show(values.get(index));
    }

    /** Such as "1..6" or "{red, green}". */
    public String domain() {
        if (isBoolean()) {
            return "bool";
        } else if (type.isNumber() && values.get(values.size() - 1) - values.get(0) == values.size() - 1) {
            return values.get(0) + ".." + values.get(values.size() - 1);
        }
        List<String> shown = values.stream().limit(8).map(type::show).toList();
        return "{" + String.join(", ", shown) + (shown.size() < values.size() ? ", ...}" : "}");
    }
}
