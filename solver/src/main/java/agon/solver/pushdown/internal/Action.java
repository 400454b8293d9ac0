package agon.solver.pushdown.internal;

import agon.solver.pushdown.Rule;

/** What an {@link Elementary} rule does to the stack. */
public enum Action {
    PUSH,
    POP,
    SKIP,
    REPLACE;

    public static Action of(Rule rule) {
        if (rule.pushed().isEmpty()) {
            return rule.pops() ? POP : SKIP;
        }
        return rule.pops() ? REPLACE : PUSH;
    }
}
