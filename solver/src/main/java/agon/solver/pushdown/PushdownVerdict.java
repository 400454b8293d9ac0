package agon.solver.pushdown;

import agon.solver.core.Player;

/** The winner of one configuration, with a strategy for the plays that start there. It cannot read any other stack. */
public record PushdownVerdict(Configuration start, Player winner, PushdownStrategy strategy) {}
