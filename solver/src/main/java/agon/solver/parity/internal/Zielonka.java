package agon.solver.parity.internal;

import agon.solver.core.internal.IntList;

/**
 * McNaughton and Zielonka's algorithm (chapter 2): attract to the highest priority, solve the rest, and start again
 * without what the opponent wins there. Exponential in the number of priorities, but the quickest on most games.
 *
 * <p>No subgame is copied. A vertex that is taken out lies on the trail of the player who wins it so far, so a call's
 * game is what was put on the two trails since the call began. A call whose top vertices hold costs only their edges.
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

    private Zielonka(Subgame game) {
        this.game = game;
        board = game.board;
        place = new int[board.size];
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

    /** Leaves the opponent's region as it is, adds its attractor, and reopens the rest of the call's game. */
    private void concede(int player, int ownStart) {
        game.reopen(trails[player], ownStart);
        IntList trail = trails[1 - player];
        int start = trail.size();
        while (!lost.isEmpty()) {
            int top = lost.removeLast();
            game.take(top, game.move[top], trail);
        }
        game.attract(1 - player, trail, start);
        recordPlaces(1 - player, start);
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
