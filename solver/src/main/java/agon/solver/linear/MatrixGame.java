package agon.solver.linear;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.linear.LinearProgram.Relation;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A solved zero-sum game of one simultaneous move (chapter 8).
 *
 * @param rows an optimal mix of the player who picks a row, and maximises
 * @param columns an optimal mix of the other
 */
public record MatrixGame(Rational value, List<Rational> rows, List<Rational> columns) {
    /** The matrix is given by rows, and must not be empty. */
    public static MatrixGame solve(Rational[][] matrix, Budget budget) {
        return saddlePoint(matrix).orElseGet(() -> mixed(matrix, budget));
    }

    private static Optional<MatrixGame> saddlePoint(Rational[][] matrix) {
        int row = 0;
        Rational value = Collections.min(Arrays.asList(matrix[0]));
        for (int i = 1; i < matrix.length; i++) {
            Rational worst = Collections.min(Arrays.asList(matrix[i]));
            if (worst.compareTo(value) > 0) {
                row = i;
                value = worst;
            }
        }
        for (int j = 0; j < matrix[0].length; j++) {
            boolean holds = true;
            for (int i = 0; i < matrix.length && holds; i++) {
                holds = matrix[i][j].compareTo(value) <= 0;
            }
            if (holds) {
                return Optional.of(new MatrixGame(value, pure(matrix.length, row), pure(matrix[0].length, j)));
            }
        }
        return Optional.empty();
    }

    private static List<Rational> pure(int count, int chosen) {
        Rational[] mix = new Rational[count];
        Arrays.fill(mix, Rational.ZERO);
        mix[chosen] = Rational.ONE;
        return List.of(mix);
    }

    /** With every entry shifted to 1 or more, the mixes divided by the value solve a packing program and its dual. */
    private static MatrixGame mixed(Rational[][] matrix, Budget budget) {
        Rational least = Arrays.stream(matrix)
                .flatMap(Arrays::stream)
                .reduce(Rational::min)
                .orElseThrow();
        Rational shift = Rational.ONE.subtract(Rational.of(least.floor()));
        LinearProgram.Builder program = LinearProgram.builder();
        Map<Integer, Rational> total = new HashMap<>();
        for (int j = 0; j < matrix[0].length; j++) {
            total.put(program.variable(), Rational.ONE);
        }
        for (Rational[] row : matrix) {
            Map<Integer, Rational> terms = new HashMap<>();
            for (int j = 0; j < row.length; j++) {
                terms.put(j, row[j].add(shift));
            }
            program.constraint(terms, Relation.AT_MOST, Rational.ONE);
        }
        LinearSolution.Optimal optimum = (LinearSolution.Optimal) LinearSolver.solve(program.maximise(total), budget);
        Rational value = Rational.ONE.divide(optimum.value());
        return new MatrixGame(
                value.subtract(shift),
                optimum.multipliers().stream().map(value::multiply).toList(),
                optimum.point().stream().map(value::multiply).toList());
    }
}
