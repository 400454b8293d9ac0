package agon.report;

import agon.solver.core.Player;
import java.util.List;
import java.util.Optional;

/** A moment of a turn-based play whose configurations hold more than a vertex, as one player's strategy follows it. */
public interface Position {
    int vertex();

    /** The configuration, such as {@code p <a b>}; shortened if it is long. */
    String text();

    Player mover();

    /** The moves that can be made now. The play ends where there is none. */
    List<Move> moves();

    /** Who wins a game that starts here. */
    Player winner();

    /** Whether the strategy has taken over. It does so at the first configuration that its player wins. */
    boolean isGuided();

    /** The strategy's move, where it is guided and cares. */
    Optional<Move> advice();

    Position after(Move move);
}
