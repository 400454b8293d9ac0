package agon.solver.distributed;

import agon.solver.core.NotSolvedException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * Numbers the valuations of some variables from 0, like the digits of a number: the last variable changes fastest. No
 * variables have one valuation.
 */
public final class Valuations {
    public static final int MAX_COUNT = 1 << 20;

    private final List<Integer> variables;
    private final int[] places;
    private final int[] sizes;
    private final int count;

    private Valuations(Architecture architecture, List<Integer> variables) {
        this.variables = variables;
        places = variables.stream().mapToInt(Integer::intValue).toArray();
        sizes = variables.stream().mapToInt(architecture::size).toArray();
        long product = 1;
        for (int size : sizes) {
            product *= size;
            if (product > MAX_COUNT) {
                throw new NotSolvedException(
                        NotSolvedException.Kind.SIZE_LIMIT,
                        String.format(
                                Locale.ROOT,
                                "%d variables that must be taken together exceed the limit of %,d valuations",
                                sizes.length,
                                MAX_COUNT));
            }
        }
        count = (int) product;
    }

    /**
     * The valuations of these variables, which are put in ascending order.
     *
     * @throws NotSolvedException if there are more than {@link #MAX_COUNT}
     */
    public static Valuations of(Architecture architecture, Collection<Integer> variables) {
        return new Valuations(
                architecture, variables.stream().distinct().sorted().toList());
    }

    public List<Integer> variables() {
        return variables;
    }

    public int count() {
        return count;
    }

    /** The number of the valuation that the variables have in a global state. */
    public int read(int[] global) {
        int valuation = 0;
        for (int i = 0; i < places.length; i++) {
            valuation = valuation * sizes[i] + global[places[i]];
        }
        return valuation;
    }

    /** Gives the variables this valuation in a global state, and leaves the others alone. */
    public void write(int valuation, int[] global) {
        int rest = valuation;
        for (int i = places.length - 1; i >= 0; i--) {
            global[places[i]] = rest % sizes[i];
            rest /= sizes[i];
        }
    }
}
