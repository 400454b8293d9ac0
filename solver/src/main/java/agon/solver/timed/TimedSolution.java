package agon.solver.timed;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Where Eve has a winning strategy, and one such strategy, which depends on the configuration alone. It may be read from
 * any thread. What takes a budget is worked out when it is asked for.
 */
public interface TimedSolution {
    /** What Eve proposes: to let the delay pass, and then take the edge. */
    record Move(Rational delay, int edge) {}

    /**
     * What Eve does from some valuations of a location, unless Adam moves first.
     *
     * @param until she takes the edge at a moment when this holds, and any such moment will do; empty for at once
     * @param edge empty if she declines to move
     */
    record Advice(Federation from, Optional<Zone> until, OptionalInt edge) {}

    /** Whether every configuration is decided. If not, the {@link #starts} are, and maybe others. */
    boolean isComplete();

    /** The configurations that the solver was asked about; none if it was asked about all. */
    List<Configuration> starts();

    /** Whether Eve has a winning strategy; empty if that was not decided. */
    Optional<Boolean> eveWins(Configuration configuration);

    /** The valuations from which Eve is known to win. */
    Federation winning(int location, Budget budget);

    /** The valuations from which Eve is known to have no winning strategy. */
    Federation losing(int location, Budget budget);

    /**
     * Eve's move. She heads for a target as early as her plan allows, and moves away from danger as late as she can.
     * Empty if she declines to move, has already won, or is not known to win.
     */
    Optional<Move> move(Configuration configuration, Budget budget);

    /** The same strategy for a whole location. The advice divides {@link #winning}, and is none at a marked location. */
    List<Advice> advice(int location, Budget budget);

    /**
     * In a safety game: an edge that Eve's moves might take infinitely often in bounded time, so that her win might rest
     * on stopping time. If there is none, time diverges in every play in which she moves infinitely often.
     */
    OptionalInt zenoEdge(Budget budget);

    TimedCertificate certificate();
}
