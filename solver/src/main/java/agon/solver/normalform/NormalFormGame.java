package agon.solver.normalform;

import agon.solver.core.Rational;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table of payoffs, which every player maximises. Immutable. Players and their strategies are numbered from 0, and so
 * are the profiles, in which the first player's strategy changes fastest.
 */
public final class NormalFormGame {
    private final int[] counts;
    private final int[] strides;
    private final List<Rational> payoffs;

    /**
     * Takes the number of strategies of each player, and profile by profile the payoff of each player.
     *
     * @throws IllegalArgumentException if there is no player, one has no strategy, or the payoffs do not fill the table
     */
    public NormalFormGame(List<Integer> strategyCounts, List<Rational> payoffs) {
        this.payoffs = List.copyOf(payoffs);
        counts = strategyCounts.stream().mapToInt(Integer::intValue).toArray();
        strides = new int[counts.length];
        long profiles = 1;
        for (int player = 0; player < counts.length && profiles > 0 && profiles <= payoffs.size(); player++) {
            strides[player] = (int) profiles;
            profiles *= counts[player];
        }
        if (profiles <= 0 || profiles > payoffs.size() || profiles * counts.length != payoffs.size()) {
            throw new IllegalArgumentException(payoffs.size() + " payoffs do not fill a table of " + strategyCounts);
        }
    }

    public int playerCount() {
        return counts.length;
    }

    public int strategyCount(int player) {
        return counts[player];
    }

    public int profileCount() {
        return payoffs.size() / counts.length;
    }

    public int strategy(int profile, int player) {
        return profile / strides[player] % counts[player];
    }

    /** The profile in which the player alone has changed to this strategy. */
    public int deviation(int profile, int player, int strategy) {
        return profile + (strategy - strategy(profile, player)) * strides[player];
    }

    public Rational payoff(int profile, int player) {
        return payoffs.get(profile * counts.length + player);
    }

    public List<Rational> payoffs(int profile) {
        return payoffs.subList(profile * counts.length, (profile + 1) * counts.length);
    }

    /** One profile for each choice of the other players: those in which this one takes strategy 0. */
    public IntStream opposingProfiles(int player) {
        int stride = strides[player];
        return IntStream.range(0, profileCount() / counts[player])
                .map(i -> i / stride * stride * counts[player] + i % stride);
    }
}
