package agon.solver.format.prism.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Packs the variables of a state into as few bits of as few longs as their ranges allow. */
final class Layout {
    final int words;

    private final List<Program.Variable> variables;
    private final int[] low;
    private final int[] high;
    private final int[] word;
    private final int[] shift;
    private final long[] mask;

    Layout(List<Program.Variable> variables) {
        this.variables = variables;
        int count = variables.size();
        low = new int[count];
        high = new int[count];
        word = new int[count];
        shift = new int[count];
        mask = new long[count];
        int current = 0;
        int used = 0;
        for (int i = 0; i < count; i++) {
            Program.Variable variable = variables.get(i);
            long from = variable.low().integer().applyAsLong(Term.NO_STATE);
            long to = variable.high().integer().applyAsLong(Term.NO_STATE);
            if (from > to || from < Integer.MIN_VALUE || to > Integer.MAX_VALUE) {
                throw variable.name()
                        .error("the range " + from + ".." + to + (from > to ? " is empty" : " is too large"));
            }
            int bits = Long.SIZE - Long.numberOfLeadingZeros(to - from);
            if (used + bits > Long.SIZE) {
                current++;
                used = 0;
            }
            low[i] = (int) from;
            high[i] = (int) to;
            word[i] = current;
            shift[i] = used;
            mask[i] = (1L << bits) - 1;
            used += bits;
        }
        words = current + 1;
    }

    int variableCount() {
        return low.length;
    }

    int low(int variable) {
        return low[variable];
    }

    int high(int variable) {
        return high[variable];
    }

    /** Sets the bits of the variables in the words that start at the offset. */
    void addMask(int variable, long[] masks, int offset) {
        masks[offset + word[variable]] |= mask[variable] << shift[variable];
    }

    /** Writes a value into bits that are 0. */
    void put(int variable, long value, long[] packed, int offset, Token blamed) {
        if (value < low[variable] || value > high[variable]) {
            throw blamed.error(variables.get(variable).name().quoted() + " would be " + value + ", outside its range "
                    + low[variable] + ".." + high[variable]);
        }
        packed[offset + word[variable]] |= value - low[variable] << shift[variable];
    }

    void unpack(long[] packed, int offset, int[] state) {
        for (int i = 0; i < low.length; i++) {
            state[i] = get(i, packed, offset);
        }
    }

    int get(int variable, long[] packed, int offset) {
        return low[variable] + (int) (packed[offset + word[variable]] >>> shift[variable] & mask[variable]);
    }

    /** Such as {@code (x=3,done=false)}. */
    String name(int[] state) {
        return IntStream.range(0, low.length)
                .mapToObj(i -> variables.get(i).name().text() + "="
                        + (variables.get(i).type() == Type.BOOL ? String.valueOf(state[i] != 0) : state[i]))
                .collect(Collectors.joining(",", "(", ")"));
    }
}
