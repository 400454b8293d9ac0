package agon.solver.parity.internal;

import agon.solver.core.internal.IntList;

/**
 * Strategy improvement (chapter 2). Eve may stop the play before any vertex, and at first stops it everywhere. Adam finds
 * his best reply, also by improvement; then Eve switches wherever she gains. She never closes an odd cycle that way, so
 * she wins where the play no longer stops, and at the end Adam wins the rest. Exponential in the worst case.
 */
final class StrategyImprovement {
    private final Subgame game;
    private final Board board;
    private final Bits stops;
    private final PathValues values;

    private StrategyImprovement(Subgame game) {
        this.game = game;
        board = game.board;
        stops = Bits.full(board.size);
        values = new PathValues(board, game.meter);
        for (int v = 0; v < board.size; v++) {
            game.move[v] = board.successors[board.firstSuccessor[v]];
        }
    }

    /** Solves a game all of whose vertices are open. */
    static void solve(Subgame game) {
        new StrategyImprovement(game).run();
    }

    private void run() {
        int[] undecided = game.open.toArray();
        boolean improved = true;
        while (improved) {
            do {
                values.evaluate(undecided, game.move, stops);
            } while (switchMoves(undecided, 1));
            boolean lifted = liftStops(undecided);
            undecided = settleEndless(undecided);
            improved = switchMoves(undecided, 0) || lifted;
        }
        for (int v : undecided) {
            game.open.remove(v);
            game.setWinner(v, 1);
        }
    }

    /** Against Adam's best reply, Eve wins where the play goes on for ever. Returns the other vertices. */
    private int[] settleEndless(int[] vertices) {
        IntList rest = new IntList();
        for (int v : vertices) {
            if (values.isEndless(v)) {
                game.open.remove(v);
                game.setWinner(v, 0);
            } else {
                rest.add(v);
            }
        }
        return rest.toArray();
    }

    private boolean switchMoves(int[] vertices, int player) {
        boolean switched = false;
        for (int v : vertices) {
            if (board.owner(v) == player && board.degree(v) > 1) {
                int best = game.move[v];
                for (int e = board.firstSuccessor[v]; e < board.firstSuccessor[v + 1]; e++) {
                    int order = values.compare(entering(board.successors[e]), entering(best));
                    best = (player == 0 ? order > 0 : order < 0) ? board.successors[e] : best;
                }
                game.meter.add(board.degree(v));
                switched |= best != game.move[v];
                game.move[v] = best;
            }
        }
        return switched;
    }

    private boolean liftStops(int[] vertices) {
        boolean lifted = false;
        for (int v : vertices) {
            if (stops.has(v) && values.compare(v, values.stopped()) > 0) {
                stops.remove(v);
                lifted = true;
            }
        }
        return lifted;
    }

    /** The path that a play takes when it is about to enter the vertex. */
    private int entering(int v) {
        return stops.has(v) ? values.stopped() : v;
    }
}
