package agon.solver.bidding;

import agon.solver.core.Graph;

/**
 * The arena together with what the objective remembers of the past, as a parity game: Eve wins if the largest priority
 * that recurs is even. A play from vertex v starts at position v, whose edges have the arena's numbers. Every position
 * has the edges of its vertex, in their order.
 */
public interface Positions extends Graph {
    int vertex(int position);

    /** At least 0. */
    int priority(int edge);
}
