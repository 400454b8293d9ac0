package agon.solver.bidding;

import agon.solver.core.Player;
import agon.solver.core.Rational;
import java.util.List;
import java.util.Optional;

/** The solution of a {@link MeanPayoffGame}. A value lies between what the two players secure. */
public interface MeanPayoffValues {
    /** The thresholds for a play to end in a bottom component that is worth this much to the player, or better. */
    record Route(Rational value, Thresholds thresholds) {}

    /** The value of the worst bottom component that can be reached, or of the best route that the player can afford. */
    Rational secures(Player player, int vertex);

    /** Empty outside the bottom components. */
    Optional<Potentials> potentials(Player player, int vertex);

    /** From the player's best to the worst. There are none where a component's value changes with the ratio. */
    List<Route> routes(Player player);
}
