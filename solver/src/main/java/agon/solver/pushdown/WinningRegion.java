package agon.solver.pushdown;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.pushdown.internal.Minimisation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Who wins each configuration, as the least deterministic automaton that reads a stack from the bottom up. Its states
 * are called <em>nodes</em>, to tell them from control states. Node 0 stands for the empty stack, the others are numbered
 * by the shortest stack that leads to them, and each knows the control states from which Eve wins.
 */
public final class WinningRegion {
    private final int[][] next;
    private final List<BitSet> eveWins;

    private WinningRegion(int[][] next, List<BitSet> eveWins) {
        this.next = next;
        this.eveWins = eveWins;
    }

    /** Minimises the automaton that starts at node 0, moves to {@code next[node][symbol]}, and has these states for Eve. */
    public static WinningRegion of(int[][] next, List<BitSet> eveWins, Budget budget) {
        int[] block = Minimisation.blocks(next, eveWins, budget);
        int[] number = new int[next.length];
        Arrays.fill(number, -1);
        number[block[0]] = 0;
        List<Integer> representatives = new ArrayList<>(List.of(0));
        List<int[]> rows = new ArrayList<>();
        for (int node = 0; node < representatives.size(); node++) {
            int[] row = next[representatives.get(node)].clone();
            budget.tick(row.length);
            for (int symbol = 0; symbol < row.length; symbol++) {
                if (number[block[row[symbol]]] < 0) {
                    number[block[row[symbol]]] = representatives.size();
                    representatives.add(row[symbol]);
                }
                row[symbol] = number[block[row[symbol]]];
            }
            rows.add(row);
        }
        return new WinningRegion(
                rows.toArray(int[][]::new),
                representatives.stream()
                        .map(node -> (BitSet) eveWins.get(node).clone())
                        .toList());
    }

    public int nodeCount() {
        return next.length;
    }

    public int symbolCount() {
        return next[0].length;
    }

    /** The node for the same stack with one more symbol on top. */
    public int next(int node, int symbol) {
        return next[node][symbol];
    }

    /** Who wins from the control state with any stack that leads to the node. */
    public Player winner(int node, int state) {
        return eveWins.get(node).get(state) ? Player.EVE : Player.ADAM;
    }

    public Player winner(Configuration configuration) {
        int node = 0;
        for (int symbol : configuration.stack()) {
            node = next[node][symbol];
        }
        return winner(node, configuration.state());
    }

    /** The least automaton that knows the winners at this control state. It gives all other states to Adam. */
    public WinningRegion at(int state, Budget budget) {
        BitSet only = new BitSet();
        only.set(state);
        BitSet none = new BitSet();
        return of(
                next, eveWins.stream().map(won -> won.get(state) ? only : none).toList(), budget);
    }
}
