package agon.solver.linear;

import agon.solver.core.Budget;
import agon.solver.linear.internal.Crossover;
import agon.solver.linear.internal.Simplex;
import java.util.Optional;

/** Solves linear programs exactly. Confirm the result with {@link agon.solver.check.LinearCheck}. */
public final class LinearSolver {
    /** Up to this many coefficients, exact pivoting is quicker than loading a library. */
    private static final long SMALL = 10_000;

    private LinearSolver() {}

    /**
     * A large program is first solved in floating point, which shows the constraints that are tight. If those do not give
     * an exact optimum, the simplex method runs in integers.
     */
    public static LinearSolution solve(LinearProgram program, Budget budget) {
        boolean small = (long) program.variableCount() * program.constraints().size() <= SMALL;
        return (small ? Optional.<LinearSolution>empty() : Crossover.solve(program, budget))
                .orElseGet(() -> new Simplex(program, budget).solve());
    }
}
