package agon.solver.pushdown;

import agon.solver.core.Label;
import java.util.List;

/**
 * A move of a pushdown arena: with this on top of the stack, pop it or not, push some symbols, and go to a control state.
 *
 * @param top a stack symbol, {@link #BOTTOM} or {@link #ANY}
 * @param pushed in order, so the last is the new top
 */
public record Rule(int top, boolean pops, List<Integer> pushed, int target, Label label) {
    /** The top of the empty stack. It is never pushed or popped. */
    public static final int BOTTOM = -1;

    /** Any top, and the empty stack too unless the rule pops. */
    public static final int ANY = -2;

    public Rule {
        pushed = List.copyOf(pushed);
        if (top < ANY || pushed.stream().anyMatch(symbol -> symbol < 0)) {
            throw new IllegalArgumentException("stack symbols count from 0");
        }
        if (top == BOTTOM && pops) {
            throw new IllegalArgumentException("the empty stack has nothing to pop or replace");
        }
    }

    public static Rule push(int top, int symbol, int target, Label label) {
        return new Rule(top, false, List.of(symbol), target, label);
    }

    public static Rule pop(int top, int target, Label label) {
        return new Rule(top, true, List.of(), target, label);
    }

    public static Rule skip(int top, int target, Label label) {
        return new Rule(top, false, List.of(), target, label);
    }

    public static Rule replace(int top, int symbol, int target, Label label) {
        return new Rule(top, true, List.of(symbol), target, label);
    }

    /** Whether the rule can be taken with this symbol, or {@link #BOTTOM}, on top. */
    public boolean appliesTo(int actualTop) {
        return top == ANY ? actualTop != BOTTOM || !pops : top == actualTop;
    }
}
