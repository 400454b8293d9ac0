package agon.solver.parity.internal;

import agon.solver.core.internal.IntList;

/**
 * Tangle learning (van Dijk). A tangle is a strongly connected set in which one player wins every cycle, so the opponent
 * must leave it, and attractors may take it whole. Each pass cuts the game into regions and learns their bottom
 * components as new tangles. A tangle that cannot be left is a dominion. Exponential in the worst case.
 */
final class TangleLearning {
    private static final int DONE = Integer.MAX_VALUE;

    private final Subgame game;
    private final Board board;
    private final Regions regions;
    private final Tangles tangles;
    private final IntList[] dominions = {new IntList(), new IntList()};

    /** 0 before the search meets a vertex, then its position on the stack from 1, then {@link #DONE}. */
    private final int[] visit;

    private final IntList stack = new IntList();
    /** The stack positions at which the components of the path-based search begin. */
    private final IntList roots = new IntList();

    private final IntList path = new IntList();
    private final IntList nextEdge = new IntList();

    private TangleLearning(Subgame game) {
        this.game = game;
        board = game.board;
        tangles = new Tangles(game);
        regions = new Regions(game, tangles);
        visit = new int[board.size];
    }

    static void solve(Subgame game) {
        TangleLearning learning = new TangleLearning(game);
        while (game.highest() >= 0) {
            learning.pass();
        }
    }

    private void pass() {
        while (regions.addRegion()) {
            for (int i = 0; i < regions.topCount(); i++) {
                visit[regions.top(i)] = regions.holds(regions.top(i)) ? 0 : DONE;
            }
            for (int i = 0; i < regions.topCount(); i++) {
                if (visit[regions.top(i)] == 0) {
                    searchFrom(regions.top(i));
                }
            }
        }
        for (int i = 0; i < regions.trail.size(); i++) {
            visit[regions.trail.get(i)] = 0;
        }
        regions.keepDownTo(0);
        tangles.nextPass();
        regions.award(0, dominions[0]);
        regions.award(1, dominions[1]);
    }

    /**
     * Looks for a bottom component of the region under its player's moves. Once the search meets a finished vertex,
     * nothing on the stack can be in one, so only the first component that closes counts.
     */
    private void searchFrom(int top) {
        int player = regions.player();
        for (int next = top; next == Subgame.NONE || visit[next] != DONE; next = advance(player)) {
            game.meter.add(3);
            if (next == Subgame.NONE) {
                nextEdge.removeLast();
                if (visit[path.removeLast()] == roots.last()) {
                    learn(player, roots.last() - 1);
                    break;
                }
            } else if (visit[next] == 0) {
                stack.add(next);
                visit[next] = stack.size();
                roots.add(stack.size());
                path.add(next);
                nextEdge.add(board.firstSuccessor[next]);
            } else {
                while (roots.last() > visit[next]) {
                    roots.removeLast();
                }
            }
        }
        while (!stack.isEmpty()) {
            visit[stack.removeLast()] = DONE;
        }
        roots.clear();
        path.clear();
        nextEdge.clear();
    }

    /** The next successor within the region of the vertex at the end of the path, or none. */
    private int advance(int player) {
        int v = path.last();
        int e = nextEdge.removeLast();
        int end = board.firstSuccessor[v + 1];
        if (board.owner(v) == player) {
            nextEdge.add(end);
            return e < end ? game.move[v] : Subgame.NONE;
        }
        while (e < end && !regions.contains(board.successors[e])) {
            e++;
        }
        nextEdge.add(e + 1);
        return e < end ? board.successors[e] : Subgame.NONE;
    }

    /** Learns the tangle that lies on the stack from the given position on. */
    private void learn(int player, int from) {
        IntList escapes = new IntList();
        for (int i = from; i < stack.size(); i++) {
            int v = stack.get(i);
            if (board.owner(v) != player) {
                for (int e = board.firstSuccessor[v]; e < board.firstSuccessor[v + 1]; e++) {
                    int region = regions.regionOf(board.successors[e]);
                    if (region != 0 && region != regions.lowest()) {
                        escapes.add(board.successors[e]);
                    }
                }
            }
        }
        if (escapes.isEmpty()) {
            for (int i = from; i < stack.size(); i++) {
                dominions[player].add(stack.get(i));
            }
        } else {
            tangles.add(player, stack, from, escapes);
        }
    }
}
