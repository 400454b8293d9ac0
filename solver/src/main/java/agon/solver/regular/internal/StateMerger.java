package agon.solver.regular.internal;

import agon.solver.core.Budget;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.regular.Recollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shrinks a strategy by merging memory states that never disagree on a move. The result allows exactly the same plays.
 * It is greedy, and stops trying after a fixed amount of work, so it need not be the smallest.
 */
final class StateMerger {
    private static final long MAX_COMPARISONS = 50_000_000;

    private final StrategyTable table;
    private final Budget budget;
    /** A union-find forest in which the smaller state is the root, so that state 0 stays initial. */
    private final int[] parent;

    private final List<int[]> changedRows = new ArrayList<>();
    private final IntList changes = new IntList();
    private long comparisons;

    private StateMerger(StrategyTable table, Budget budget) {
        this.table = table;
        this.budget = budget;
        parent = IntStream.range(0, table.size()).toArray();
    }

    static ExplainedStrategy shrink(StrategyTable table, Budget budget) {
        StateMerger merger = new StateMerger(table, budget);
        IntList kept = new IntList();
        for (int state = 0; state < table.size(); state++) {
            for (int i = 0; i < kept.size() && merger.parent[state] == state && merger.hasTime(); i++) {
                merger.tryMerging(kept.get(i), state);
            }
            if (merger.parent[state] == state) {
                kept.add(state);
            }
        }
        return merger.result();
    }

    private boolean hasTime() {
        return comparisons < MAX_COMPARISONS;
    }

    /** Merges the two states, and the states that they lead to on equal edges; undoes it all on a conflict. */
    private void tryMerging(int first, int second) {
        IntList pairs = new IntList();
        pairs.add(first);
        pairs.add(second);
        boolean consistent = true;
        while (consistent && !pairs.isEmpty()) {
            int a = find(pairs.removeLast());
            int b = find(pairs.removeLast());
            consistent = a == b || merge(Math.min(a, b), Math.max(a, b), pairs);
        }
        for (int i = changedRows.size() - 1; !consistent && i >= 0; i--) {
            changedRows.get(i)[changes.get(2 * i)] = changes.get(2 * i + 1);
        }
        changedRows.clear();
        changes.clear();
    }

    private boolean merge(int root, int other, IntList pairs) {
        int[] moves = table.moves.get(root);
        int[] otherMoves = table.moves.get(other);
        for (int vertex = 0; vertex < moves.length; vertex++) {
            comparisons++;
            if (moves[vertex] == StrategyTable.OPEN) {
                change(moves, vertex, otherMoves[vertex]);
            } else if (otherMoves[vertex] != StrategyTable.OPEN && otherMoves[vertex] != moves[vertex]) {
                return false;
            }
        }
        change(parent, other, root);
        int[] next = table.next.get(root);
        int[] otherNext = table.next.get(other);
        comparisons += next.length;
        budget.tick(next.length);
        for (int edge = 0; edge < next.length; edge++) {
            if (next[edge] == StrategyTable.OPEN) {
                change(next, edge, otherNext[edge]);
            } else if (otherNext[edge] != StrategyTable.OPEN && find(otherNext[edge]) != find(next[edge])) {
                pairs.add(next[edge]);
                pairs.add(otherNext[edge]);
            }
        }
        return true;
    }

    private void change(int[] row, int index, int value) {
        if (row[index] != value) {
            changedRows.add(row);
            changes.add(index);
            changes.add(row[index]);
            row[index] = value;
        }
    }

    private int find(int state) {
        int root = state;
        while (parent[root] != root) {
            root = parent[root];
        }
        return root;
    }

    private ExplainedStrategy result() {
        int[] roots =
                IntStream.range(0, parent.length).filter(s -> parent[s] == s).toArray();
        int[] merged = IntStream.range(0, parent.length)
                .map(s -> Arrays.binarySearch(roots, find(s)))
                .toArray();
        int[][] moves = new int[roots.length][];
        int[][] next = new int[roots.length][];
        List<List<Recollection>> meanings = new ArrayList<>();
        for (int state = 0; state < roots.length; state++) {
            int same = state;
            int[] row = table.next.get(roots[state]);
            Arrays.setAll(row, edge -> row[edge] == StrategyTable.OPEN ? same : merged[row[edge]]);
            next[state] = row;
            moves[state] = table.moves.get(roots[state]);
            meanings.add(new ArrayList<>());
        }
        for (int state = 0; state < parent.length; state++) {
            meanings.get(merged[state]).add(table.meanings.get(state));
        }
        return new ExplainedStrategy(Strategy.ofTables(moves, next), meanings);
    }
}
