package agon.solver.check.bidding;

import agon.solver.bidding.Coins;
import agon.solver.bidding.DiscreteGame;
import agon.solver.bidding.DiscreteThresholds;
import agon.solver.bidding.Positions;
import agon.solver.check.internal.OddCycles;
import agon.solver.check.internal.PriorityGraph;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import java.util.Optional;

/**
 * Checks one player's strategy for discrete bidding. It ignores spare coins, and they only restrict the opponent, so it
 * is enough to play out the least winning budget with the marker and without it. No reply may leave less than is needed.
 * Spare coins then never get fewer, so a play ends up gaining none, and every cycle that gains none must be won.
 */
final class CoinsCheck {
    private final DiscreteGame game;
    private final DiscreteThresholds solution;
    private final Positions positions;
    private final Player player;
    private final Budget budget;
    /** The rank of all coins and the marker. */
    private final long total;

    private final long[] needs;
    private final PriorityGraph plays;

    CoinsCheck(DiscreteGame game, DiscreteThresholds solution, Player player, Budget budget) {
        this.game = game;
        this.solution = solution;
        this.player = player;
        this.budget = budget;
        positions = solution.positions();
        total = 2 * game.coins() + 1;
        needs = new long[positions.vertexCount()];
        plays = new PriorityGraph(2 * needs.length, 2 * (needs.length + 2 * positions.edgeCount()));
    }

    void verify() {
        budget.doing(() -> "checking " + player + "'s strategy");
        for (int position = 0; position < needs.length; position++) {
            budget.tick();
            needs[position] = rank(player, position);
            require(
                    needs[position] + rank(player.opponent(), position) == total + 1,
                    position,
                    "the thresholds do not give each budget one winner");
        }
        for (int position = 0; position < needs.length; position++) {
            for (long funds = needs[position]; funds <= needs[position] + 1; funds++) {
                if (funds <= total && !endsByDemand(position, funds)) {
                    bid(position, funds);
                }
                plays.endVertex();
            }
        }
        int[] cycle = OddCycles.find(plays, budget);
        require(cycle.length == 0, cycle.length == 0 ? 0 : cycle[0] / 2, "the strategy allows a losing cycle");
    }

    private long rank(Player whose, int position) {
        return solution.needs(whose, position).map(Coins::rank).orElse(total + 1);
    }

    /** Whether Adam has won because Eve is short of what a sink demands. */
    private boolean endsByDemand(int position, long funds) {
        Coins demand = game.demands().get(positions.vertex(position));
        boolean isShort = demand != null && (player == Player.EVE ? funds : total - funds) < demand.rank();
        require(!isShort || player == Player.ADAM, position, "the budget is below the demand");
        return isShort;
    }

    private void bid(int position, long funds) {
        boolean marker = funds % 2 == 1;
        Optional<DiscreteThresholds.Action> action = solution.action(player, position, marker);
        require(action.isPresent(), position, "there is no bid");
        long bid = action.orElseThrow().bid().rank();
        int move = action.orElseThrow().edge();
        require(bid <= funds && (marker || bid % 2 == 0), position, "the bid cannot be paid");
        require(move >= positions.firstEdge(position) && move < positions.endEdge(position), position, "no edge");
        arrive(position, move, funds - bid);
        // The opponent wins with an equal bid only against a marker that is held back.
        long reply = marker && bid % 2 == 0 ? bid : bid + 1;
        // Any higher reply leaves a spare coin, if this one leaves enough.
        for (long higher = reply; higher <= reply + 1 && higher <= total - funds; higher += marker ? 2 : 1) {
            for (int edge = positions.firstEdge(position); edge < positions.endEdge(position); edge++) {
                arrive(position, edge, funds + higher);
            }
        }
    }

    private void arrive(int position, int edge, long funds) {
        budget.tick();
        int to = positions.target(edge);
        require(funds >= needs[to], position, "the budget can fall below the threshold");
        if (funds - needs[to] < 2) {
            plays.addEdge(
                    2 * to + (int) (funds - needs[to]), positions.priority(edge) + (player == Player.EVE ? 0 : 1));
        }
    }

    private void require(boolean holds, int position, String fault) {
        BiddingCheck.require(holds, player, position, fault);
    }
}
