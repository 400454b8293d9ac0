package agon.solver.concurrent;

import agon.solver.core.Player;
import agon.solver.stochastic.Certainty;
import java.util.Optional;

/** How likely a seeker's success is. Each asks more than the one before. */
public enum Confidence {
    POSITIVE,

    /** As close to 1 as the seeker likes: the value is 1, but no strategy need achieve it. */
    LIMIT_SURE,
    ALMOST_SURE,
    SURE;

    /**
     * What the seeker is asked for when Eve has to be this certain. If Adam is the seeker, Eve wins where he fails. Empty
     * for the questions that do not come down to one of these: positive Büchi, and sure or almost-sure co-Büchi.
     */
    public static Optional<Confidence> of(Pursuit pursuit, Certainty certainty) {
        boolean eveSeeks = pursuit.seeker() == Player.EVE;
        Confidence needed = switch (certainty) {
            case SURELY -> eveSeeks ? SURE : POSITIVE;
            case ALMOST_SURELY -> eveSeeks ? ALMOST_SURE : POSITIVE;
            case POSITIVELY -> eveSeeks ? POSITIVE : ALMOST_SURE;
        };
        return needed == POSITIVE && pursuit.recurring() ? Optional.empty() : Optional.of(needed);
    }
}
