package agon.solver.pushdown;

import java.util.Arrays;
import java.util.List;

/** A control state and a stack, which is listed from the bottom up: the top is last. */
public record Configuration(int state, List<Integer> stack) {
    public Configuration {
        stack = List.copyOf(stack);
    }

    public static Configuration of(int state, int... stack) {
        return new Configuration(state, Arrays.stream(stack).boxed().toList());
    }

    /** The last symbol, or {@link Rule#BOTTOM}. */
    public int top() {
        return stack.isEmpty() ? Rule.BOTTOM : stack.get(stack.size() - 1);
    }
}
