package agon.solver.bidding;

import agon.solver.core.Graph;

/**
 * The arena together with what the objective remembers of the past, as a parity game: Eve wins if the largest priority
 * that recurs is even. A play from vertex v starts at position v, whose edges have the arena's numbers. Every position
 * has the edges of its vertex, in their order.
 */
public interface Positions extends Graph {
    int vertex(int position);

    /** What is remembered of the past, as a number. It is 0 at the start. */
    int state(int position);

    /** Whether the objective is sure to hold from here, or sure to fail, because of what the play has seen. */
    boolean isDecided(int position);

    /** At least 0. */
    int priority(int edge);
}
