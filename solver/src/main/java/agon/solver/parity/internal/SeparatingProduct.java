package agon.solver.parity.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.Attractor;
import agon.solver.core.internal.LongInterner;
import agon.solver.core.internal.Predecessors;

/**
 * Solves by a separating automaton (chapter 2): in the product with the opponent's {@link RecordAutomaton}, the player
 * only has to keep the record from filling. That proves a win with a record of any length, and with a length beyond
 * log n it finds every win. The time is linear in the product, which is quasi-polynomial.
 */
final class SeparatingProduct {
    private static final int FULL = 0;

    private SeparatingProduct() {}

    static void dominion(Subgame game, int player, int level) {
        LongInterner nodes = new LongInterner();
        Arena product = explore(game, player, new RecordAutomaton(level), nodes);
        Player opponent = Player.values()[1 - player];
        Attractor filling = new Attractor(product, new Predecessors(product), opponent, game.meter.budget);
        filling.addVertex(FULL);
        filling.grow();
        Bits won = new Bits(game.board.size);
        for (int node = 0; node < nodes.size(); node++) {
            if (!filling.contains(node)) {
                won.add(nodes.low(node));
            }
        }
        Portfolio.findMoves(game, player, won.toArray());
    }

    /** A node is a record and the vertex that is read next. All nodes with a full record are one. */
    private static Arena explore(Subgame game, int player, RecordAutomaton automaton, LongInterner nodes) {
        Board board = game.board;
        Budget budget = game.meter.budget;
        Arena.Builder product = Arena.builder().vertex(Player.EVE).edge(FULL);
        nodes.intern(-1);
        for (int v = 0; v < board.size; v++) {
            nodes.intern(LongInterner.pair(RecordAutomaton.INITIAL, v));
        }
        for (int node = 1; node < nodes.size(); node++) {
            int v = nodes.low(node);
            int state = automaton.step(nodes.high(node), board.priority[v] + 1 - player);
            product.vertex(board.owner(v) == 0 ? Player.EVE : Player.ADAM);
            for (int e = board.firstSuccessor[v]; e < board.firstSuccessor[v + 1]; e++) {
                product.edge(
                        automaton.isFull(state) ? FULL : nodes.intern(LongInterner.pair(state, board.successors[e])));
            }
            budget.tick(board.degree(v));
            budget.checkSize("the product with the separating automaton", nodes.size(), product.edgeCount());
        }
        return product.build();
    }
}
