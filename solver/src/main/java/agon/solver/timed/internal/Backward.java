package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.timed.TimedArena;
import agon.solver.timed.TimedGame;
import agon.solver.timed.TimedSolution;
import java.util.List;

/** The backward algorithm of section 11.4: the fixed point on one cell for each location, with all its valuations. */
public final class Backward {
    private Backward() {}

    public static TimedSolution solve(TimedGame game, Budget budget) {
        TimedArena arena = game.arena();
        Propagation propagation = new Propagation(new ScaledGame(game, budget), budget);
        for (int location = 0; location < arena.vertexCount(); location++) {
            propagation.newCell(location, propagation.sets.all());
        }
        for (Node cell : propagation.cells) {
            if (!cell.isExplored) {
                int first = arena.firstEdge(cell.location);
                cell.successors = new Node[arena.endEdge(cell.location) - first];
                for (int index = 0; index < cell.successors.length; index++) {
                    budget.tick();
                    if (!game.decides(first + index)) {
                        cell.successors[index] = propagation.cells.get(arena.target(first + index));
                    }
                }
                cell.isExplored = true;
                cell.isStale = true;
            }
        }
        propagation.run(() -> false);
        return new CellSolution(propagation, List.of(), CellSolution.Extent.EVERYWHERE);
    }
}
