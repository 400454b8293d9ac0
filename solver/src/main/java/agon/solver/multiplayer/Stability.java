package agon.solver.multiplayer;

/**
 * What a profile of pure strategies must withstand to be an equilibrium.
 *
 * @param resilience no member of a coalition of at most this many players gains when the coalition deviates
 * @param immunity no player comes to lose when at most this many others deviate
 * @param hiddenActions whether strategies see only where each move leads and what its label is, and not its actions
 */
public record Stability(int resilience, int immunity, boolean hiddenActions) {
    public static final Stability NASH = new Stability(1, 0, false);

    public Stability {
        if (resilience < 0 || immunity < 0) {
            throw new IllegalArgumentException("the size of a coalition cannot be negative");
        }
    }
}
