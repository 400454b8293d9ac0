package agon.solver.parity.internal;

import agon.solver.core.internal.IntList;

/**
 * McNaughton and Zielonka's algorithm (chapter 2): attract to the highest priority, solve the rest, and start again
 * without what the opponent wins there. Exponential in the number of priorities, but the quickest on most games.
 *
 * <p>No subgame is copied. A vertex that is taken out lies on the trail of the player who wins it so far, so a call's
 * game is what was put on the two trails since the call began. A call whose top vertices hold costs only their edges, and
 * one whose tops do not solves again only what depended on them.
 */
final class Zielonka {
    private final Subgame game;
    private final Board board;
    private final IntList[] trails = {new IntList(), new IntList()};
    /** For a vertex that is taken: twice its position on its trail, plus the trail's player, plus 2; else 0. */
    private final int[] place;
    /** The vertices that the open calls attracted to, the highest of each call first. */
    private final IntList tops = new IntList();
    /** For each open call: where its tops begin, and where its game begins on its player's trail and on the other. */
    private final IntList frames = new IntList();

    private final IntList lost = new IntList();
    private final Bits isLost;
    private final IntList reopened = new IntList();

    private Zielonka(Subgame game) {
        this.game = game;
        board = game.board;
        place = new int[board.size];
        trails[0].reserve(board.size);
        trails[1].reserve(board.size);
        isLost = new Bits(board.size);
    }

    static void solve(Subgame game) {
        new Zielonka(game).run();
    }

    private void run() {
        descend(board.size - 1);
        while (!frames.isEmpty()) {
            int opponentStart = frames.removeLast();
            int ownStart = frames.removeLast();
            int firstTop = frames.removeLast();
            int highest = tops.get(firstTop);
            int player = board.parity(highest);
            for (int i = firstTop; i < tops.size(); i++) {
                examine(tops.get(i), player, ownStart, opponentStart);
            }
            tops.truncate(firstTop);
            if (!lost.isEmpty()) {
                concede(player, ownStart);
                descend(highest);
            }
        }
        for (int player = 0; player < 2; player++) {
            for (int i = 0; i < trails[player].size(); i++) {
                game.setWinner(trails[player].get(i), player);
            }
        }
    }

    /** Opens calls until no vertex is left. One call takes priorities for as long as they have the same parity. */
    private void descend(int bound) {
        int top = game.highest(bound);
        while (top >= 0) {
            int player = board.parity(top);
            IntList trail = trails[player];
            int start = trail.size();
            frames.add(tops.size());
            frames.add(start);
            frames.add(trails[1 - player].size());
            do {
                tops.add(top);
                game.take(top, Subgame.NONE, trail);
                game.attract(player, trail, trail.size() - 1);
                top = game.highest(top);
            } while (top >= 0 && board.parity(top) == player);
            recordPlaces(player, start);
        }
    }

    /** Finds the owner's move at a top vertex, and notes the vertex if the opponent can force the play to be lost. */
    private void examine(int top, int player, int ownStart, int opponentStart) {
        int owner = board.owner(top);
        int wanted = placeAt(owner == player ? ownStart : opponentStart, owner);
        int move = Subgame.NONE;
        int first = board.firstSuccessor[top];
        int e = first;
        for (int end = board.firstSuccessor[top + 1]; e < end && move == Subgame.NONE; e++) {
            int at = place[board.successors[e]];
            if (at >= wanted && (at & 1) == owner) {
                move = board.successors[e];
            }
        }
        game.meter.add(1 + e - first);
        game.move[top] = move;
        if ((move == Subgame.NONE) == (owner == player)) {
            lost.add(top);
        }
    }

    /**
     * Gives the opponent the lost tops and their attractor, and reopens what has to be solved again. The player keeps
     * the vertices whose moves never lead to a lost top, since those are a dominion, and so their attractor too.
     */
    private void concede(int player, int ownStart) {
        reopenDependents(player, ownStart);
        rescue(player, ownStart);
        IntList trail = trails[1 - player];
        int start = trail.size();
        while (!lost.isEmpty()) {
            int top = lost.removeLast();
            isLost.remove(top);
            game.take(top, game.move[top], trail);
        }
        game.attract(1 - player, trail, start);
        recordPlaces(1 - player, start);
    }

    private void reopenDependents(int player, int ownStart) {
        reopened.clear();
        for (int i = 0; i < lost.size(); i++) {
            isLost.add(lost.get(i));
            reopen(lost.get(i), player);
        }
        for (int i = 0; i < reopened.size(); i++) {
            int v = reopened.get(i);
            int end = board.firstPredecessor[v + 1];
            for (int e = board.firstPredecessor[v]; e < end; e++) {
                int u = board.predecessors[e] >>> Board.FORCED_BITS;
                if (isHeld(u, player, ownStart) && (board.owner(u) != player || game.move[u] == v)) {
                    reopen(u, player);
                }
            }
            game.meter.add(3 + end - board.firstPredecessor[v]);
        }
    }

    /** The order of a call's part of the trail no longer matters, so the last vertex fills the gap. */
    private void reopen(int v, int player) {
        IntList trail = trails[player];
        int last = trail.removeLast();
        if (last != v) {
            trail.set((place[v] - 2) >> 1, last);
            place[last] = place[v];
        }
        game.open.add(v);
        reopened.add(v);
    }

    /** Attracts to what the player has kept. A lost top may seem to have no way out, but has one to the opponent's part. */
    private void rescue(int player, int ownStart) {
        IntList trail = trails[player];
        int start = trail.size();
        for (int i = 0; start > ownStart && i < reopened.size(); i++) {
            int v = reopened.get(i);
            int end = board.owner(v) == player ? board.firstSuccessor[v + 1] : 0;
            for (int e = board.firstSuccessor[v]; e < end; e++) {
                if (isHeld(board.successors[e], player, ownStart)) {
                    game.take(v, board.successors[e], trail);
                    break;
                }
            }
            game.meter.add(board.degree(v));
        }
        for (int i = start; i < trail.size(); i++) {
            int v = trail.get(i);
            int end = board.firstPredecessor[v + 1];
            for (int e = board.firstPredecessor[v]; e < end; e++) {
                int u = board.predecessors[e] >>> Board.FORCED_BITS;
                if (game.open.has(u) && !isLost.has(u) && (board.owner(u) == player || !game.hasOpenSuccessor(u))) {
                    game.take(u, v, trail);
                }
            }
            game.meter.add(2 + end - board.firstPredecessor[v]);
        }
        recordPlaces(player, start);
    }

    /** Whether the vertex lies on the player's trail, from the given position on. */
    private boolean isHeld(int v, int player, int start) {
        return !game.open.has(v) && place[v] >= placeAt(start, player) && (place[v] & 1) == player;
    }

    private void recordPlaces(int player, int start) {
        IntList trail = trails[player];
        for (int i = start; i < trail.size(); i++) {
            place[trail.get(i)] = placeAt(i, player);
        }
    }

    private static int placeAt(int position, int player) {
        return 2 * position + player + 2;
    }
}
