package agon.solver.timed;

import agon.solver.core.Budget;
import java.util.List;

/**
 * Why a solution is right, for a checker to confirm.
 *
 * <p>The configurations are grouped in cells. In each cell, steps build up the <em>attractor</em>: the valuations from
 * which Eve can force a mark, or, in a safety game, cannot rule one out. It starts as the whole cell at a marked
 * location, and as nothing elsewhere.
 */
public interface TimedCertificate {
    /** In place of a cell or an edge. */
    int NONE = -1;

    /**
     * A zone of a location. Cells may overlap.
     *
     * @param successors for each edge of the location, the cell that it leads into, or {@link #NONE}
     */
    record Cell(int location, Zone zone, List<Integer> successors) {}

    /** From these valuations, Eve may take the edge at any moment when {@code until} holds. With no edge, she waits. */
    record Rule(Federation from, Zone until, int edge) {}

    /**
     * Adds to the attractor of a cell, relying on earlier steps only.
     *
     * @param rules in a reachability game, how Eve gets from the new valuations to the attractor so far
     */
    record Step(int cell, Federation gained, List<Rule> rules) {}

    int cellCount();

    Cell cell(int cell);

    int stepCount();

    Step step(int step);

    /** Whether no play leaves the cells and no step is missing, so that the rest of each cell is decided too. */
    boolean isClosed();

    /** In a closed safety game: how Eve keeps out of the attractor from the rest of the cell. */
    List<Rule> safeRules(int cell, Budget budget);
}
