package agon.solver.pareto;

import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.payoff.Threshold.Comparison;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.internal.Choices;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What one strategy of Eve can do from a vertex of an MDP: meet all constraints, and do as well as possible in the aims.
 * With no aim this is a percentile or achievability query, with one a constrained optimum, and with more a Pareto curve.
 */
public record ParetoQuery(StochasticArena arena, int start, List<Aim> aims, List<Constraint> constraints) {
    public record Aim(Quantity quantity, boolean maximise) {}

    public record Constraint(Quantity quantity, Comparison comparison, Rational bound) {
        public boolean isStrict() {
            return comparison == Comparison.LESS || comparison == Comparison.GREATER;
        }
    }

    /** Throws {@link IllegalArgumentException} if Adam has a choice, or if there is neither an aim nor a constraint. */
    public ParetoQuery {
        aims = List.copyOf(aims);
        constraints = List.copyOf(constraints);
        Objects.checkIndex(start, arena.vertexCount());
        if (aims.isEmpty() && constraints.isEmpty()) {
            throw new IllegalArgumentException("a query needs an aim or a constraint");
        } else if (Choices.decides(arena, Player.ADAM)) {
            throw new IllegalArgumentException("the arena is no MDP, since Adam has choices");
        }
    }

    /** The aims, then the constraints, each with the direction that Eve prefers. Weights and values go by this order. */
    public List<Aim> dimensions() {
        return Stream.concat(
                        aims.stream(),
                        constraints.stream()
                                .map(constraint -> new Aim(
                                        constraint.quantity(),
                                        constraint.comparison() == Comparison.AT_LEAST
                                                || constraint.comparison() == Comparison.GREATER)))
                .toList();
    }
}
