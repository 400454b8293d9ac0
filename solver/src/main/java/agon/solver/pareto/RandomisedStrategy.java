package agon.solver.pareto;

import agon.solver.core.Rational;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;

/**
 * A strategy that draws its next choice together with its next memory state, which then reads the outcome. The memory
 * starts in state 0. The methods answer only for the pairs of a vertex and a state that a play can get to.
 */
public interface RandomisedStrategy {
    record Move(Rational probability, int choice, int memory) {}

    /** A way to play for a share of the time. It gives a choice for each vertex and memory state of the tour. */
    record Phase(Rational share, IntBinaryOperator choice) {}

    /** The phases one after the other, again and again and ever longer, so that the averages come close to their mix. */
    record Blend(List<Phase> phases) {}

    /** What is known of a dimension: whether its event holds or its sum has ended, and the steps or the sum counted so far. */
    record Progress(Optional<Boolean> holds, Optional<Rational> counted) {}

    /**
     * What a memory state stands for.
     *
     * @param plan which of the {@link #plans} was drawn; negative before the first move
     * @param settled whether the strategy has decided to stay in an end component
     * @param progress by dimension
     */
    record Recollection(int plan, boolean settled, List<Progress> progress) {}

    List<Move> moves(int vertex, int memory);

    int nextMemory(int memory, int outcome);

    /**
     * Empty wherever finite memory is used. Otherwise the moves are a tour of an end component, which is made only
     * between phases, and so ever more rarely. The blends take turns, each for so long that it drowns the past.
     */
    List<Blend> blends(int vertex, int memory);

    /** The probabilities of the plans, one of which is drawn with the first move. */
    List<Rational> plans();

    Recollection recall(int memory);
}
