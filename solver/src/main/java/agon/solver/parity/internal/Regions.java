package agon.solver.parity.internal;

import agon.solver.core.internal.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A game cut into regions from the top down, as priority promotion and tangle learning need it. A region is a player's
 * attractor to the highest priorities that the regions above it leave, its <em>tops</em>. A play that stays in a region
 * is won by its player.
 */
final class Regions {
    /** The vertices of all regions, the highest region first. */
    final IntList trail = new IntList();

    private final Subgame game;
    private final @Nullable Tangles tangles;
    /** For a vertex in a region, the region's number, counted from 1. Stale for an open vertex, and 0 for a solved one. */
    private final int[] regionOf;

    private final IntList starts = new IntList();
    private final IntList tops = new IntList();
    private final IntList firstTops = new IntList();

    /** With tangles, the regions attract those too. */
    Regions(Subgame game, @Nullable Tangles tangles) {
        this.game = game;
        this.tangles = tangles;
        regionOf = new int[game.board.size];
    }

    /** Adds a region below the others, unless no vertex is left. */
    boolean addRegion() {
        Board board = game.board;
        int top = tops.isEmpty() ? game.highest() : game.highest(tops.last());
        if (top < 0) {
            return false;
        }
        int player = board.parity(top);
        starts.add(trail.size());
        firstTops.add(tops.size());
        do {
            tops.add(top);
            game.take(top, Subgame.NONE, trail);
            grow(trail.size() - 1);
            top = game.highest(top);
        } while (top >= 0 && board.parity(top) == player);
        return true;
    }

    /** Takes a vertex into the lowest region. */
    void take(int v, int successor) {
        game.take(v, successor, trail);
        regionOf[v] = lowest();
    }

    /** Attracts to the trail's vertices from a position on, and counts all of them to the lowest region. */
    void grow(int from) {
        int player = player();
        for (int i = from, marked = from; i < trail.size(); i++) {
            game.attractTo(trail.get(i), player, trail);
            for (; marked < trail.size(); marked++) {
                regionOf[trail.get(marked)] = lowest();
            }
            if (tangles != null) {
                tangles.attractTo(trail.get(i), this);
            }
        }
    }

    /** The number of the lowest region. The methods without a region argument speak of it. */
    int lowest() {
        return starts.size();
    }

    int player() {
        return game.board.parity(top(0));
    }

    /** Where the region begins on the trail. */
    int start() {
        return starts.last();
    }

    int topCount() {
        return tops.size() - firstTops.last();
    }

    int top(int index) {
        return tops.get(firstTops.last() + index);
    }

    /** The region of a vertex that is not open; 0 if it is solved. */
    int regionOf(int v) {
        return regionOf[v];
    }

    boolean contains(int v) {
        return regionOf[v] == lowest() && !game.open.has(v);
    }

    /** Whether the player can keep the play from going from this top to a lower vertex. Sets the player's move. */
    boolean holds(int top) {
        Board board = game.board;
        game.meter.add(board.degree(top));
        if (board.owner(top) != player()) {
            return !game.hasOpenSuccessor(top);
        }
        for (int e = board.firstSuccessor[top]; e < board.firstSuccessor[top + 1]; e++) {
            if (contains(board.successors[e])) {
                game.move[top] = board.successors[e];
                return true;
            }
        }
        return false;
    }

    /** Reopens the regions below the given one; all of them for 0. */
    void keepDownTo(int region) {
        if (region < lowest()) {
            game.reopen(trail, starts.get(region));
            tops.truncate(firstTops.get(region));
            starts.truncate(region);
            firstTops.truncate(region);
        }
    }

    /** Settles a dominion and its attractor for good. There must be no regions. Empties the list. */
    void award(int player, IntList dominion) {
        for (int i = 0; i < dominion.size(); i++) {
            game.open.remove(dominion.get(i));
        }
        game.attract(player, dominion, 0);
        while (!dominion.isEmpty()) {
            int v = dominion.removeLast();
            game.setWinner(v, player);
            regionOf[v] = 0;
        }
    }
}
