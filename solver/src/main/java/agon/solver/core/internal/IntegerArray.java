package agon.solver.core.internal;

import java.math.BigInteger;

/**
 * An array of exact integers of any size, all 0 at first. An entry is a machine integer while it is small and a {@link
 * BigInteger} while it is not, so one algorithm serves both and nothing overflows. An operand is named by its array
 * and its index.
 */
public final class IntegerArray {
    /** Small entries have at most this many bits besides the sign, so that their sum fits a long. */
    private static final int SMALL_BITS = 61;

    private static final long BIG = Long.MIN_VALUE;

    private final long[] small;
    private BigInteger[] big = new BigInteger[0];

    public IntegerArray(int length) {
        small = new long[length];
    }

    public IntegerArray copy() {
        IntegerArray copy = new IntegerArray(small.length);
        System.arraycopy(small, 0, copy.small, 0, small.length);
        copy.big = big.clone();
        return copy;
    }

    public int length() {
        return small.length;
    }

    public BigInteger get(int i) {
        return small[i] == BIG ? big[i] : BigInteger.valueOf(small[i]);
    }

    public double approximate(int i) {
        return small[i] == BIG ? big[i].doubleValue() : (double) small[i];
    }

    /** The entry if it is small, else the least or the largest long. */
    public long saturated(int i) {
        return small[i] == BIG && big[i].signum() > 0 ? Long.MAX_VALUE : small[i];
    }

    public int signum(int i) {
        return small[i] == BIG ? big[i].signum() : Long.signum(small[i]);
    }

    public int compare(int i, IntegerArray a, int j) {
        long x = small[i];
        long y = a.small[j];
        return x != BIG && y != BIG ? Long.compare(x, y) : get(i).compareTo(a.get(j));
    }

    public void set(int i, long value) {
        if ((value + (1L << SMALL_BITS)) >>> (SMALL_BITS + 1) == 0) {
            small[i] = value;
        } else {
            set(i, BigInteger.valueOf(value));
        }
    }

    public void set(int i, BigInteger value) {
        if (value.bitLength() <= SMALL_BITS) {
            small[i] = value.longValue();
            return;
        }
        if (big.length == 0) {
            big = new BigInteger[small.length];
        }
        small[i] = BIG;
        big[i] = value;
    }

    public void set(int i, IntegerArray a, int j) {
        if (a.small[j] == BIG) {
            set(i, a.big[j]);
        } else {
            small[i] = a.small[j];
        }
    }

    public void setNegation(int i, IntegerArray a, int j) {
        if (a.small[j] == BIG) {
            set(i, a.big[j].negate());
        } else {
            set(i, -a.small[j]);
        }
    }

    public void setSum(int i, IntegerArray a, int j, IntegerArray b, int k) {
        long x = a.small[j];
        long y = b.small[k];
        if (x != BIG && y != BIG) {
            set(i, x + y);
        } else {
            set(i, a.get(j).add(b.get(k)));
        }
    }

    public void setDifference(int i, IntegerArray a, int j, IntegerArray b, int k) {
        long x = a.small[j];
        long y = b.small[k];
        if (x != BIG && y != BIG) {
            set(i, x - y);
        } else {
            set(i, a.get(j).subtract(b.get(k)));
        }
    }

    public void setProduct(int i, IntegerArray a, int j, IntegerArray b, int k) {
        long x = a.small[j];
        long y = b.small[k];
        long product = x * y;
        if (x != BIG && y != BIG && Math.multiplyHigh(x, y) == product >> 63) {
            set(i, product);
        } else {
            set(i, a.get(j).multiply(b.get(k)));
        }
    }

    public void add(int i, IntegerArray a, int j) {
        setSum(i, this, i, a, j);
    }

    public void subtract(int i, IntegerArray a, int j) {
        setDifference(i, this, i, a, j);
    }
}
