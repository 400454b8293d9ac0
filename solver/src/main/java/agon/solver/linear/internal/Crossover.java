package agon.solver.linear.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.linear.LinearProgram;
import agon.solver.linear.LinearProgram.Constraint;
import agon.solver.linear.LinearProgram.Relation;
import agon.solver.linear.LinearSolution;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns floating-point optima of a program and of its dual into exact ones, by solving the constraints that are tight
 * there as equations. Two feasible points with the same value are optimal.
 */
public final class Crossover {
    private static final double TOLERANCE = 1e-9;

    private Crossover() {}

    /** Empty if floating point has misled, or the program has no optimum. */
    public static Optional<LinearSolution> solve(LinearProgram program, Budget budget) {
        LinearProgram dual = dual(program);
        return vertex(program, budget)
                .flatMap(point -> vertex(dual, budget)
                        .filter(prices -> at(program.objective(), point)
                                .equals(at(dual.objective(), prices).negate()))
                        .map(prices -> new LinearSolution.Optimal(
                                at(program.objective(), point),
                                point,
                                IntStream.range(0, prices.size())
                                        .mapToObj(i ->
                                                signed(program.constraints().get(i), prices.get(i)))
                                        .toList())));
    }

    private static Rational signed(Constraint constraint, Rational number) {
        return constraint.relation() == Relation.AT_LEAST ? number.negate() : number;
    }

    private static LinearProgram dual(LinearProgram program) {
        LinearProgram.Builder dual = LinearProgram.builder();
        List<Map<Integer, Rational>> columns = Stream.<Map<Integer, Rational>>generate(HashMap::new)
                .limit(program.variableCount())
                .toList();
        Map<Integer, Rational> objective = new HashMap<>();
        for (Constraint constraint : program.constraints()) {
            int price = constraint.relation() == Relation.EQUAL ? dual.freeVariable() : dual.variable();
            constraint.terms().forEach((variable, term) -> columns.get(variable).put(price, signed(constraint, term)));
            objective.put(price, signed(constraint, constraint.bound()).negate());
        }
        for (int variable = 0; variable < columns.size(); variable++) {
            dual.constraint(
                    columns.get(variable),
                    program.isFree(variable) ? Relation.EQUAL : Relation.AT_LEAST,
                    program.objective().getOrDefault(variable, Rational.ZERO));
        }
        return dual.maximise(objective);
    }

    private static Optional<List<Rational>> vertex(LinearProgram program, Budget budget) {
        return FloatingSimplex.optimum(program, budget)
                .filter(guess -> Arrays.stream(guess).allMatch(Double::isFinite))
                .map(guess -> sharpen(program, guess, budget))
                .filter(point -> isFeasible(program, point, budget));
    }

    private static List<Rational> sharpen(LinearProgram program, double[] guess, Budget budget) {
        SparseEquations equations = new SparseEquations(guess.length, budget);
        Rational[] point = new Rational[guess.length];
        Arrays.setAll(
                point,
                v -> Math.abs(guess[v]) <= TOLERANCE ? Rational.ZERO : Rational.of(BigDecimal.valueOf(guess[v])));
        for (Constraint constraint : program.constraints()) {
            double slack = constraint.bound().doubleValue();
            double size = 1 + Math.abs(slack);
            Map<Integer, Rational> terms = new HashMap<>();
            for (Map.Entry<Integer, Rational> term : constraint.terms().entrySet()) {
                if (point[term.getKey()].signum() != 0) {
                    double part = term.getValue().doubleValue() * guess[term.getKey()];
                    slack -= part;
                    size += Math.abs(part);
                    terms.put(term.getKey(), term.getValue());
                }
            }
            if (constraint.relation() == Relation.EQUAL || Math.abs(slack) <= TOLERANCE * size) {
                equations.add(terms, constraint.bound());
            }
        }
        equations.solveInto(point);
        return List.of(point);
    }

    private static boolean isFeasible(LinearProgram program, List<Rational> point, Budget budget) {
        return IntStream.range(0, point.size())
                        .allMatch(v -> program.isFree(v) || point.get(v).signum() >= 0)
                && program.constraints().stream().allMatch(constraint -> {
                    budget.tick(constraint.terms().size());
                    int slack = signed(constraint, constraint.bound().subtract(at(constraint.terms(), point)))
                            .signum();
                    return slack == 0 || (slack > 0 && constraint.relation() != Relation.EQUAL);
                });
    }

    private static Rational at(Map<Integer, Rational> terms, List<Rational> point) {
        return terms.entrySet().stream()
                .filter(term -> point.get(term.getKey()).signum() != 0)
                .map(term -> term.getValue().multiply(point.get(term.getKey())))
                .reduce(Rational.ZERO, Rational::add);
    }
}
