package agon.solver.payoff.internal;

/** Estimates of the vertices, from which {@link StrategyImprovement} learns what an edge is worth. */
interface Valuation {
    /** Sets every estimate to what the vertex is worth under these moves. */
    void evaluate(int[] moves);

    /** Compares what two edges of one vertex are worth, by their weights and the estimates of their targets. */
    int compareEdges(int edge, int other);

    /** Makes the edge's worth the estimate of its source, if the two compare with this sign. */
    boolean adoptIf(int sign, int vertex, int edge);

    /** Called when Max has switched, before Min's reply is sought. */
    default void maxHasSwitched() {}
}
