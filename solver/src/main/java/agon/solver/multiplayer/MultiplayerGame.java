package agon.solver.multiplayer;

import agon.solver.regular.Objective;
import java.util.List;

/** An arena with an objective for each player. A play pays a player 1 if it meets their objective, and otherwise 0. */
public record MultiplayerGame(MultiplayerArena arena, List<Objective> objectives) {
    public MultiplayerGame {
        objectives = List.copyOf(objectives);
        if (objectives.size() != arena.playerCount()) {
            throw new IllegalArgumentException("each player needs one objective");
        }
    }

    public PlayerSet players() {
        return PlayerSet.all(objectives.size());
    }
}
