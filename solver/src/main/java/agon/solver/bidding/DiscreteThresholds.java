package agon.solver.bidding;

import agon.solver.core.Player;
import java.util.Optional;

/** The solution of a {@link DiscreteGame}. Whatever the budgets, exactly one player has at least what that player needs. */
public interface DiscreteThresholds {
    /** A bid, and the edge of the {@link Positions} to take if it wins. */
    record Action(Coins bid, int edge) {}

    Positions positions();

    /** The least budget with which the player wins; empty if no budget is enough. */
    Optional<Coins> needs(Player player, int position);

    /**
     * What to do with any budget that is enough. More coins than are needed make no difference.
     *
     * @param marker whether the player holds the marker
     * @return empty if no such budget is enough
     */
    Optional<Action> action(Player player, int position, boolean marker);
}
