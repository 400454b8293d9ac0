package agon.solver.stochastic;

import agon.solver.core.Player;

/** One player wants the expectation of the measure to be large, and the other wants it to be small. */
public record StochasticGame(StochasticArena arena, Measure measure, Player maximiser) {}
