package agon.solver.distributed;

import java.util.List;

/**
 * A play that takes the stem, and then goes round the loop for ever.
 *
 * @param loop not empty
 */
public record Lasso(List<Round> stem, List<Round> loop) {
    /** The value of each variable, and the state in which each process starts the round. */
    public record Round(List<Integer> values, List<Integer> states) {
        public Round {
            values = List.copyOf(values);
            states = List.copyOf(states);
        }
    }

    public Lasso {
        if (loop.isEmpty()) {
            throw new IllegalArgumentException("a lasso needs a loop");
        }
        stem = List.copyOf(stem);
        loop = List.copyOf(loop);
    }
}
