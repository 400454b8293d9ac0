package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.pushdown.Rule;
import agon.solver.pushdown.WinningRegion;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/**
 * The automaton of the winning region before it is minimised: a node is the set of states from which Eve wins with some
 * stack, and determines that set for each higher stack.
 *
 * <p>A <em>floor</em> is what a strategy needs to know of a stack: its top, and the node for what lies below. Floor 0 is
 * the empty stack.
 */
final class StackSets {
    /** Gives the states from which Eve wins with a top, from those from which she wins once it is popped. */
    interface Step {
        BitSet eveWins(int top, BitSet below);
    }

    private static final String SUBJECT = "the automaton of the winning region";

    private final int symbols;
    private final Interner<BitSet> nodes = new Interner<>();
    private final List<int[]> next = new ArrayList<>();
    private final IntList firstFloor = new IntList();

    StackSets(int symbols, Step step, Budget budget) {
        this.symbols = symbols;
        firstFloor.add(0);
        long words =
                nodes.get(nodes.intern(step.eveWins(Rule.BOTTOM, new BitSet()))).size() / 64;
        for (int node = 0; node < nodes.size(); node++) {
            int[] row = new int[symbols];
            for (int symbol = 0; symbol < symbols; symbol++) {
                budget.doing(() -> String.format(Locale.ROOT, "building %s: %,d nodes", SUBJECT, nodes.size()));
                budget.tick();
                BitSet won = step.eveWins(symbol, nodes.get(node));
                words = Math.max(words, won.size() / 64);
                row[symbol] = nodes.intern(won);
                firstFloor.growTo(nodes.size(), 1 + node * symbols + symbol);
                int bytes = (int) Math.min(Integer.MAX_VALUE, 512 + 32 * (words + symbols));
                Limits.require(
                        SUBJECT,
                        nodes.size(),
                        Math.min(budget.maxVertices(), budget.maxEdges() / symbols),
                        bytes,
                        "nodes");
            }
            next.add(row);
        }
    }

    /** The region on the first states, which are those of the arena. */
    WinningRegion region(int states, Budget budget) {
        return WinningRegion.of(
                next.toArray(int[][]::new),
                nodes.values().stream().map(won -> won.get(0, states)).toList(),
                budget);
    }

    int above(int floor, int symbol) {
        return 1 + node(floor) * symbols + symbol;
    }

    /** The first floor that leads to the same node. */
    int firstAlike(int floor) {
        return firstFloor.get(node(floor));
    }

    int replaced(int floor, int symbol) {
        return floor - top(floor) + symbol;
    }

    int top(int floor) {
        return floor == 0 ? Rule.BOTTOM : (floor - 1) % symbols;
    }

    BitSet eveWins(int floor) {
        return nodes.get(node(floor));
    }

    BitSet eveWinsBelow(int floor) {
        return floor == 0 ? new BitSet() : nodes.get((floor - 1) / symbols);
    }

    private int node(int floor) {
        return floor == 0 ? 0 : next.get((floor - 1) / symbols)[top(floor)];
    }
}
