package agon.solver.normalform.internal;

import agon.solver.core.Budget;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Visits each vertex of a polytope once (Avis and Fukuda). The simplex method leads from every basis to the first one, and
 * the search walks that tree backwards, so it keeps only one path. Ties between rows are broken lexicographically, as if
 * the polytope were perturbed into a simple one; a degenerate vertex then has several bases.
 */
final class ReverseSearch {
    private static final class Frame {
        final Dictionary dictionary;
        int nextColumn;

        Frame(Dictionary dictionary) {
            this.dictionary = dictionary;
        }
    }

    /** The variables of the first basis, in the order of their perturbations. */
    private final int[] perturbed;

    private final Consumer<Dictionary> visitor;
    private final Budget budget;
    private final Set<BitSet> degenerate = new HashSet<>();

    private ReverseSearch(Dictionary first, Consumer<Dictionary> visitor, Budget budget) {
        perturbed = first.basic;
        this.visitor = visitor;
        this.budget = budget;
    }

    /** The first basis must be feasible, and the polytope bounded. */
    static void run(Dictionary first, Consumer<Dictionary> visitor, Budget budget) {
        if (first.free.length == 0) {
            visitor.accept(first);
        } else {
            new ReverseSearch(first, visitor, budget).search(first.asOptimum());
        }
    }

    private void search(Dictionary root) {
        Deque<Frame> path = new ArrayDeque<>();
        enter(root, path);
        while (!path.isEmpty()) {
            Frame frame = path.element();
            Dictionary dictionary = frame.dictionary;
            int column = frame.nextColumn++;
            budget.tick(dictionary.basic.length);
            if (column == dictionary.free.length) {
                path.pop();
            } else if (dictionary.cells.signum(dictionary.basic.length, column) > 0) {
                int row = leavingRow(dictionary, column);
                if (leadsBack(dictionary, row, column)) {
                    enter(dictionary.pivot(row, column, budget), path);
                }
            }
        }
    }

    private void enter(Dictionary dictionary, Deque<Frame> path) {
        path.push(new Frame(dictionary));
        budget.checkSize(
                "the path through the polytope",
                0,
                (long) path.size() * dictionary.cells.rows * dictionary.cells.columns * 4);
        BitSet positive = dictionary.positive();
        if (positive.cardinality() == dictionary.basic.length || degenerate.add(positive)) {
            budget.checkSize("the polytope of best replies", 8L * degenerate.size(), 0);
            visitor.accept(dictionary);
        }
    }

    /** Whether, after this pivot, the variable that left is the least one that improves the objective. */
    private static boolean leadsBack(Dictionary dictionary, int row, int column) {
        int objective = dictionary.basic.length;
        for (int j = 0; j < dictionary.free.length; j++) {
            if (j != column
                    && dictionary.free[j] < dictionary.basic[row]
                    && dictionary.cells.minorSign(objective, row, j, column) < 0) {
                return false;
            }
        }
        return true;
    }

    private int leavingRow(Dictionary dictionary, int column) {
        int best = -1;
        for (int row = 0; row < dictionary.basic.length; row++) {
            if (dictionary.cells.signum(row, column) > 0 && (best < 0 || precedes(dictionary, row, best, column))) {
                best = row;
            }
        }
        return best;
    }

    /** Whether the row's variable falls to 0 before the other's, as the column's variable grows. */
    private boolean precedes(Dictionary dictionary, int row, int other, int column) {
        int order = dictionary.cells.minorSign(row, other, dictionary.free.length, column);
        for (int i = 0; order == 0; i++) {
            int variable = perturbed[i];
            if (variable == dictionary.basic[row] || variable == dictionary.basic[other]) {
                return variable == dictionary.basic[other];
            }
            for (int j = 0; j < dictionary.free.length; j++) {
                order = dictionary.free[j] == variable ? dictionary.cells.minorSign(row, other, j, column) : order;
            }
        }
        return order < 0;
    }
}
