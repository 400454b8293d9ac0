package agon.solver.normalform.internal;

import agon.solver.core.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A matrix of integers over a common positive denominator, for pivoting without fractions (Edmonds). Immutable. Its
 * entries are machine integers whenever all of them fit, with products of 128 bits.
 */
final class Cells {
    private static final int SMALL_BITS = 61;

    final int rows;
    final int columns;
    /** Row by row, and the denominator last. Empty if the entries are large. */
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
        long[] small = new long[entries.length];
        for (int i = 0; i < small.length; i++) {
            if (entries[i].bitLength() > SMALL_BITS) {
                return new Cells(rows, columns, new long[0], entries);
            }
            small[i] = entries[i].longValue();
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
        return large == null ? BigInteger.valueOf(small[index]) : large[index];
    }

    int signum(int row, int column) {
        int index = row * columns + column;
        return large == null ? Long.signum(small[index]) : large[index].signum();
    }

    /** The sign of the determinant of these two rows and columns. */
    int minorSign(int row, int otherRow, int column, int otherColumn) {
        int a = row * columns + column;
        int b = row * columns + otherColumn;
        int c = otherRow * columns + column;
        int d = otherRow * columns + otherColumn;
        if (large != null) {
            return large[a].multiply(large[d]).compareTo(large[b].multiply(large[c]));
        }
        int high = Long.compare(Math.multiplyHigh(small[a], small[d]), Math.multiplyHigh(small[b], small[c]));
        return high != 0 ? high : Long.compareUnsigned(small[a] * small[d], small[b] * small[c]);
    }

    /** Only these columns, in this order. */
    Cells select(int[] kept) {
        int size = rows * kept.length;
        if (large != null) {
            BigInteger[] entries = new BigInteger[size + 1];
            Arrays.setAll(entries, i -> i == size ? denominator() : get(i / kept.length, kept[i % kept.length]));
            return of(rows, kept.length, entries);
        }
        long[] entries = new long[size + 1];
        for (int row = 0, i = 0; row < rows; row++) {
            for (int column : kept) {
                entries[i++] = small[row * columns + column];
            }
        }
        entries[size] = small[rows * columns];
        return new Cells(rows, kept.length, entries, null);
    }

    /** Exchanges the variables of the row and the column, at an entry that is not 0. */
    Cells pivot(int row, int column, Budget budget) {
        budget.tick(rows * columns / 8);
        long[] pivoted = large == null ? pivotSmall(row, column) : null;
        return pivoted != null ? new Cells(rows, columns, pivoted, null) : pivotLarge(row, column, budget);
    }

    /** Null if an entry might not fit. The division is exact, so it is a shift and a product modulo 2^64. */
    private long @Nullable [] pivotSmall(int row, int column) {
        long divisor = small[rows * columns];
        int shift = Long.numberOfTrailingZeros(divisor);
        long inverse = inverse(divisor >> shift);
        int bits = Long.SIZE - Long.numberOfLeadingZeros(divisor) + SMALL_BITS - 1;
        long sign = Long.signum(small[row * columns + column]);
        long pivot = sign * small[row * columns + column];
        long[] result = new long[small.length];
        for (int i = 0; i < rows; i++) {
            long factor = sign * small[i * columns + column];
            for (int j = 0; j < columns && i != row; j++) {
                long own = small[i * columns + j];
                long other = small[row * columns + j];
                long kept = own * pivot;
                long taken = factor * other;
                long low = kept - taken;
                long high = Math.multiplyHigh(own, pivot)
                        - Math.multiplyHigh(factor, other)
                        - (((~kept & taken) | (~(kept ^ taken) & low)) >>> 63);
                long beyond = bits >= Long.SIZE ? high >> bits : high << -bits | low >>> bits;
                if (beyond != high >> 63) {
                    return null;
                }
                result[i * columns + j] = (shift == 0 ? low : high << -shift | low >>> shift) * inverse;
            }
            result[i * columns + column] = -factor;
        }
        for (int j = 0; j < columns; j++) {
            result[row * columns + j] = sign * (j == column ? divisor : small[row * columns + j]);
        }
        result[rows * columns] = pivot;
        return result;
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
