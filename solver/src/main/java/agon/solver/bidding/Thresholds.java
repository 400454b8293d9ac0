package agon.solver.bidding;

import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.util.Optional;

/**
 * The solution of a win-or-lose game with divisible budgets. Amounts are shares of what both players have together.
 *
 * <p>A player with more than is needed wins by adding a part of the surplus to each {@link #bid}. With each bid won in
 * a row the part is divided by the {@link Payment#bias} of the least share on the way, which doubles it under Richman
 * bidding. The first bid lost then earns more than all those have cost. The surplus then grows until
 * it pays for all the {@link #move}s to a bottom component. There the same trick takes the play to the deciding priority
 * again and again, or the {@link #potentials} take over.
 */
public interface Thresholds {
    Positions positions();

    /** The player wins with any larger share. It is 1 if no share is enough. */
    Rational needs(Player player, int position);

    Rational bid(Player player, int position);

    /** The edge of the {@link Positions} to take after winning the bid, where the player needs less than 1. */
    int move(Player player, int position);

    /** For a bound on the mean payoff, in a bottom component in which the player needs less than 1. */
    Optional<Potentials> potentials(Player player, int position);

    String algorithm();

    /** Eve wins with a share above the threshold, and Adam wins if hers is below it. */
    default Enclosure threshold(int position) {
        return new Enclosure(
                Value.of(Rational.ONE.subtract(needs(Player.ADAM, position))), Value.of(needs(Player.EVE, position)));
    }
}
