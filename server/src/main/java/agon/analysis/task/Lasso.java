package agon.analysis.task;

import agon.report.Move;
import agon.solver.core.Arena;
import agon.solver.core.Player;
import java.util.List;

/** Lets a solver judge one play. */
public final class Lasso {
    private Lasso() {}

    /** The arena whose only play from vertex 0 has the labels of the stem, and then those of the loop for ever. */
    public static Arena arena(List<Move.Outcome> stem, List<Move.Outcome> loop) {
        Arena.Builder builder = Arena.builder();
        int length = stem.size() + loop.size();
        for (int step = 0; step < length; step++) {
            Move.Outcome taken = step < stem.size() ? stem.get(step) : loop.get(step - stem.size());
            builder.vertex(Player.EVE).edge(step + 1 < length ? step + 1 : stem.size(), taken.label());
        }
        return builder.build();
    }
}
