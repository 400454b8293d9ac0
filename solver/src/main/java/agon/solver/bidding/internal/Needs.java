package agon.solver.bidding.internal;

import agon.solver.bidding.Coins;
import agon.solver.bidding.DiscreteThresholds.Action;
import agon.solver.bidding.Positions;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import java.util.Optional;

/** One player's discrete thresholds and strategy, as ranks of {@link Coins}. They never exceed the true thresholds. */
final class Needs {
    final Player player;
    final Positions positions;
    final Parts parts;
    /** One more than the largest budget. */
    final long never;

    private final Budget budget;
    private final long[] needs;
    /** Two for each position: without the marker, and with it. */
    private final long[] bids;

    private final int[] moves;

    Needs(Player player, Positions positions, Parts parts, long coins, Budget budget) {
        this.player = player;
        this.positions = positions;
        this.parts = parts;
        this.budget = budget;
        never = 2 * coins + 2;
        needs = new long[positions.vertexCount()];
        bids = new long[2 * needs.length];
        moves = new int[2 * needs.length];
    }

    long at(int position) {
        return needs[position];
    }

    void set(int position, long rank) {
        needs[position] = rank;
    }

    boolean isInner(int position, int edge) {
        return parts.of(positions.target(edge)) == parts.of(position);
    }

    /** What the player has after the cheapest bid that beats this one. A holder who keeps the marker loses a tie. */
    static long afterLosing(long funds, long bid) {
        return funds + bid + (funds % 2 == 1 && bid % 2 == 0 ? 0 : 1);
    }

    /** The highest bid that leaves so much; negative if there is none. */
    static long highestBid(long funds, long left) {
        return funds % 2 == 1 ? funds - left : (funds - left) & ~1L;
    }

    /** An edge to the least needs. */
    int cheapest(int position) {
        int best = positions.firstEdge(position);
        for (int edge = best + 1; edge < positions.endEdge(position); edge++) {
            best = needs[positions.target(edge)] < needs[positions.target(best)] ? edge : best;
        }
        return best;
    }

    long lowest(int position) {
        return needs[positions.target(cheapest(position))];
    }

    long highest(int position) {
        long most = 0;
        for (int edge = positions.firstEdge(position); edge < positions.endEdge(position); edge++) {
            most = Math.max(most, needs[positions.target(edge)]);
        }
        return most;
    }

    /** The least budget with a bid that leaves enough, whether it wins or loses. */
    private long average(int position) {
        budget.tick(positions.endEdge(position) - positions.firstEdge(position));
        long low = lowest(position);
        return (low >> 1) + (highest(position) >> 1) + (low & 1);
    }

    /** Solves a position that lies on no cycle. */
    void step(int position) {
        needs[position] = average(position);
        int edge = cheapest(position);
        for (long funds = needs[position]; funds <= needs[position] + 1; funds++) {
            plan(position, funds, lowestBid(funds, highest(position)), edge);
        }
    }

    /** The lowest bid whose loss brings so much. */
    static long lowestBid(long funds, long due) {
        long bid = Math.max(0, due - funds - 1);
        bid += funds % 2 == 0 ? bid % 2 : 0;
        return afterLosing(funds, bid) >= due ? bid : bid + 1;
    }

    /** At a sink there is nothing to bid for. */
    void stay(int position, long rank) {
        needs[position] = rank;
        plan(position, 0, 0, positions.firstEdge(position));
        plan(position, 1, 0, positions.firstEdge(position));
    }

    void plan(int position, long funds, long bid, int edge) {
        int slot = 2 * position + (int) (funds % 2);
        bids[slot] = bid;
        moves[slot] = edge;
    }

    Optional<Action> action(int position, boolean marker) {
        int slot = 2 * position + (marker ? 1 : 0);
        long funds = needs[position] + ((needs[position] + slot) & 1);
        return funds < never ? Optional.of(new Action(Coins.ofRank(bids[slot]), moves[slot])) : Optional.empty();
    }

    /** One round in a component. Returns whether the needs are the true ones, and then the strategy is planned. */
    boolean improve(int[] members) {
        rise(members);
        return new TightGame(this, members, budget).planOrRaise();
    }

    /** Raises the needs to the next solution of the average property. */
    private void rise(int[] members) {
        int[] queue = members.clone();
        boolean[] idle = new boolean[members.length];
        for (int head = 0, waiting = members.length; waiting > 0; ) {
            int position = queue[head];
            head = head + 1 == queue.length ? 0 : head + 1;
            waiting--;
            idle[parts.index(position)] = true;
            long average = average(position);
            if (average > needs[position]) {
                needs[position] = average;
                for (int i = parts.entering.first(position); i < parts.entering.end(position); i++) {
                    int source = parts.entering.source(i);
                    if (parts.of(source) == parts.of(position) && idle[parts.index(source)]) {
                        idle[parts.index(source)] = false;
                        queue[(head + waiting++) % queue.length] = source;
                    }
                }
            }
        }
    }
}
