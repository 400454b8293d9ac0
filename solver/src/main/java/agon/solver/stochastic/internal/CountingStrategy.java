package agon.solver.stochastic.internal;

import agon.solver.core.Budget;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A strategy whose memory counts the steps. Only the steps at which a vertex's move changes are stored. */
final class CountingStrategy implements Strategy {
    /** Takes the moves from the last step to the first. */
    static final class Recorder {
        private final CountingStrategy strategy;
        private final Budget budget;

        Recorder(int[] moves, int steps, Budget budget) {
            this.strategy = new CountingStrategy(moves, steps);
            this.budget = budget;
        }

        int current(int vertex) {
            return strategy.firstMove[vertex];
        }

        void set(int vertex, int step, int move) {
            if (move != current(vertex)) {
                IntList changes = strategy.changes.computeIfAbsent(vertex, key -> new IntList());
                changes.add(step + 1);
                changes.add(current(vertex));
                strategy.firstMove[vertex] = move;
                strategy.changing.set(vertex);
                budget.checkSize("the strategy", 0, ++strategy.changeCount);
            }
        }

        Strategy strategy() {
            return strategy;
        }
    }

    private final int[] firstMove;
    private final int steps;
    private final BitSet changing = new BitSet();
    /** By vertex: pairs of a step and the move from then on, the latest first. */
    private final Map<Integer, IntList> changes = new HashMap<>();

    private long changeCount;

    private CountingStrategy(int[] firstMove, int steps) {
        this.firstMove = firstMove;
        this.steps = steps;
    }

    @Override
    public int memorySize() {
        return Math.max(steps, 1);
    }

    @Override
    public int move(int vertex, int state) {
        IntList pairs = changing.get(vertex) ? changes.get(vertex) : null;
        if (pairs == null || pairs.get(pairs.size() - 2) > state) {
            return firstMove[vertex];
        }
        int low = 0;
        for (int high = pairs.size() / 2 - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (pairs.get(2 * middle) <= state) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return pairs.get(2 * low + 1);
    }

    @Override
    public int nextState(int state, int outcome) {
        return Math.min(state + 1, memorySize() - 1);
    }
}
