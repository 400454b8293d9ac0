package agon.solver.check.normalform;

import agon.solver.core.Budget;
import agon.solver.core.Rational;

/** A system of linear equations after Gauss-Jordan elimination. The last column is the right-hand side. */
final class Echelon {
    private final Rational[][] rows;
    private int rank;
    private int sign = 1;

    /** Changes the rows. */
    Echelon(Rational[][] rows, Budget budget) {
        this.rows = rows;
        for (int column = 0; column < rows[0].length - 1; column++) {
            int row = rank;
            while (row < rows.length && rows[row][column].signum() == 0) {
                row++;
            }
            if (row < rows.length) {
                eliminate(row, column, budget);
            }
        }
    }

    private void eliminate(int row, int column, Budget budget) {
        Rational[] pivotRow = rows[row];
        Rational pivot = pivotRow[column];
        sign *= pivot.signum() * (row == rank ? 1 : -1);
        rows[row] = rows[rank];
        rows[rank++] = pivotRow;
        for (int j = column; j < pivotRow.length; j++) {
            pivotRow[j] = pivotRow[j].divide(pivot);
        }
        for (Rational[] other : rows) {
            Rational factor = other[column];
            for (int j = column; other != pivotRow && factor.signum() != 0 && j < other.length; j++) {
                budget.tick(16 + factor.denominator().bitLength());
                other[j] = other[j].subtract(factor.multiply(pivotRow[j]));
            }
        }
    }

    /** Whether the columns are independent, so that there is at most one solution. */
    boolean isDetermined() {
        return rank == rows[0].length - 1;
    }

    /** Of a square system. */
    int determinantSign() {
        return isDetermined() ? sign : 0;
    }
}
