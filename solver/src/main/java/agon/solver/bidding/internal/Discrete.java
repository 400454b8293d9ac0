package agon.solver.bidding.internal;

import agon.solver.bidding.Coins;
import agon.solver.bidding.DiscreteGame;
import agon.solver.bidding.DiscreteThresholds;
import agon.solver.bidding.Positions;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import java.util.Optional;

/**
 * Discrete Richman thresholds for parity, one strongly connected component at a time. Amounts are {@link Coins#rank}s.
 *
 * <p>A player's needs start at 0 and rise to the least solution of the average property (16-def:disc-avg). With those the
 * player avoids losing at once, which is not yet winning: a {@link TightGame} tells where they are too low. There they
 * rise further, until that game is won. Either player's needs give the other's, so the two take turns and the first to
 * finish decides. That keeps the number of rounds from growing with the coins where one player loses with any budget.
 */
public final class Discrete implements DiscreteThresholds {
    private final Positions positions;
    private final Needs eve;
    private final Needs adam;

    public Discrete(DiscreteGame game, Positions positions, Budget budget) {
        this.positions = positions;
        budget.doing(() -> "finding the thresholds");
        Parts parts = new Parts(positions, budget);
        eve = new Needs(Player.EVE, positions, parts, game.coins(), budget);
        adam = new Needs(Player.ADAM, positions, parts, game.coins(), budget);
        for (int part = 0; part < parts.count(); part++) {
            budget.tick();
            int[] members = parts.members(part);
            Coins demand = game.demands().get(positions.vertex(members[0]));
            if (parts.isCyclic(part)) {
                solve(members);
            } else {
                eve.step(members[0]);
                adam.step(members[0]);
            }
            if (demand != null) {
                for (int position : members) {
                    eve.stay(position, Math.min(eve.never, Math.max(demand.rank(), eve.at(position))));
                    adam.stay(position, eve.never - eve.at(position));
                }
            }
        }
    }

    private void solve(int[] members) {
        int top = 0;
        for (int position : members) {
            for (int edge = positions.firstEdge(position); edge < positions.endEdge(position); edge++) {
                top = Math.max(top, eve.isInner(position, edge) ? positions.priority(edge) : 0);
            }
        }
        Needs turn = top % 2 == 0 ? eve : adam;
        Needs other = top % 2 == 0 ? adam : eve;
        while (!turn.improve(members)) {
            Needs waiting = other;
            other = turn;
            turn = waiting;
        }
        for (int position : members) {
            other.set(position, turn.never - turn.at(position));
        }
        if (!other.improve(members)) {
            throw new IllegalStateException("discrete bidding games are determined");
        }
    }

    @Override
    public Positions positions() {
        return positions;
    }

    @Override
    public Optional<Coins> needs(Player player, int position) {
        Needs needs = player == Player.EVE ? eve : adam;
        return needs.at(position) < needs.never ? Optional.of(Coins.ofRank(needs.at(position))) : Optional.empty();
    }

    @Override
    public Optional<Action> action(Player player, int position, boolean marker) {
        return (player == Player.EVE ? eve : adam).action(position, marker);
    }
}
