package agon.solver.distributed.internal;

import static agon.solver.distributed.internal.Clauses.FALSE;
import static agon.solver.distributed.internal.Clauses.TRUE;

import agon.solver.core.Budget;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Valuations;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The machine of one process as variables of a formula. Transitions get theirs when a round first needs them. Arrays of
 * literals say which state, or which value, it is: exactly one holds.
 */
final class UnknownMachine {
    private final Architecture architecture;
    private final Valuations reads;
    /** The part of {@code reads} that processes write, which is not known when a round is encoded. */
    private final Valuations internal;

    private final Valuations writes;
    private final int bound;
    private final Clauses clauses;
    /** By written variable, state and value. */
    private final Map<Integer, int[][]> output = new HashMap<>();
    /** By valuation read, state and successor. */
    private final Map<Integer, int[][]> transitions = new HashMap<>();
    /** For each state, a literal that holds only if a round encoded so far starts in it. */
    private int[] met;

    UnknownMachine(Architecture architecture, int process, List<Integer> read, int bound, Clauses clauses) {
        this.architecture = architecture;
        this.bound = bound;
        this.clauses = clauses;
        reads = Valuations.of(architecture, bound == 1 ? List.of() : read);
        internal = Valuations.of(
                architecture,
                reads.variables().stream()
                        .filter(variable -> architecture.writer(variable).isPresent())
                        .toList());
        writes = Valuations.of(architecture, architecture.writes(process));
        Limits.require("a machine", (long) bound * Math.max(bound, reads.count()), Limits.MAX_ENTRIES, "transitions");
        for (int variable : writes.variables()) {
            output.put(variable, table(architecture.size(variable)));
        }
        met = known(0);
    }

    private int[][] table(int choices) {
        int[][] table = new int[bound][];
        Arrays.setAll(table, state -> clauses.oneOf(choices));
        return table;
    }

    int[] known(int state) {
        int[] literals = new int[bound];
        Arrays.fill(literals, FALSE);
        literals[state] = TRUE;
        return literals;
    }

    /** Puts the literals of what it writes in this state into the array, by variable and value. */
    void write(int[] state, int[][] values) {
        int known = IntStream.range(0, bound)
                .filter(from -> state[from] == TRUE)
                .findFirst()
                .orElse(-1);
        output.forEach((variable, table) -> {
            values[variable] = known >= 0 ? table[known] : clauses.oneOf(table[0].length);
            for (int from = 0; from < bound && known < 0; from++) {
                equalIf(new int[] {-state[from]}, table[from], values[variable]);
            }
        });
    }

    /** The state after a round with the inputs of this global state, which is overwritten elsewhere, and these values. */
    int[] step(int[] state, int[] global, int[][] values) {
        if (bound == 1) {
            return state;
        }
        int[] next = clauses.oneOf(bound);
        int[] unless = new int[internal.variables().size() + 1];
        for (int valuation = 0; valuation < internal.count(); valuation++) {
            internal.write(valuation, global);
            for (int i = 1; i < unless.length; i++) {
                int variable = internal.variables().get(i - 1);
                unless[i] = -values[variable][global[variable]];
            }
            int[][] table = transitions.computeIfAbsent(reads.read(global), read -> table(bound));
            for (int from = 0; from < bound; from++) {
                unless[0] = -state[from];
                equalIf(unless, table[from], next);
            }
        }

        return next;
    }

    /** Unless one of the given literals holds, the two choices are the same. */
    private void equalIf(int[] unless, int[] one, int[] other) {
        int[] clause = Arrays.copyOf(unless, unless.length + 2);
        for (int choice = 0; choice < one.length; choice++) {
            // With two choices, the second pair of clauses would repeat the first.
            for (int sign = 1; sign >= (one.length == 2 ? 1 : -1); sign -= 2) {
                clause[unless.length] = -sign * one[choice];
                clause[unless.length + 1] = sign * other[choice];
                clauses.add(clause);
            }
        }
    }

    /** Spares the solver some permutations of the states: after the initial one, the first output does not fall. */
    void numberInOrderOfOutput() {
        int[][] table = output.getOrDefault(writes.variables().get(0), new int[0][]);
        for (int state = 2; state < table.length; state++) {
            int higher = FALSE;
            for (int value = table[state].length - 1; value > 0; value--) {
                higher = clauses.implied(higher, table[state - 1][value]);
                clauses.add(-higher, -table[state][value - 1]);
            }
        }
    }

    /** Spares it all permutations instead. Takes the state after each round of some plays, in turn. */
    void numberInOrderOfAppearance(int[] state) {
        int[] now = met.clone();
        for (int number = 1; number < bound; number++) {
            clauses.add(-state[number], met[number - 1]);
            if (number < bound - 1) {
                now[number] = clauses.implied(met[number], state[number]);
                clauses.add(-now[number], met[number], state[number]);
            }
        }
        met = now;
    }

    /** The machine of the model just found, with no transitions yet. */
    Draft draft() {
        return new Draft();
    }

    /** Collects the transitions that the encoded rounds take in a model; the others are free. */
    final class Draft {
        private final int[][] next = new int[bound][reads.count()];
        private final int[] outputs = new int[bound];

        private Draft() {
            int[] global = new int[architecture.variableCount()];
            for (int state = 0; state < bound; state++) {
                int from = state;
                output.forEach((variable, table) -> global[variable] = clauses.chosen(table[from]));
                outputs[state] = writes.read(global);
                Arrays.fill(next[state], Completion.UNKNOWN);
            }
        }

        void write(int state, int[] global) {
            writes.write(outputs[state], global);
        }

        void transition(int from, int[] global, int to) {
            next[from][reads.read(global)] = to;
        }

        MooreMachine complete(Budget budget) {
            Completion.fill(architecture, reads, next, budget);
            return new MooreMachine(reads, writes, outputs, next);
        }
    }
}
