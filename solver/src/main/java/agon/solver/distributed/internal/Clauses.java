package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.Sat;
import java.util.Arrays;

/** A formula for the SAT solver, in which literals may be constant. */
final class Clauses {
    static final int TRUE = 1;
    static final int FALSE = -TRUE;

    private static final int MOST_FOR_PAIRS = 8;
    private static final int MAX_CLAUSES = 2_000_000;

    private final Sat sat;
    private final Budget budget;
    private int clauseCount;

    Clauses(Budget budget) {
        this.budget = budget;
        sat = new Sat(1, budget);
        sat.keepHeuristics();
        sat.clause(TRUE);
    }

    int variable() {
        return sat.newVariables(1);
    }

    /** Literals of which exactly one holds. */
    int[] oneOf(int count) {
        if (count <= 2) {
            int literal = count == 1 ? TRUE : -variable();
            return count == 1 ? new int[] {literal} : new int[] {literal, -literal};
        }
        int[] literals = new int[count];
        Arrays.setAll(literals, i -> variable());
        add(literals);
        if (count <= MOST_FOR_PAIRS) {
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < i; j++) {
                    add(-literals[i], -literals[j]);
                }
            }
            return literals;
        }
        int earlier = FALSE;
        for (int literal : literals) {
            add(-earlier, -literal);
            earlier = implied(earlier, literal);
        }
        return literals;
    }

    /** A literal that holds if one of the two does. */
    int implied(int one, int other) {
        int either = variable();
        add(-one, either);
        add(-other, either);
        return either;
    }

    void add(int... literals) {
        int[] open = new int[literals.length];
        int size = 0;
        for (int literal : literals) {
            if (literal == TRUE) {
                return;
            }
            if (literal != FALSE) {
                open[size++] = literal;
            }
        }
        expect(++clauseCount);
        sat.clause(size == 0 ? new int[] {FALSE} : Arrays.copyOf(open, size));
    }

    /** Refuses a formula of this many clauses. */
    void expect(long count) {
        Limits.require("the formula of bounded synthesis", count, MAX_CLAUSES, "clauses");
    }

    boolean solve() {
        // Sat4j does not report its propagations, and each call makes about one pass over the formula.
        budget.tick(clauseCount / 2);
        return sat.solve();
    }

    /** The index of the literal that holds in the model just found. */
    int chosen(int[] literals) {
        int index = 0;
        while (index < literals.length - 1 && sat.holds(Math.abs(literals[index])) != literals[index] > 0) {
            index++;
        }
        return index;
    }
}
