package agon.solver.multiplayer;

import agon.solver.core.Strategy;
import java.util.List;

/**
 * A profile from which nobody wants to deviate.
 *
 * @param outcome what happens if nobody does
 * @param profile the strategies of all players at once: they share one memory, and its move is a whole tuple of
 *     actions. The solver's profiles enter their last memory state when nothing that follows matters any more
 * @param punishments the parts of the profile that follow a deviation; one that could never pay or harm has none
 */
public record Equilibrium(Outcome outcome, Strategy profile, List<Punishment> punishments) {
    public Equilibrium {
        punishments = List.copyOf(punishments);
    }
}
