package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.Rule;
import agon.solver.pushdown.WinningRegion;
import java.util.ArrayList;
import java.util.Arrays;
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

    private StackSets(int symbols, Step step) {
        this.symbols = symbols;
        firstFloor.add(0);
        nodes.intern(step.eveWins(Rule.BOTTOM, new BitSet()));
    }

    /** For all stacks. */
    static StackSets of(PushdownArena arena, Step step, Budget budget) {
        int symbols = arena.symbolCount();
        StackSets sets = new StackSets(symbols, step);
        long words = sets.nodes.get(0).size() / 64;
        for (int node = 0; node < sets.nodes.size(); node++) {
            for (int symbol = 0; symbol < symbols; symbol++) {
                budget.doing(() -> String.format(Locale.ROOT, "building %s: %,d nodes", SUBJECT, sets.nodes.size()));
                budget.tick();
                words = Math.max(
                        words, sets.nodes.get(sets.link(node, symbol, step)).size() / 64);
                // The checker starts a play from each state on each floor, and half of them are one player's.
                long bytes = Math.max(512 + 32 * (words + symbols), 80L * symbols * arena.vertexCount());
                Limits.require(
                        SUBJECT,
                        sets.nodes.size(),
                        Math.min(budget.maxVertices(), budget.maxEdges() / symbols),
                        (int) Math.min(Integer.MAX_VALUE, bytes),
                        "nodes");
            }
        }
        return sets;
    }

    /** For one stack and those below it. No other floor may be asked about. */
    static StackSets along(List<Integer> stack, int symbols, Step step, Budget budget) {
        StackSets sets = new StackSets(symbols, step);
        int node = 0;
        for (int symbol : stack) {
            budget.tick();
            node = sets.link(node, symbol, step);
        }
        return sets;
    }

    private int link(int node, int symbol, Step step) {
        if (node == next.size()) {
            next.add(new int[symbols]);
            Arrays.fill(next.get(node), -1);
        }
        int[] row = next.get(node);
        if (row[symbol] < 0) {
            row[symbol] = nodes.intern(step.eveWins(symbol, nodes.get(node)));
            firstFloor.growTo(nodes.size(), 1 + node * symbols + symbol);
        }
        return row[symbol];
    }

    /** The region on the first states, which are those of the arena. */
    WinningRegion region(int states, Budget budget) {
        return WinningRegion.of(
                symbols == 0 ? new int[1][0] : next.toArray(int[][]::new),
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
