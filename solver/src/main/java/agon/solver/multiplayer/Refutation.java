package agon.solver.multiplayer;

/**
 * The proof that no equilibrium has a payoff within some bounds: a winning strategy of Adam in the deviator game. Eve
 * announces a move, and Adam says which one is really played. Whatever she announces, either he never interferes and
 * the payoff is out of bounds, or the play is one that a coalition could bring about and must not.
 *
 * <p>The strategy is worked out on demand, with the solver's budget, so only one thread may use it.
 */
public interface Refutation {
    /** The move that is really played, and the memory state after it. */
    record Reply(int edge, int state) {}

    PayoffBounds bounds();

    /** Adam's reply to the move announced at the vertex. His memory starts in state 0. */
    Reply reply(int vertex, int state, int announced);
}
