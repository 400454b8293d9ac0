package agon.solver.pareto.internal;

import agon.solver.core.Rational;
import java.util.List;
import java.util.Map;

/** How a strategy plays for ever in an end component of the product. */
sealed interface Stay {
    Piece piece();

    /** Heads for each of the marked choices in turn. Pure, and positional with at most one mark. */
    record Round(Piece piece, int[] marks) implements Stay {}

    /** Draws each choice of the piece in proportion to its frequency. */
    record Spread(Piece piece, Map<Integer, Rational> frequencies) implements Stay {}

    /**
     * Shares the time among recurrent classes, with infinite memory.
     *
     * @param loose whether there is so much room that phases of some fixed length would do as well
     */
    record Rotation(Piece piece, List<Map<Piece, Rational>> blends, boolean loose) implements Stay {}
}
