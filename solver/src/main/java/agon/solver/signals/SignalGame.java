package agon.solver.signals;

import agon.solver.core.Player;
import agon.solver.stochastic.Measure;

/** One player wants the expectation of the measure to be large, and the other wants it to be small. */
public record SignalGame(SignalArena arena, Measure measure, Player maximiser) {}
