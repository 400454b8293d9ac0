package agon.solver.multiplayer;

import java.util.List;

/**
 * How a profile goes on after a deviation.
 *
 * @param suspects the smallest coalitions that may have deviated; there is just one if actions are seen
 * @param aim who is kept from winning, and who from losing
 * @param triggers the moves that start this punishment
 * @param steps the moves of the profile in it, until its aim is met however the play goes on
 */
public record Punishment(List<PlayerSet> suspects, PayoffBounds aim, List<Integer> triggers, List<Step> steps) {
    /** The move at a vertex, in one memory state of the profile. */
    public record Step(int vertex, int state, int edge) {}

    public Punishment {
        suspects = List.copyOf(suspects);
        triggers = List.copyOf(triggers);
        steps = List.copyOf(steps);
    }
}
