package agon.solver.normalform.internal;

import agon.solver.core.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A matrix of integers over a common positive denominator, for pivoting without fractions (Edmonds). Immutable. While all
 * entries fit, each is two machine words, and products are taken modulo 2^128: doubles show that the results are small
 * enough for that to lose nothing.
 */
final class Cells {
    private static final int SMALL_BITS = 126;
    /** Far more than the relative error of a product of two rounded entries. */
    private static final double ROUNDING = 1e-14;

    final int rows;
    final int columns;
    /** Row by row, and the denominator last: the high word of each, then the low one. Empty if the entries are large. */
    private final long[] small;

    private final BigInteger @Nullable [] large;

    private Cells(int rows, int columns, long[] small, BigInteger @Nullable [] large) {
        this.rows = rows;
        this.columns = columns;
        this.small = small;
        this.large = large;
    }

    /** Takes the entries row by row, and then the denominator. */
    static Cells of(int rows, int columns, BigInteger[] entries) {
        for (BigInteger entry : entries) {
            if (entry.bitLength() > SMALL_BITS) {
                return new Cells(rows, columns, new long[0], entries);
            }
        }
        long[] small = new long[2 * entries.length];
        for (int i = 0; i < entries.length; i++) {
            small[2 * i] = entries[i].shiftRight(Long.SIZE).longValue();
            small[2 * i + 1] = entries[i].longValue();
        }
        return new Cells(rows, columns, small, null);
    }

    BigInteger get(int row, int column) {
        return at(row * columns + column);
    }

    BigInteger denominator() {
        return at(rows * columns);
    }

    private BigInteger at(int index) {
        if (large != null) {
            return large[index];
        }
        BigInteger low = BigInteger.valueOf(low(index));
        return carried(index) == 0
                ? low
                : BigInteger.valueOf(carried(index)).shiftLeft(Long.SIZE).add(low);
    }

    private long high(int index) {
        return small[2 * index];
    }

    private long low(int index) {
        return small[2 * index + 1];
    }

    /** The high word, if the low one is read with its sign. */
    private long carried(int index) {
        return high(index) + (low(index) >>> 63);
    }

    private double rounded(int index) {
        return (double) carried(index) * 0x1p64 + (double) low(index);
    }

    int signum(int row, int column) {
        int index = row * columns + column;
        return large == null ? signum(high(index), low(index)) : large[index].signum();
    }

    private static int signum(long high, long low) {
        return high != 0 ? Long.signum(high) : low != 0 ? 1 : 0;
    }

    /** The sign of the determinant of these two rows and columns. */
    int minorSign(int row, int otherRow, int column, int otherColumn) {
        int a = row * columns + column;
        int b = row * columns + otherColumn;
        int c = otherRow * columns + column;
        int d = otherRow * columns + otherColumn;
        if (large == null) {
            double first = rounded(a) * rounded(d);
            double second = rounded(b) * rounded(c);
            double error = ROUNDING * (Math.abs(first) + Math.abs(second));
            if (Math.abs(first - second) > error) {
                return first > second ? 1 : -1;
            } else if (error < 0x1p120) {
                return signum(highOfMinor(a, d, b, c), low(a) * low(d) - low(b) * low(c));
            }
        }
        return at(a).multiply(at(d)).compareTo(at(b).multiply(at(c)));
    }

    /** The high word of a d - b c, modulo 2^128. */
    private long highOfMinor(int a, int d, int b, int c) {
        long kept = low(a) * low(d);
        long taken = low(b) * low(c);
        long borrow = ((~kept & taken) | (~(kept ^ taken) & (kept - taken))) >>> 63;
        return highOfProduct(high(a), low(a), high(d), low(d))
                - highOfProduct(high(b), low(b), high(c), low(c))
                - borrow;
    }

    private static long highOfProduct(long high, long low, long otherHigh, long otherLow) {
        return Math.multiplyHigh(low, otherLow)
                + (high + (low >>> 63)) * otherLow
                + (otherHigh + (otherLow >>> 63)) * low;
    }

    /** Only these columns, in this order. */
    Cells select(int[] kept) {
        int size = rows * kept.length;
        if (large != null) {
            BigInteger[] entries = new BigInteger[size + 1];
            Arrays.setAll(entries, i -> i == size ? denominator() : get(i / kept.length, kept[i % kept.length]));
            return of(rows, kept.length, entries);
        }
        long[] entries = new long[2 * size + 2];
        for (int row = 0, i = 0; row < rows; row++) {
            for (int column : kept) {
                copy(row * columns + column, entries, i++, false);
            }
        }
        copy(rows * columns, entries, size, false);
        return new Cells(rows, kept.length, entries, null);
    }

    private void copy(int from, long[] entries, int to, boolean negated) {
        entries[2 * to] = !negated ? high(from) : low(from) == 0 ? -high(from) : ~high(from);
        entries[2 * to + 1] = negated ? -low(from) : low(from);
    }

    /** Exchanges the variables of the row and the column, at an entry that is not 0. */
    Cells pivot(int row, int column, Budget budget) {
        budget.tick(rows * columns / 8);
        long[] pivoted = large == null ? pivotSmall(row, column) : null;
        return pivoted != null ? new Cells(rows, columns, pivoted, null) : pivotLarge(row, column, budget);
    }

    /** Null if an entry might not fit. The division is exact, so it is a shift and a product with an inverse. */
    private long @Nullable [] pivotSmall(int row, int column) {
        int divisor = rows * columns;
        int pivot = row * columns + column;
        int shift = Long.numberOfTrailingZeros(low(divisor));
        if (shift == Long.SIZE) {
            return null;
        }
        boolean negative = high(pivot) < 0;
        long oddLow = shifted(high(divisor), low(divisor), shift);
        long inverseLow = negative ? -inverse(oddLow) : inverse(oddLow);
        // The product with the odd part must be 1, or -1 to make the new denominator positive.
        long inverseHigh =
                ((negative ? -1 : 0) - highOfProduct(high(divisor) >> shift, oddLow, 0, inverseLow)) * inverse(oddLow);
        double limit = Math.scalb(rounded(divisor), SMALL_BITS - 1 - shift);
        long[] result = new long[small.length];
        for (int i = 0; i < rows; i++) {
            int factor = i * columns + column;
            for (int j = 0; j < columns && i != row; j++) {
                int own = i * columns + j;
                int other = row * columns + j;
                if (Math.abs(rounded(own) * rounded(pivot)) + Math.abs(rounded(factor) * rounded(other)) > limit) {
                    return null;
                }
                long high = highOfMinor(own, pivot, factor, other);
                long low = shifted(high, low(own) * low(pivot) - low(factor) * low(other), shift);
                // The bits that the shift has lost are copies of the sign.
                result[2 * own] = highOfProduct(high >> shift, low, inverseHigh, inverseLow) << shift >> shift;
                result[2 * own + 1] = low * inverseLow;
            }
            copy(factor, result, factor, !negative);
        }
        for (int j = 0; j < columns; j++) {
            copy(j == column ? divisor : row * columns + j, result, row * columns + j, negative);
        }
        copy(pivot, result, divisor, negative);
        return result;
    }

    /** The low word after a shift to the right. */
    private static long shifted(long high, long low, int shift) {
        return shift == 0 ? low : high << -shift | low >>> shift;
    }

    /** Of an odd number, modulo 2^64. Each step doubles the bits that are right. */
    private static long inverse(long odd) {
        long inverse = odd;
        for (int step = 0; step < 5; step++) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }

    private Cells pivotLarge(int row, int column, Budget budget) {
        boolean negative = signum(row, column) < 0;
        BigInteger pivot = get(row, column).abs();
        BigInteger divisor = denominator();
        int cost = 1 + pivot.bitLength() / Long.SIZE;
        BigInteger[] result = new BigInteger[rows * columns + 1];
        for (int i = 0; i < rows; i++) {
            BigInteger factor = negative ? get(i, column).negate() : get(i, column);
            for (int j = 0; j < columns; j++) {
                budget.tick(cost);
                if (i == row) {
                    BigInteger entry = j == column ? divisor : get(i, j);
                    result[i * columns + j] = negative ? entry.negate() : entry;
                } else {
                    result[i * columns + j] = j == column
                            ? factor.negate()
                            : get(i, j)
                                    .multiply(pivot)
                                    .subtract(factor.multiply(get(row, j)))
                                    .divide(divisor);
                }
            }
        }
        result[rows * columns] = pivot;
        return of(rows, columns, result);
    }
}
