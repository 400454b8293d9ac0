package agon.analysis.task;

import agon.language.lowering.Goal;
import agon.report.Names;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.regular.ColourFormula;
import agon.solver.stochastic.StochasticArena;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A game to be solved, whatever format it came from.
 *
 * @param arena an {@link Arena}, a {@link StochasticArena}, or one with simultaneous moves
 * @param vertexLabels what is written on each vertex itself
 */
public record GameTask(
        Graph arena, IntFunction<Label> vertexLabels, Names names, Goal goal, Options options, Budget budget) {
    public boolean hasChance() {
        return arena instanceof StochasticArena;
    }

    /**
     * The vertices of a colour: their own labels satisfy the formula, and so do all their edges. The second half matters
     * under a negation: a vertex whose edges are all {@code busy} is not of the colour {@code not busy}.
     */
    public BitSet verticesOf(ColourFormula colour) {
        IntFunction<Label> edgeLabels = arena instanceof Arena plain ? plain::label : ((StochasticArena) arena)::label;
        BitSet vertices = new BitSet();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            budget.tick();
            if (colour.holds(vertexLabels.apply(vertex))
                    && IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                            .allMatch(edge -> colour.holds(edgeLabels.apply(edge)))) {
                vertices.set(vertex);
            }
        }
        return vertices;
    }
}
