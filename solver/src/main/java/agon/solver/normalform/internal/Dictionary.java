package agon.solver.normalform.internal;

import agon.solver.core.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A basis of the polytope of all z ≥ 0 with M z ≤ 1. Immutable. The variables are the coordinates, and after them the
 * slacks of the rows. A row says that its variable is the cell in the last column, less the other cells times the variables
 * of their columns, all over the denominator. One more row at the end is an objective, in the same form.
 */
final class Dictionary {
    final Cells cells;
    /** By row. */
    final int[] basic;
    /** By column. */
    final int[] free;

    private Dictionary(Cells cells, int[] basic, int[] free) {
        this.cells = cells;
        this.basic = basic;
        this.free = free;
    }

    /** At the origin. */
    static Dictionary of(BigInteger[][] matrix) {
        int rows = matrix.length;
        int columns = matrix[0].length;
        BigInteger[] entries = new BigInteger[(rows + 1) * (columns + 1) + 1];
        Arrays.fill(entries, BigInteger.ONE);
        for (int row = 0; row < rows; row++) {
            System.arraycopy(matrix[row], 0, entries, row * (columns + 1), columns);
        }
        return new Dictionary(
                Cells.of(rows + 1, columns + 1, entries),
                IntStream.range(columns, columns + rows).toArray(),
                IntStream.range(0, columns).toArray());
    }

    int valueSign(int row) {
        return cells.signum(row, free.length);
    }

    /** The variables that are not 0 at this basis. */
    BitSet positive() {
        BitSet positive = new BitSet();
        for (int row = 0; row < basic.length; row++) {
            if (valueSign(row) > 0) {
                positive.set(basic[row]);
            }
        }
        return positive;
    }

    /** The first so many variables, times the denominator. */
    BigInteger[] point(int dimension) {
        BigInteger[] point = new BigInteger[dimension];
        Arrays.fill(point, BigInteger.ZERO);
        for (int row = 0; row < basic.length; row++) {
            if (basic[row] < dimension) {
                point[basic[row]] = cells.get(row, free.length);
            }
        }
        return point;
    }

    Dictionary pivot(int row, int column, Budget budget) {
        int[] newBasic = basic.clone();
        int[] newFree = free.clone();
        newBasic[row] = free[column];
        newFree[column] = basic[row];
        return new Dictionary(cells.pivot(row, column, budget), newBasic, newFree);
    }

    /** The face on which the variables of all other columns stay 0. */
    Dictionary keeping(int[] columns) {
        int[] selected = Arrays.copyOf(columns, columns.length + 1);
        selected[columns.length] = free.length;
        int[] kept = new int[columns.length];
        Arrays.setAll(kept, i -> free[columns[i]]);
        return new Dictionary(cells.select(selected), basic, kept);
    }

    /** The plane on which the row's variable stays 0; empty if there is none. The basis may become infeasible. */
    Optional<Dictionary> tightening(int row, Budget budget) {
        for (int column = 0; column < free.length; column++) {
            if (cells.signum(row, column) != 0) {
                int dropped = column;
                int[] others = new int[free.length - 1];
                Arrays.setAll(others, i -> i < dropped ? i : i + 1);
                return Optional.of(pivot(row, column, budget).keeping(others));
            }
        }
        return valueSign(row) == 0 ? Optional.of(this) : Optional.empty();
    }

    /** A basis at which no variable is negative, by the dual simplex method with Bland's rule; empty if there is none. */
    Optional<Dictionary> feasible(Budget budget) {
        for (Dictionary current = this; ; ) {
            int row = -1;
            for (int i = 0; i < basic.length; i++) {
                row = current.valueSign(i) < 0 && (row < 0 || current.basic[i] < current.basic[row]) ? i : row;
            }
            if (row < 0) {
                return Optional.of(current);
            }
            int column = current.leastNegative(row);
            if (column < 0) {
                return Optional.empty();
            }
            current = current.pivot(row, column, budget);
        }
    }

    /** The column with the least variable among those whose cell in the row is negative; -1 if there is none. */
    private int leastNegative(int row) {
        int column = -1;
        for (int j = 0; j < free.length; j++) {
            column = cells.signum(row, j) < 0 && (column < 0 || free[j] < free[column]) ? j : column;
        }
        return column;
    }

    /** With an objective that is largest at this basis alone: minus the sum of the columns' variables. */
    Dictionary asOptimum() {
        BigInteger[] entries = new BigInteger[cells.rows * cells.columns + 1];
        int objective = basic.length * cells.columns;
        Arrays.setAll(
                entries, i -> i < objective ? cells.get(i / cells.columns, i % cells.columns) : cells.denominator());
        return new Dictionary(Cells.of(cells.rows, cells.columns, entries), basic, free);
    }
}
