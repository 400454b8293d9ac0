package agon.solver.memory;

import agon.solver.core.Arena;

/**
 * A small arena on which a player needs memory for an objective. It has been solved and checked: the player wins from
 * vertex 0, and no strategy with fewer states than stated wins from the player's whole region.
 *
 * @param hub the only vertex at which the player has a choice
 * @param isLeast whether that many states are known to be enough on this arena
 */
public record Witness(Kind kind, Arena arena, int hub, int memory, boolean isLeast) {
    /** Why the player has to remember. */
    public enum Kind {
        /** The hub has loops, and the player loses without any one of them. */
        LOOPS,
        /** The player must go round a loop before leaving the hub, but not for ever. */
        LOOP_THEN_EXIT,
        /** The hub is reached with different pasts, and each must be continued in its own way. */
        PASTS,
        /** The opponent answers each choice at the hub, and can punish a player who never makes one of them. */
        CHALLENGES
    }
}
