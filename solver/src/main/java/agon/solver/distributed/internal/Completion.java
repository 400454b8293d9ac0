package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.Valuations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Fills in the transitions of a machine that nothing has asked for, so that each state looks at few variables. Such a
 * machine is short to write down, and likely to be right where it has not been tried.
 */
final class Completion {
    static final int UNKNOWN = -1;

    private final Architecture architecture;
    private final Valuations reads;
    private final Budget budget;
    private final int[] global;

    private Completion(Architecture architecture, Valuations reads, Budget budget) {
        this.architecture = architecture;
        this.reads = reads;
        this.budget = budget;
        global = new int[architecture.variableCount()];
    }

    /** Replaces each {@link #UNKNOWN} in a table of successors by state and valuation. */
    static void fill(Architecture architecture, Valuations reads, int[][] next, Budget budget) {
        Completion completion = new Completion(architecture, reads, budget);
        int[] elsewhere = new int[reads.count()];
        Arrays.fill(elsewhere, UNKNOWN);
        for (int[] row : next) {
            completion.generalise(row);
            Arrays.setAll(elsewhere, read -> elsewhere[read] == UNKNOWN ? row[read] : elsewhere[read]);
        }
        for (int[] row : next) {
            int known = Arrays.stream(row)
                    .filter(state -> state != UNKNOWN)
                    .findFirst()
                    .orElse(0);
            Arrays.setAll(
                    row,
                    read -> row[read] != UNKNOWN ? row[read] : elsewhere[read] != UNKNOWN ? elsewhere[read] : known);
        }
    }

    /** Ignores one variable after the other, as long as the known entries allow it. */
    private void generalise(int[] row) {
        int[] known = IntStream.range(0, row.length)
                .filter(read -> row[read] != UNKNOWN)
                .toArray();
        if (known.length == row.length) {
            return;
        }
        List<Integer> watched = reads.variables();
        for (int variable : reads.variables()) {
            List<Integer> fewer = new ArrayList<>(watched);
            fewer.remove(Integer.valueOf(variable));
            if (table(row, known, Valuations.of(architecture, fewer)).isPresent()) {
                watched = fewer;
            }
        }
        Valuations needed = Valuations.of(architecture, watched);
        Map<Integer, Integer> table = table(row, known, needed).orElseThrow();
        for (int read = 0; read < row.length; read++) {
            budget.tick();
            reads.write(read, global);
            row[read] = table.getOrDefault(needed.read(global), UNKNOWN);
        }
    }

    /** The known entries as a function of these variables, if they are one. */
    private Optional<Map<Integer, Integer>> table(int[] row, int[] known, Valuations watched) {
        Map<Integer, Integer> table = new HashMap<>();
        for (int read : known) {
            budget.tick();
            reads.write(read, global);
            Integer other = table.put(watched.read(global), row[read]);
            if (other != null && other != row[read]) {
                return Optional.empty();
            }
        }
        return Optional.of(table);
    }
}
