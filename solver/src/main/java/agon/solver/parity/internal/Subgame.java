package agon.solver.parity.internal;

import agon.solver.core.internal.IntList;

/**
 * The vertices of a board that are still open, and the winners and moves of the others. Every open vertex has an open
 * successor. An algorithm takes vertices out and puts them back as it goes, and ends with a winner for each.
 */
final class Subgame {
    /** In place of a move. */
    static final int NONE = -1;

    /** Up to this degree, looking at all successors is quicker than remembering one. */
    private static final int LOW_DEGREE = 4;

    final Board board;
    final Bits open;
    /** The successor that the winner takes. It means nothing at the loser's vertices. */
    final int[] move;

    Meter meter;

    private final Bits adamWins;
    /** For each vertex, the offset of the edge that last led to an open vertex. Only a hint, so never restored. */
    private final int[] watched;

    private int[] scratch = {};

    Subgame(Board board, Meter meter) {
        this(board, Bits.full(board.size), meter);
    }

    Subgame(Board board, Bits open, Meter meter) {
        this.board = board;
        this.open = open;
        this.meter = meter;
        move = new int[board.size];
        adamWins = new Bits(board.size);
        watched = new int[board.size];
    }

    int winner(int v) {
        return adamWins.bit(v);
    }

    void setWinner(int v, int player) {
        adamWins.put(v, player);
    }

    /** The open vertex with the highest priority among those up to the bound, or -1. */
    int highest(int bound) {
        int v = open.highest(bound);
        meter.add(1 + ((bound - v) >> 8));
        return v;
    }

    int highest() {
        return highest(board.size - 1);
    }

    /** Takes the vertex out and puts it on the trail. */
    void take(int v, int successor, IntList trail) {
        open.remove(v);
        move[v] = successor;
        trail.add(v);
    }

    /** Puts the trail's vertices from the given position on back into the game. */
    void reopen(IntList trail, int from) {
        for (int i = from; i < trail.size(); i++) {
            open.add(trail.get(i));
        }
        meter.add((trail.size() - from) >> 2);
        trail.truncate(from);
    }

    /** Takes every open vertex that the player can force to the trail's vertices from the given position on. */
    void attract(int player, IntList trail, int from) {
        for (int i = from; i < trail.size(); i++) {
            attractTo(trail.get(i), player, trail);
        }
    }

    /** One step of an attractor: takes the open vertices from which the player can now force a move to v or its like. */
    void attractTo(int v, int player, IntList trail) {
        int first = board.firstPredecessor[v];
        int end = board.firstPredecessor[v + 1];
        for (int i = first; i < end; i++) {
            int entry = board.predecessors[i];
            int u = entry >>> Board.FORCED_BITS;
            if (open.has(u) && ((entry >> player & 1) != 0 || !hasOpenSuccessor(u))) {
                take(u, v, trail);
            }
        }
        meter.add(2 + end - first);
    }

    boolean hasOpenSuccessor(int v) {
        int first = board.firstSuccessor[v];
        int end = board.firstSuccessor[v + 1];
        if (end - first > LOW_DEGREE) {
            return watchOpenSuccessor(v, first, end);
        }
        for (int e = first; e < end; e++) {
            if (open.has(board.successors[e])) {
                return true;
            }
        }
        return false;
    }

    /** Goes round the edges from the one that was open last, so that an attractor looks at each at most twice. */
    private boolean watchOpenSuccessor(int v, int first, int end) {
        int start = first + watched[v];
        int e = start;
        do {
            if (open.has(board.successors[e])) {
                watched[v] = e - first;
                return true;
            }
            e = e + 1 == end ? first : e + 1;
        } while (e != start);
        return false;
    }

    /** Gives the player the listed vertices, whose moves are set, and all that is attracted to them. Empties the list. */
    void award(int player, IntList dominion) {
        for (int i = 0; i < dominion.size(); i++) {
            open.remove(dominion.get(i));
        }
        attract(player, dominion, 0);
        for (int i = 0; i < dominion.size(); i++) {
            setWinner(dominion.get(i), player);
        }
        dominion.clear();
    }

    /** Some open vertices, ascending, as a game of their own. Each must have a successor among them. */
    Subgame part(int[] vertices) {
        if (scratch.length == 0) {
            scratch = new int[board.size];
        }
        Board part = board.restrict(vertices, scratch);
        meter.add(50 + 4L * (part.size + part.successors.length));
        return new Subgame(part, meter);
    }

    /** Awards the player what the player wins in a solved part. The opponent must have no good way out of the part. */
    void adopt(Subgame part, int player) {
        int[] origin = part.board.origin;
        IntList won = new IntList();
        for (int v = 0; v < origin.length; v++) {
            if (!part.open.has(v) && part.winner(v) == player) {
                move[origin[v]] = part.board.owner(v) == player ? origin[part.move[v]] : NONE;
                won.add(origin[v]);
            }
        }
        award(player, won);
    }
}
