package agon.solver.check;

import java.util.List;

/**
 * A play that follows a strategy and is lost: it takes the stem, and then goes round the loop for ever.
 *
 * @param loop empty if the stem loses however the play goes on
 */
public record LosingPlay(int start, List<Step> stem, List<Step> loop) {
    /** An edge, and the strategy's memory state before the edge is taken. */
    public record Step(int state, int edge) {}
}
