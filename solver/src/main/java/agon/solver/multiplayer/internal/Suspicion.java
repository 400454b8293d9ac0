package agon.solver.multiplayer.internal;

import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.PlayerSet;
import java.util.List;

/**
 * What the players know of who has deviated, and what they must therefore bring about. Along a play the suspects only
 * grow in size or drop out, and the aim only weakens.
 *
 * @param suspects the smallest coalitions that explain the play so far, without those that can neither gain nor harm;
 *     the empty coalition alone while nobody has been seen to deviate
 */
record Suspicion(List<PlayerSet> suspects, PayoffBounds aim) {
    static Suspicion none(PayoffBounds aim) {
        return new Suspicion(List.of(PlayerSet.NONE), aim);
    }

    /** The players who have deviated for certain. What they are told to play makes no difference. */
    PlayerSet culprits() {
        return suspects.stream().reduce(PlayerSet::intersection).orElseThrow();
    }
}
