package agon.solver.bidding;

import agon.solver.core.Rational;

/**
 * How a player secures a mean payoff in one bottom component, up to any ε: by bids in proportion to the strengths
 * (16-lem:magic-general). An edge is worth its weight plus the potential of its target. With p the {@link Payment#bias}
 * of the share, p times the player's move and 1 - p times the opponent's best are as good for the player as the value
 * plus the potential of the vertex.
 */
public interface Potentials {
    /** The player's share of the budget. Under Richman bidding every positive share is as good. */
    Rational share();

    Rational value();

    Rational potential(int vertex);

    /** p (1 - p) times the gap between the best edge and the worst. */
    Rational strength(int vertex);

    /** The edge to take after winning the bid. */
    int move(int vertex);
}
