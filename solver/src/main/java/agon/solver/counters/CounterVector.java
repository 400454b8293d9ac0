package agon.solver.counters;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One integer of any size for each counter: their values, or an update. Immutable, and ordered lexicographically. */
public final class CounterVector implements Comparable<CounterVector> {
    /** Two entries of this many bits add up without overflow. */
    private static final int SMALL_BITS = 62;

    private final long[] small;
    /** Takes the place of {@code small} if, and only if, an entry does not fit there. */
    private final BigInteger @Nullable [] large;

    private CounterVector(long[] small, BigInteger @Nullable [] large) {
        this.small = small;
        this.large = large;
    }

    public static CounterVector zero(int size) {
        return new CounterVector(new long[size], null);
    }

    public static CounterVector of(long... entries) {
        return owning(entries.clone());
    }

    public static CounterVector of(List<BigInteger> entries) {
        return of(entries.size(), entries::get);
    }

    public static CounterVector of(int size, IntFunction<BigInteger> entry) {
        BigInteger[] large = new BigInteger[size];
        long[] small = new long[size];
        boolean fits = true;
        for (int i = 0; i < size; i++) {
            large[i] = entry.apply(i);
            small[i] = large[i].longValue();
            fits &= large[i].bitLength() <= SMALL_BITS;
        }
        return new CounterVector(small, fits ? null : large);
    }

    private static CounterVector owning(long[] entries) {
        for (long entry : entries) {
            if (entry >> SMALL_BITS != entry >> 63) {
                return of(entries.length, i -> BigInteger.valueOf(entries[i]));
            }
        }
        return new CounterVector(entries, null);
    }

    public int size() {
        return small.length;
    }

    public BigInteger get(int counter) {
        return large == null ? BigInteger.valueOf(small[counter]) : large[counter];
    }

    public int signum(int counter) {
        return large == null ? Long.signum(small[counter]) : large[counter].signum();
    }

    public boolean isZero() {
        return IntStream.range(0, size()).allMatch(i -> signum(i) == 0);
    }

    public boolean isNonNegative() {
        for (int i = 0; i < size(); i++) {
            if (signum(i) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether no entry exceeds the other's. */
    public boolean isAtMost(CounterVector other) {
        if (large != null || other.large != null) {
            return IntStream.range(0, size()).allMatch(i -> get(i).compareTo(other.get(i)) <= 0);
        }
        for (int i = small.length - 1; i >= 0; i--) {
            if (small[i] > other.small[i]) {
                return false;
            }
        }
        return true;
    }

    public CounterVector plus(CounterVector other) {
        if (large != null || other.large != null) {
            return of(size(), i -> get(i).add(other.get(i)));
        }
        long[] sum = new long[small.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = small[i] + other.small[i];
        }
        return owning(sum);
    }

    /** The least values, none negative, that the update takes to at least these. */
    public CounterVector before(CounterVector update) {
        if (large != null || update.large != null) {
            return of(size(), i -> get(i).subtract(update.get(i)).max(BigInteger.ZERO));
        }
        long[] least = new long[small.length];
        for (int i = 0; i < least.length; i++) {
            least[i] = Math.max(0, small[i] - update.small[i]);
        }
        return owning(least);
    }

    /** The larger entry for each counter. */
    public CounterVector max(CounterVector other) {
        if (large != null || other.large != null) {
            return of(size(), i -> get(i).max(other.get(i)));
        }
        long[] larger = new long[small.length];
        for (int i = 0; i < larger.length; i++) {
            larger[i] = Math.max(small[i], other.small[i]);
        }
        return new CounterVector(larger, null);
    }

    public BigInteger dot(CounterVector other) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < size(); i++) {
            if (signum(i) != 0 && other.signum(i) != 0) {
                sum = sum.add(get(i).multiply(other.get(i)));
            }
        }
        return sum;
    }

    @Override
    public int compareTo(CounterVector other) {
        if (large == null && other.large == null) {
            return Arrays.compare(small, other.small);
        }
        return Arrays.compare(entries(), other.entries());
    }

    private BigInteger[] entries() {
        return IntStream.range(0, size()).mapToObj(this::get).toArray(BigInteger[]::new);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CounterVector that
                && Arrays.equals(small, that.small)
                && Arrays.equals(large, that.large);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (long entry : small) {
            hash = (hash + entry) * 0x9E37_79B9_7F4A_7C15L;
        }
        return Long.hashCode(hash) + Arrays.hashCode(large);
    }

    /** Such as {@code (2, -1)}. */
    @Override
    public String toString() {
        return Arrays.stream(entries()).map(BigInteger::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
