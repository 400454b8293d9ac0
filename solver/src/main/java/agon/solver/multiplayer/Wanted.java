package agon.solver.multiplayer;

import java.util.List;

/**
 * The payoff vectors that a search is after.
 *
 * @param bounds alternatives that do not overlap; they are tried in turn, each in falling lexicographic order
 * @param most the search ends when it has found so many vectors
 */
public record Wanted(List<PayoffBounds> bounds, int most) {
    public static final Wanted ALL = new Wanted(List.of(PayoffBounds.ANY), Integer.MAX_VALUE);

    public Wanted {
        bounds = List.copyOf(bounds);
        if (most < 1) {
            throw new IllegalArgumentException("a search is after at least one vector");
        }
    }

    public boolean admits(PlayerSet winners) {
        return bounds.stream().anyMatch(alternative -> alternative.admits(winners));
    }
}
