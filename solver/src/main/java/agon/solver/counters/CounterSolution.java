package agon.solver.counters;

import agon.solver.core.Player;
import java.util.Optional;
import java.util.OptionalInt;

/** Who wins from the configurations of a counter game, and how. */
public sealed interface CounterSolution permits ParetoSolution, TableSolution {
    /** Empty only if there is a {@link #gap}. */
    Optional<Player> winner(Configuration configuration);

    /** Who wins if Eve chooses the initial credit. Empty only if there is a {@link #gap}. */
    Optional<Player> winnerWithSomeCredit(int location);

    /** The limit that was reached before every configuration had a winner, in words for the user. */
    Optional<String> gap();

    /** The action with which the winner's strategy begins, if the winner moves here and the play is not over. */
    OptionalInt move(Configuration configuration);

    String algorithm();
}
