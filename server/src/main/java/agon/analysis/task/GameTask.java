package agon.analysis.task;

import agon.language.lowering.ControlGraph;
import agon.language.lowering.Goal;
import agon.language.lowering.Inquiry;
import agon.language.scoping.ArenaKind;
import agon.report.ControlBoard;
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
 * @param arena an {@link Arena}, a {@link StochasticArena}, one with simultaneous moves, or a {@link ControlGraph}
 * @param vertexLabels what is written on each vertex itself
 */
public record GameTask(
        Graph arena,
        IntFunction<Label> vertexLabels,
        Names names,
        Goal goal,
        Inquiry inquiry,
        Options options,
        Budget budget) {
    public GameTask(
            Graph arena, IntFunction<Label> vertexLabels, Names names, Goal goal, Options options, Budget budget) {
        this(arena, vertexLabels, names, goal, Inquiry.PLAIN, options, budget);
    }

    public ArenaKind kind() {
        return arena instanceof ControlGraph control ? control.kind() : ArenaKind.ORDINARY;
    }

    /** The arena of a game whose {@link #kind} is not ordinary. */
    public ControlBoard control() {
        return new ControlBoard((ControlGraph) arena, names);
    }

    /** Whether Eve and Adam play for one objective on a finite arena, and nothing more is asked. */
    public boolean isPlain() {
        return kind() == ArenaKind.ORDINARY && goal.isSingle() && inquiry.equals(Inquiry.PLAIN);
    }

    public boolean hasChance() {
        return arena instanceof StochasticArena
                || (arena instanceof ControlGraph control && control.rules().hasChance());
    }

    /**
     * The vertices of a colour: their own labels satisfy the formula, and so do all their edges. The second half matters
     * under a negation: a vertex whose edges are all {@code busy} is not of the colour {@code not busy}.
     */
    public BitSet verticesOf(ColourFormula colour) {
        IntFunction<Label> edgeLabels = arena instanceof Arena plain
                ? plain::label
                : arena instanceof ControlGraph control ? control::label : ((StochasticArena) arena)::label;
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
