package agon.solver.bidding;

/**
 * A budget or a bid in discrete bidding: whole coins, and perhaps the marker that breaks ties. The order is 0, 0*, 1, 1*
 * and so on.
 */
public record Coins(long count, boolean marker) implements Comparable<Coins> {
    public static final long MOST = 1_000_000_000_000_000_000L;

    public Coins {
        if (count < 0 || count > MOST + 1) {
            throw new IllegalArgumentException("the number of coins is out of range: " + count);
        }
    }

    public static Coins ofRank(long rank) {
        return new Coins(rank >> 1, (rank & 1) == 1);
    }

    /** The place in the order. Paying and receiving subtract and add ranks. */
    public long rank() {
        return 2 * count + (marker ? 1 : 0);
    }

    @Override
    public int compareTo(Coins other) {
        return Long.compare(rank(), other.rank());
    }

    @Override
    public String toString() {
        return count + (marker ? "*" : "");
    }
}
