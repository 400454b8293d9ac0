package agon.solver.check;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.linear.LinearProgram;
import agon.solver.linear.LinearProgram.Constraint;
import agon.solver.linear.LinearProgram.Relation;
import agon.solver.linear.LinearSolution;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks the proof that comes with the answer to a linear program, by exact sums alone. */
public final class LinearCheck {
    private final LinearProgram program;
    private final Budget budget;

    private LinearCheck(LinearProgram program, Budget budget) {
        this.program = program;
        this.budget = budget;
    }

    /**
     * Confirms the answer.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(LinearProgram program, LinearSolution solution, Budget budget) {
        LinearCheck check = new LinearCheck(program, budget);
        if (solution instanceof LinearSolution.Optimal optimal) {
            check.meetsConstraints(optimal.point(), true);
            require(
                    check.sum(program.objective(), optimal.point()).equals(optimal.value()),
                    "the point has another value");
            require(
                    check.provenBound(program.objective(), optimal.multipliers())
                            .equals(optimal.value()),
                    "the multipliers prove another bound");
        } else if (solution instanceof LinearSolution.Infeasible infeasible) {
            require(
                    check.provenBound(Map.of(), infeasible.multipliers()).signum() < 0,
                    "the multipliers prove no contradiction");
        } else if (solution instanceof LinearSolution.Unbounded unbounded) {
            check.meetsConstraints(unbounded.point(), true);
            check.meetsConstraints(unbounded.direction(), false);
            require(
                    check.sum(program.objective(), unbounded.direction()).signum() > 0,
                    "the objective does not grow along the direction");
        }
    }

    private void meetsConstraints(List<Rational> point, boolean withBounds) {
        require(point.size() == program.variableCount(), "the point is for another program");
        for (int variable = 0; variable < point.size(); variable++) {
            require(program.isFree(variable) || point.get(variable).signum() >= 0, "a variable is negative");
        }
        for (Constraint constraint : program.constraints()) {
            int order = sum(constraint.terms(), point).compareTo(withBounds ? constraint.bound() : Rational.ZERO);
            require(
                    order == 0 || constraint.relation() == (order < 0 ? Relation.AT_MOST : Relation.AT_LEAST),
                    "a constraint is violated");
        }
    }

    private Rational provenBound(Map<Integer, Rational> function, List<Rational> multipliers) {
        require(multipliers.size() == program.constraints().size(), "the multipliers are for another program");
        Map<Integer, Rational> shortfall = new HashMap<>(function);
        Rational bound = Rational.ZERO;
        for (int i = 0; i < multipliers.size(); i++) {
            Constraint constraint = program.constraints().get(i);
            Rational factor = multipliers.get(i);
            if (factor.signum() != 0) {
                budget.tick(constraint.terms().size());
                require(
                        constraint.relation() != (factor.signum() > 0 ? Relation.AT_LEAST : Relation.AT_MOST),
                        "a multiplier has the wrong sign");
                constraint
                        .terms()
                        .forEach((variable, term) ->
                                shortfall.merge(variable, factor.multiply(term).negate(), Rational::add));
                bound = bound.add(factor.multiply(constraint.bound()));
            }
        }
        shortfall.forEach((variable, rest) -> require(
                rest.signum() == 0 || (rest.signum() < 0 && !program.isFree(variable)),
                "the multipliers do not cover a variable"));
        return bound;
    }

    private Rational sum(Map<Integer, Rational> terms, List<Rational> point) {
        budget.tick(terms.size());
        Rational sum = Rational.ZERO;
        for (Map.Entry<Integer, Rational> term : terms.entrySet()) {
            sum = sum.add(term.getValue().multiply(point.get(term.getKey())));
        }
        return sum;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new VerificationException(fault);
        }
    }
}
