package agon.solver.counters.proof;

import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.PushdownSolution;
import agon.solver.regular.Objective;
import java.util.List;

/**
 * A one-counter game as a pushdown game with one stack symbol. The value {@code base * height + rest} at a location is
 * the control state {@code location * base + rest} on a stack of that height. Two control states follow, in which Eve has
 * won and lost. A rule's bare number is its priority, and the rules into those two have the colours 0 and 1.
 *
 * @param actions the action that each rule stands for, or -1 where the play is over
 */
public record Unary(
        int base, PushdownArena arena, List<Integer> actions, Objective objective, PushdownSolution solution) {}
