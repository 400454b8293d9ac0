package agon.solver.parity.internal;

import agon.solver.core.internal.IntList;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Zielonka's algorithm with bounds on the size of dominions (chapter 2, after Parys), in time n^O(log n). A call for a
 * player keeps every dominion of the player up to one bound, and removes every dominion of the opponent up to another.
 * At most one of those is larger than half the bound, so a single inner call needs the whole of it.
 */
final class QuasiPolynomialZielonka {
    private enum Stage {
        BEFORE,
        WHOLE_BOUND,
        AFTER,
        DONE
    }

    /** When a call is done, the open vertices are its answer. */
    private static final class Call {
        final int player;
        final int ownBound;
        final int opponentBound;
        Stage stage = Stage.BEFORE;
        /** Where the trail stood before the running inner call's game was cut out. */
        int mark;
        /** Whether no bound has had any effect, so that the answer is the player's true region. */
        boolean exact = true;

        Call(int player, int ownBound, int opponentBound) {
            this.player = player;
            this.ownBound = ownBound;
            this.opponentBound = opponentBound;
        }
    }

    private final Subgame game;
    private final IntList trail = new IntList();
    private final Deque<Call> calls = new ArrayDeque<>();

    private QuasiPolynomialZielonka(Subgame game) {
        this.game = game;
    }

    /** Solves a game all of whose vertices are open. */
    static void solve(Subgame game) {
        QuasiPolynomialZielonka solver = new QuasiPolynomialZielonka(game);
        solver.keepEveRegion();
        int[] region = game.open.toArray();
        game.reopen(solver.trail, 0);
        Portfolio.findMoves(game, 0, region);
        Portfolio.findMoves(game, 1, game.open.toArray());
    }

    private void keepEveRegion() {
        calls.push(new Call(0, game.board.size, game.board.size));
        while (true) {
            Call call = calls.element();
            if (call.stage != Stage.DONE) {
                descend(call);
                continue;
            }
            calls.pop();
            if (calls.isEmpty()) {
                return;
            }
            resume(calls.element(), game.open.toArray(), call.exact);
        }
    }

    private void descend(Call call) {
        call.mark = trail.size();
        int top = game.highest();
        for (; top >= 0 && game.board.parity(top) == call.player; top = game.highest(top)) {
            game.take(top, Subgame.NONE, trail);
            game.attract(call.player, trail, trail.size() - 1);
        }
        int bound = call.stage == Stage.WHOLE_BOUND ? call.opponentBound : call.opponentBound / 2;
        if (top < 0 || bound == 0) {
            resume(call, new int[0], top < 0);
        } else {
            calls.push(new Call(1 - call.player, bound, call.ownBound));
        }
    }

    /** Removes what the inner call found for the opponent. */
    private void resume(Call call, int[] found, boolean exact) {
        game.meter.add(game.board.size >> 6);
        game.reopen(trail, call.mark);
        for (int v : found) {
            game.take(v, Subgame.NONE, trail);
        }
        game.attract(1 - call.player, trail, call.mark);
        if (found.length > 0) {
            call.exact &= exact;
            call.stage = call.stage == Stage.WHOLE_BOUND ? Stage.AFTER : call.stage;
        } else if (call.stage == Stage.BEFORE && !exact) {
            call.stage = Stage.WHOLE_BOUND;
        } else {
            call.exact &= exact;
            call.stage = Stage.DONE;
        }
    }
}
