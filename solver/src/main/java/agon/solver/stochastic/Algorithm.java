package agon.solver.stochastic;

import java.util.Locale;

/** The ways to solve the equations that are left when the graph algorithms are done. */
public enum Algorithm {
    /** Solves the equations of each pair of strategies by elimination, or by iteration where they are large and dense. */
    STRATEGY_IMPROVEMENT,
    /** Iterates, then proves bounds. Strategy improvement finishes the work if exact values are asked for. */
    VALUE_ITERATION,
    /** Tries all orders of the distributions. Only for probabilities, in tiny games. Always exact. */
    PERMUTATIONS;

    /** The name on the command line and in results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
