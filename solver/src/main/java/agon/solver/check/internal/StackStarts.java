package agon.solver.check.internal;

import agon.solver.core.Player;
import agon.solver.pushdown.Configuration;
import agon.solver.pushdown.WinningRegion;

/** The configurations from which a strategy is said to win, as an automaton that reads a stack bottom up from node 0. */
public interface StackStarts {
    /** Negative if no start has such a stack, or one above it. */
    int next(int node, int symbol);

    boolean contains(int node, int state);

    record Region(WinningRegion region, Player player) implements StackStarts {
        @Override
        public int next(int node, int symbol) {
            return region.next(node, symbol);
        }

        @Override
        public boolean contains(int node, int state) {
            return region.winner(node, state) == player;
        }
    }

    /** A node is a height. */
    record Single(Configuration start) implements StackStarts {
        @Override
        public int next(int node, int symbol) {
            return node < start.stack().size() && start.stack().get(node) == symbol ? node + 1 : -1;
        }

        @Override
        public boolean contains(int node, int state) {
            return node == start.stack().size() && state == start.state();
        }
    }
}
