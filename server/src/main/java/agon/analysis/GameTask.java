package agon.analysis;

import agon.language.lowering.Goal;
import agon.report.Names;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.stochastic.StochasticArena;
import java.util.function.IntFunction;

/**
 * A game to be solved, whatever format it came from.
 *
 * @param arena an {@link agon.solver.core.Arena} or a {@link StochasticArena}
 * @param vertexLabels what is written on each vertex itself
 */
record GameTask(Graph arena, IntFunction<Label> vertexLabels, Names names, Goal goal, Options options, Budget budget) {
    boolean hasChance() {
        return arena instanceof StochasticArena;
    }
}
