package agon.solver.memory.internal;

import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides positionality in polynomial time: a player is positional exactly if the parity automaton can be given, for
 * each even x and all states p and q, an ε-transition from p to q of priority x or one back of priority x + 1, without
 * accepting more (chapter 4, after Casares and Ohlmann). Any that fits may be kept, so they are added greedily.
 *
 * <p>The transitions sort the states level by level, each level refining the one before. The residuals are the first
 * level, so they must be known to form a chain without false progress.
 */
final class Completion {
    private record Jump(int target, int priority) {}

    private final Dpa dpa;
    private final Pairs pairs;
    private final Player player;
    private final List<List<Jump>> jumps = new ArrayList<>();

    private Completion(Residuals residuals, Player player) {
        this.dpa = residuals.dpa();
        this.pairs = residuals.pairs();
        this.player = player;
        IntStream.range(0, dpa.stateCount()).forEach(state -> jumps.add(new ArrayList<>()));
    }

    static boolean exists(Residuals residuals, Player player) {
        Completion completion = new Completion(residuals, player);
        Dpa dpa = residuals.dpa();
        List<List<Integer>> classes = residuals.undecided().stream()
                .map(first -> IntStream.range(0, dpa.stateCount())
                        .filter(state -> residuals.areEqual(first, state))
                        .boxed()
                        .toList())
                .toList();
        int largest = IntStream.range(0, dpa.edgeCount())
                .map(edge -> dpa.priority(player, edge))
                .max()
                .orElse(0);
        for (int even = 0; even <= largest; even += 2) {
            List<List<Integer>> finer = new ArrayList<>();
            for (List<Integer> tied : classes) {
                List<List<Integer>> sorted = new ArrayList<>();
                for (int state : tied) {
                    if (!completion.insert(state, sorted, even)) {
                        return false;
                    }
                }
                finer.addAll(sorted);
            }
            classes = finer;
        }
        return true;
    }

    /** Places a state among ascending classes by binary search. Jumps compose, so the other pairs follow. */
    private boolean insert(int state, List<List<Integer>> sorted, int even) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) / 2;
            int other = sorted.get(middle).get(0);
            if (tryAdding(state, other, even)) {
                low = middle + 1;
            } else if (tryAdding(other, state, even)) {
                high = middle;
            } else {
                sorted.get(middle).add(state);
                return tryAdding(other, state, even + 1) && tryAdding(state, other, even + 1);
            }
        }
        sorted.add(low, new ArrayList<>(List.of(state)));
        return true;
    }

    private boolean tryAdding(int from, int to, int priority) {
        List<Jump> row = jumps.get(from);
        row.add(new Jump(to, priority));
        boolean fits = !acceptsMore(from);
        if (!fits) {
            row.remove(row.size() - 1);
        }
        return fits;
    }

    /** Whether the automaton with jumps accepts from the state a word that the one without rejects. */
    private boolean acceptsMore(int state) {
        LongInterner nodes = new LongInterner();
        IntList first = new IntList();
        IntList targets = new IntList();
        IntList jumping = new IntList();
        IntList plain = new IntList();
        nodes.intern(pairs.node(state, state));
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.low(i);
            first.add(targets.size());
            for (int edge = pairs.firstEdge(node); edge < pairs.endEdge(node); edge++) {
                targets.add(nodes.intern(pairs.target(edge)));
                jumping.add(dpa.priority(player, pairs.leftEdge(edge)));
                plain.add(dpa.priority(player, pairs.rightEdge(edge)));
            }
            for (Jump jump : jumps.get(pairs.left(node))) {
                targets.add(nodes.intern(pairs.node(jump.target(), pairs.right(node))));
                jumping.add(jump.priority());
                plain.add(SplitCycles.NONE);
            }
        }
        first.add(targets.size());
        Graph graph = Graph.of(first.toArray(), targets.toArray());
        return !SplitCycles.of(graph, jumping::get, plain::get, dpa.letters().budget())
                .isEmpty();
    }
}
