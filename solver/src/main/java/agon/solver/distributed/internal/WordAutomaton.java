package agon.solver.distributed.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.ParityProduct;
import java.util.List;

/** A deterministic parity automaton (max even) for an objective, over a list of letters. State 0 is initial. */
final class WordAutomaton {
    private final Arena graph;
    private final int[] priorities;

    WordAutomaton(Objective objective, List<Label> letters, Budget budget) {
        Arena.Builder anyWord = Arena.builder().vertex(Player.ADAM);
        letters.forEach(letter -> anyWord.edge(0, letter));
        ParityProduct product = ParityProduct.of(anyWord.build(), objective, Limits.within(budget));
        graph = product.arena();
        priorities = product.priorities();
    }

    int stateCount() {
        return graph.vertexCount();
    }

    int target(int state, int letter) {
        return graph.target(edge(state, letter));
    }

    int priority(int state, int letter) {
        return priorities[graph.labelId(edge(state, letter))];
    }

    /** A state in which the word is decided has one edge for all letters. */
    private int edge(int state, int letter) {
        return Math.min(graph.firstEdge(state) + letter, graph.endEdge(state) - 1);
    }
}
