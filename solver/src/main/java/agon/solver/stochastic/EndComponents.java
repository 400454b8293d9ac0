package agon.solver.stochastic;

import agon.solver.core.Budget;
import agon.solver.stochastic.internal.Attractors;
import agon.solver.stochastic.internal.Choices;
import agon.solver.stochastic.internal.Decomposition;
import java.util.stream.IntStream;

/**
 * The maximal end components of an arena: the largest sets in which the players, together, can stay for ever and visit
 * every vertex (chapter 6). Almost every play ends up in one.
 */
public final class EndComponents {
    private final StochasticArena arena;
    private final Decomposition decomposition;

    private EndComponents(StochasticArena arena, Decomposition decomposition) {
        this.arena = arena;
        this.decomposition = decomposition;
    }

    public static EndComponents of(StochasticArena arena, Budget budget) {
        return new EndComponents(arena, Decomposition.of(new Attractors(arena, budget), Choices.all(arena)));
    }

    /** The vertices of the component that holds this one, ascending; none if no end component holds it. */
    public int[] around(int vertex) {
        if (IntStream.range(arena.firstChoice(vertex), arena.endChoice(vertex)).noneMatch(this::stays)) {
            return new int[0];
        }
        return decomposition.components().members(decomposition.components().componentOf(vertex));
    }

    /** Whether the choice belongs to an end component, so that all its outcomes stay in it. */
    public boolean stays(int choice) {
        return decomposition.choices().get(choice);
    }
}
