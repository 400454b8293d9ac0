package agon.solver.distributed;

import java.util.Locale;

/** The ways to solve a distributed game. */
public enum DistributedAlgorithm {
    /** Both others in turn, with ever more effort. It then tries briefly to make the machines smaller. */
    PORTFOLIO,
    /** Tree automata. If some processes are incomparable, it solves the global relaxation only. */
    EXACT,
    /** Searches for ever larger machines with a SAT solver, so it never finds that a game is lost with any memory. */
    BOUNDED;

    /** The name on the command line. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
