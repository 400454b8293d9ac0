package agon.solver.regular.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.regular.Recollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A strategy on the base arena, written out for the situations that it can meet from its region. The entries that it
 * never consults stay open, so that states can be merged.
 */
final class StrategyTable {
    static final int OPEN = -1;

    private static final int MAX_STATES = 50_000;

    /** By state and vertex. */
    final List<int[]> moves = new ArrayList<>();
    /** By state and edge. */
    final List<int[]> next = new ArrayList<>();

    final List<Recollection> meanings = new ArrayList<>();

    private final Product product;
    private final Player player;
    private final Budget budget;
    private final LongInterner machineStates = new LongInterner();
    /** A state of the table is a state of the monitor together with one of the machine. */
    private final LongInterner states = new LongInterner();

    private final List<BitSet> visited = new ArrayList<>();
    private final IntList pending = new IntList();

    StrategyTable(Product product, Condition condition, BitSet region, Player player, Machine machine, Budget budget) {
        this.product = product;
        this.player = player;
        this.budget = budget;
        Arena arena = product.arena();
        List<BitSet> atomsByLabel = product.atomsByLabel();
        stateOf(0, 0);
        region.stream().forEach(vertex -> visit(vertex, 0));
        while (!pending.isEmpty()) {
            int state = pending.removeLast();
            int vertex = pending.removeLast();
            long inner = machineStates.get(states.low(state));
            if (meanings.get(state).awaited().isEmpty()) {
                Recollection known = meanings.get(state);
                meanings.set(
                        state,
                        new Recollection(
                                known.seen(),
                                known.automatonStates(),
                                machine.awaited(vertex, inner).stream()
                                        .map(condition::atoms)
                                        .toList()));
            }
            int first = arena.firstEdge(vertex);
            int end = arena.endEdge(vertex);
            if (arena.owner(vertex) == player) {
                first = machine.move(vertex, inner);
                end = first + 1;
                moves.get(state)[product.baseVertex(vertex)] = product.baseEdge(vertex, first);
            }
            for (int edge = first; edge < end; edge++) {
                budget.tick();
                int target = arena.target(edge);
                if (!product.isSink(target)) {
                    long after = machine.next(inner, vertex, atomsByLabel.get(arena.labelId(edge)));
                    int following = stateOf(product.state(target), after);
                    next.get(state)[product.baseEdge(vertex, edge)] = following;
                    visit(target, following);
                }
            }
        }
    }

    static NotSolvedException tooManyStates(Player player) {
        return new NotSolvedException(
                NotSolvedException.Kind.SIZE_LIMIT,
                player + "'s strategy has over 50,000 memory states, too many to write out and check");
    }

    int size() {
        return moves.size();
    }

    private void visit(int vertex, int state) {
        if (!visited.get(state).get(product.baseVertex(vertex))) {
            visited.get(state).set(product.baseVertex(vertex));
            pending.add(vertex);
            pending.add(state);
        }
    }

    private int stateOf(int monitorState, long machineState) {
        int state = states.intern(LongInterner.pair(monitorState, machineStates.intern(machineState)));
        if (state == size()) {
            Arena base = product.base();
            long count = state + 1L;
            if (count > MAX_STATES) {
                throw tooManyStates(player);
            }
            budget.checkSize("the strategy's table", count * base.vertexCount(), count * base.edgeCount());
            moves.add(open(base.vertexCount()));
            next.add(open(base.edgeCount()));
            visited.add(new BitSet());
            Monitor monitor = product.monitor();
            meanings.add(
                    new Recollection(monitor.seen(monitorState), monitor.automatonStates(monitorState), List.of()));
        }
        return state;
    }

    private static int[] open(int length) {
        int[] row = new int[length];
        Arrays.fill(row, OPEN);
        return row;
    }
}
