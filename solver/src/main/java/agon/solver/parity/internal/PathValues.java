package agon.solver.parity.internal;

import agon.solver.core.internal.IntList;

/**
 * What the play from each vertex is worth to Eve when all moves are fixed. A play that never stops is the best. Of two
 * that stop, the highest vertex that only one of them visits decides: it helps that play if its priority is even.
 *
 * <p>The plays that stop form a tree, so two are compared on their way up to where they meet. With one jump pointer for
 * each vertex that takes logarithmic time, and the space is linear however many priorities there are.
 */
final class PathValues {
    private static final int ENDLESS = -1;
    private static final int UNKNOWN = -2;

    private final Board board;
    private final Meter meter;
    private final int[] parent;
    private final int[] depth;
    /** The highest vertex of the whole play. */
    private final int[] highest;
    /** An ancestor, at a distance that follows the skew binary numbers. */
    private final int[] jump;
    /** The highest vertex from this one up to its jump's end, exclusive. */
    private final int[] highestJumped;

    private final IntList path = new IntList();

    PathValues(Board board, Meter meter) {
        this.board = board;
        this.meter = meter;
        parent = new int[board.size + 1];
        depth = new int[board.size + 1];
        highest = new int[board.size + 1];
        jump = new int[board.size + 1];
        highestJumped = new int[board.size + 1];
        jump[stopped()] = stopped();
        highest[stopped()] = -1;
        highestJumped[stopped()] = -1;
    }

    /** The empty play: the root of the tree. */
    int stopped() {
        return board.size;
    }

    boolean isEndless(int v) {
        return depth[v] == ENDLESS;
    }

    /** Follows the moves from the given vertices. All others must have been endless the last time. */
    void evaluate(int[] vertices, int[] move, Bits stops) {
        for (int v : vertices) {
            depth[v] = UNKNOWN;
            parent[v] = stops.has(move[v]) ? stopped() : move[v];
        }
        for (int start : vertices) {
            for (int v = start; depth[v] == UNKNOWN; v = parent[v]) {
                depth[v] = ENDLESS;
                path.add(v);
            }
            while (!path.isEmpty() && !isEndless(parent[path.last()])) {
                attach(path.removeLast());
            }
            path.clear();
            meter.add(3);
        }
    }

    private void attach(int v) {
        int up = parent[v];
        int far = jump[up];
        boolean merges = depth[up] - depth[far] == depth[far] - depth[jump[far]];
        depth[v] = depth[up] + 1;
        highest[v] = Math.max(v, highest[up]);
        jump[v] = merges ? jump[far] : up;
        highestJumped[v] = merges ? Math.max(v, Math.max(highestJumped[up], highestJumped[far])) : v;
    }

    /** Positive if Eve prefers the play from the first vertex, and negative if she prefers the other. */
    int compare(int first, int second) {
        if (isEndless(first) || isEndless(second)) {
            return Boolean.compare(isEndless(first), isEndless(second));
        }
        if (highest[first] != highest[second]) {
            return decide(highest[first], highest[second]);
        }
        int a = first;
        int b = second;
        int onlyA = -1;
        int onlyB = -1;
        int steps = 0;
        for (; a != b; steps++) {
            int depthA = depth[a];
            int depthB = depth[b];
            boolean apart = jump[a] != jump[b];
            if (depthA >= depthB) {
                boolean jumps = depthA == depthB ? apart : depth[jump[a]] >= depthB;
                onlyA = Math.max(onlyA, jumps ? highestJumped[a] : a);
                a = jumps ? jump[a] : parent[a];
            }
            if (depthB >= depthA) {
                boolean jumps = depthA == depthB ? apart : depth[jump[b]] >= depthA;
                onlyB = Math.max(onlyB, jumps ? highestJumped[b] : b);
                b = jumps ? jump[b] : parent[b];
            }
        }
        meter.add(2L * steps);
        return first == second ? 0 : decide(onlyA, onlyB);
    }

    private int decide(int ofFirst, int ofSecond) {
        return ofFirst > ofSecond ? 1 - 2 * board.parity(ofFirst) : 2 * board.parity(ofSecond) - 1;
    }
}
