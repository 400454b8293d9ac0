package agon.solver.distributed;

import java.util.Arrays;

/**
 * The strategy of one process. What it writes in a round depends on its state alone; it then reads that round's values
 * and moves on. It starts in state 0. So a machine of one state writes a constant, and copying a bit takes two states.
 * Immutable.
 */
public final class MooreMachine {
    private final Valuations reads;
    private final Valuations writes;
    private final int[] output;
    private final int[][] next;

    /**
     * The arrays are not copied.
     *
     * @param reads the variables that it looks at, which may be fewer than its process reads
     * @param output for each state, a valuation of {@code writes}
     * @param next for each state and each valuation of {@code reads}, a state
     */
    public MooreMachine(Valuations reads, Valuations writes, int[] output, int[][] next) {
        boolean fits = output.length > 0
                && next.length == output.length
                && within(output, writes.count())
                && Arrays.stream(next).allMatch(row -> row.length == reads.count() && within(row, output.length));
        if (!fits) {
            throw new IllegalArgumentException("each state needs an output, and a successor for all that can be read");
        }
        this.reads = reads;
        this.writes = writes;
        this.output = output;
        this.next = next;
    }

    static boolean within(int[] numbers, int bound) {
        return Arrays.stream(numbers).allMatch(number -> number >= 0 && number < bound);
    }

    public Valuations reads() {
        return reads;
    }

    public Valuations writes() {
        return writes;
    }

    public int stateCount() {
        return output.length;
    }

    /** The valuation of {@link #writes} in a round that starts in this state. */
    public int output(int state) {
        return output[state];
    }

    /** The state after a round in which {@link #reads} had this valuation. */
    public int next(int state, int valuation) {
        return next[state][valuation];
    }
}
