package agon.solver.multiplayer;

import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A set of players, who are numbered from 0. The winners of a play are its payoff vector. */
public record PlayerSet(long bits) {
    public static final int MAX_PLAYERS = Long.SIZE;
    public static final PlayerSet NONE = new PlayerSet(0);

    /** The falling lexicographic order of payoff vectors: the first player's wins come first. */
    public static final Comparator<PlayerSet> AS_PAYOFFS =
            (a, b) -> Long.compareUnsigned(Long.reverse(b.bits), Long.reverse(a.bits));

    public static PlayerSet of(int... players) {
        PlayerSet set = NONE;
        for (int player : players) {
            set = set.with(player);
        }
        return set;
    }

    /** The players from 0 up to the count, exclusive. */
    public static PlayerSet all(int count) {
        return of(IntStream.range(0, count).toArray());
    }

    public boolean contains(int player) {
        return (bits >>> player & 1) != 0;
    }

    public boolean containsAll(PlayerSet other) {
        return (other.bits & ~bits) == 0;
    }

    public boolean isEmpty() {
        return bits == 0;
    }

    public int size() {
        return Long.bitCount(bits);
    }

    /** The smallest member. There must be one. */
    public int first() {
        return Long.numberOfTrailingZeros(bits);
    }

    public PlayerSet with(int player) {
        if (player < 0 || player >= MAX_PLAYERS) {
            throw new IllegalArgumentException("there is no player " + player);
        }
        return new PlayerSet(bits | 1L << player);
    }

    public PlayerSet without(int player) {
        return new PlayerSet(bits & ~(1L << player));
    }

    public PlayerSet union(PlayerSet other) {
        return new PlayerSet(bits | other.bits);
    }

    public PlayerSet intersection(PlayerSet other) {
        return new PlayerSet(bits & other.bits);
    }

    public PlayerSet minus(PlayerSet other) {
        return new PlayerSet(bits & ~other.bits);
    }

    /** The members, ascending. */
    public int[] toArray() {
        int[] players = new int[size()];
        long left = bits;
        for (int i = 0; i < players.length; i++, left &= left - 1) {
            players[i] = Long.numberOfTrailingZeros(left);
        }
        return players;
    }

    public IntStream stream() {
        return IntStream.of(toArray());
    }

    @Override
    public String toString() {
        return stream().mapToObj(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
    }
}
