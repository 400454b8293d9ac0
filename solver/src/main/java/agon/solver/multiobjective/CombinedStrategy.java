package agon.solver.multiobjective;

import agon.solver.core.Enclosure;
import agon.solver.core.Graph;
import agon.solver.core.Rational;
import agon.solver.payoff.PayoffSolution;
import agon.solver.stochastic.StochasticSolution;

/**
 * A finite-memory strategy for a beyond-worst-case game, with what it achieves from its start. Eve heads for a good end
 * component. Inside, she plays for the expectation in periods, and after a period whose mean is not above the floor she
 * recovers, by playing for the worst case. If she does not get there in time, or Adam takes an edge of probability 0, she plays
 * for the worst case for ever.
 *
 * @param worstCase solves the game that is left {@linkplain OddsGame#under under} the machine, as does {@code expected}
 */
public record CombinedStrategy(
        Lengths lengths, Machine machine, PayoffSolution worstCase, StochasticSolution expected) {
    /** In steps: the book's N, K and L. */
    public record Lengths(int approach, int period, int recovery) {}

    /**
     * The strategy's states that plays reach, with the start first.
     *
     * @param vertices the arena's vertex for each state
     * @param edges the arena's edge for each edge of the graph
     */
    public record Machine(Graph graph, int[] vertices, int[] edges) {}

    public Rational guarantee() {
        return worstCase.value(0).rational();
    }

    public Enclosure expectation() {
        return expected.value(0);
    }
}
