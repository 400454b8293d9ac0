package agon.solver.linear;

import agon.solver.core.Rational;
import java.util.List;

/**
 * The answer to a linear program, with its proof. Multipliers go by constraint: that of an {@code AT_MOST} is at least
 * 0, and that of an {@code AT_LEAST} at most 0.
 */
public sealed interface LinearSolution {
    /** The multipliers are an optimal solution of the dual: they combine the constraints into "objective ≤ value". */
    record Optimal(Rational value, List<Rational> point, List<Rational> multipliers) implements LinearSolution {}

    /** The multipliers combine the constraints into "0 is at most a negative number" (Farkas). */
    record Infeasible(List<Rational> multipliers) implements LinearSolution {}

    /** From the point, the constraints hold all along the direction, and the objective grows. */
    record Unbounded(List<Rational> point, List<Rational> direction) implements LinearSolution {}
}
