package agon.solver.concurrent.internal;

import agon.solver.core.Budget;
import java.util.Arrays;

/**
 * Solves small matrix games in floating point, without allocating: value iteration solves millions of them. Its mixes
 * are only candidates, whose worth is established elsewhere.
 */
final class FloatingMatrix {
    private static final double EPSILON = 1e-13;
    private static final int PIVOTS_PER_LINE = 20;

    /** The caller fills in the top left corner. Rows maximise. */
    final double[][] entries;

    final double[] rowMix;
    final double[] columnMix;
    private final double[][] tableau;

    /** The variable of each line of the tableau: a column's number, or the complement of a row's. */
    private final int[] basic;

    private final int[] nonBasic;
    private final Budget budget;
    private int height;
    private int width;

    FloatingMatrix(int mostRows, int mostColumns, Budget budget) {
        this.budget = budget;
        budget.checkSize("the matrix", 0, (long) mostRows * mostColumns);
        entries = new double[mostRows][mostColumns];
        tableau = new double[mostRows + 1][mostColumns + 1];
        rowMix = new double[mostRows];
        columnMix = new double[mostColumns];
        basic = new int[mostRows];
        nonBasic = new int[mostColumns];
    }

    /** Sets the mixes, and returns what that of the rows guarantees. */
    double solve(int rows, int columns) {
        height = rows;
        width = columns;
        Arrays.fill(rowMix, 0, rows, 0);
        Arrays.fill(columnMix, 0, columns, 0);
        int bestRow = 0;
        int bestColumn = 0;
        double floor = Double.NEGATIVE_INFINITY;
        double ceiling = Double.POSITIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < rows; i++) {
            double worst = entries[i][0];
            for (int j = 1; j < columns; j++) {
                worst = Math.min(worst, entries[i][j]);
            }
            bestRow = worst > floor ? i : bestRow;
            floor = Math.max(floor, worst);
            least = Math.min(least, worst);
        }
        for (int j = 0; j < columns; j++) {
            double worst = entries[0][j];
            for (int i = 1; i < rows; i++) {
                worst = Math.max(worst, entries[i][j]);
            }
            bestColumn = worst < ceiling ? j : bestColumn;
            ceiling = Math.min(ceiling, worst);
            most = Math.max(most, worst);
        }
        if (ceiling - floor > EPSILON / 10 * Math.abs(floor) && optimise(least, most - least)) {
            return readMixes();
        }
        rowMix[bestRow] = 1;
        columnMix[bestColumn] = 1;
        return floor;
    }

    /** The simplex method on the packing program of the matrix, scaled to lie between 1 and 2. */
    private boolean optimise(double least, double range) {
        for (int i = 0; i < height; i++) {
            for (int j = 0; j < width; j++) {
                tableau[i][j] = 1 + (entries[i][j] - least) / range;
            }
            tableau[i][width] = 1;
            basic[i] = ~i;
        }
        double[] costs = tableau[height];
        for (int j = 0; j < width; j++) {
            costs[j] = -1;
            nonBasic[j] = j;
        }
        costs[width] = 0;
        for (int pivots = 0; pivots < PIVOTS_PER_LINE * (height + width); pivots++) {
            int column = 0;
            for (int j = 1; j < width; j++) {
                column = costs[j] < costs[column] ? j : column;
            }
            int row = costs[column] < -EPSILON ? leaving(column) : -1;
            if (row < 0) {
                break;
            }
            pivot(row, column);
        }
        return costs[width] > 0;
    }

    private int leaving(int column) {
        int best = -1;
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < height; i++) {
            // The small addition makes the larger pivot win a tie.
            double ratio = (Math.max(0, tableau[i][width]) + EPSILON / 100) / tableau[i][column];
            if (tableau[i][column] > EPSILON && ratio < shortest) {
                best = i;
                shortest = ratio;
            }
        }
        return best;
    }

    private void pivot(int row, int column) {
        budget.tick(height * width);
        double[] pivot = tableau[row];
        double inverse = 1 / pivot[column];
        pivot[column] = 1;
        for (int j = 0; j <= width; j++) {
            pivot[j] *= inverse;
        }
        for (int i = 0; i <= height; i++) {
            if (i != row) {
                double[] line = tableau[i];
                double factor = line[column];
                line[column] = 0;
                for (int j = 0; j <= width; j++) {
                    line[j] -= factor * pivot[j];
                }
            }
        }
        int leaving = basic[row];
        basic[row] = nonBasic[column];
        nonBasic[column] = leaving;
    }

    private double readMixes() {
        for (int i = 0; i < height; i++) {
            if (basic[i] >= 0) {
                columnMix[basic[i]] = Math.max(0, tableau[i][width]);
            }
        }
        for (int j = 0; j < width; j++) {
            if (nonBasic[j] < 0) {
                rowMix[~nonBasic[j]] = Math.max(0, tableau[height][j]);
            }
        }
        normalise(rowMix, height);
        normalise(columnMix, width);
        double guaranteed = Double.POSITIVE_INFINITY;
        for (int j = 0; j < width; j++) {
            double sum = 0;
            for (int i = 0; i < height; i++) {
                sum += rowMix[i] * entries[i][j];
            }
            guaranteed = Math.min(guaranteed, sum);
        }
        return guaranteed;
    }

    private static void normalise(double[] mix, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += mix[i];
        }
        for (int i = 0; i < count; i++) {
            mix[i] /= sum;
        }
    }
}
