package agon.solver.multiplayer;

/** A player's pessimistic and optimistic value together, from the worst to the best. */
public enum Prospect {
    /** (0, 0): every play is lost. */
    LOSES,
    /** (0, 1): some play is won, but none can be forced. */
    NEEDS_HELP,
    /** (1, 1): the player wins whatever the others do. */
    WINS
}
