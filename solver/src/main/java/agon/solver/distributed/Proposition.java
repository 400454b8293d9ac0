package agon.solver.distributed;

import java.util.List;
import java.util.function.Predicate;

/**
 * A statement about the global state of one round.
 *
 * @param variables all that the test looks at
 * @param test takes a global state, and must not change or keep it
 */
public record Proposition(List<Integer> variables, Predicate<int[]> test) {
    public Proposition {
        variables = List.copyOf(variables);
    }

    public static Proposition equal(int variable, int value) {
        return new Proposition(List.of(variable), global -> global[variable] == value);
    }
}
