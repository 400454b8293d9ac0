package agon.solver.parity.internal;

import agon.solver.core.internal.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The least progress measure of one player in an ordered tree, by lifting (chapter 2). A leaf has one component for each
 * priority that the opponent likes, the highest first. An edge is correct if it does not lead to the right on the
 * components down to its source's priority, and leads to the left if the opponent likes that priority. The player wins
 * where the play can be kept on correct edges. Each vertex is lifted at most once for each leaf.
 */
final class Lifting {
    private final Subgame game;
    private final Board board;
    private final int player;
    private final OrderedTree tree;
    /** Null stands for the value beyond all leaves. Leaves are shared, and never changed. */
    private final int[] @Nullable [] measure;

    /** The vertices that may need a lift, as a ring. */
    private final int[] queue;

    private final Bits queued;
    private int head;
    private int waiting;

    Lifting(Subgame game, int player, OrderedTree tree) {
        this.game = game;
        this.player = player;
        this.tree = tree;
        board = game.board;
        game.meter.budget.checkSize("the table of progress measures", (long) board.size * tree.height / 16, 0);
        measure = new int[board.size][];
        Arrays.fill(measure, new int[tree.height]);
        queue = game.open.toArray();
        queued = game.open.copy();
        waiting = queue.length;
    }

    /** Jurdziński's small progress measures: a component counts up to the number of vertices with its priority. */
    static void inCompleteTree(Subgame game, int player, int level) {
        Board board = game.board;
        int[] degrees = new int[components(board, player, 0)];
        Arrays.fill(degrees, 1);
        for (int v = 0; v < board.size; v++) {
            if (board.parity(v) != player) {
                degrees[components(board, player, board.priority[v]) - 1]++;
            }
        }
        new Lifting(game, player, OrderedTree.complete(degrees)).liftAndAward(level);
    }

    /** Jurdziński and Lazić's succinct progress measures: the tree is universal, and only quasi-polynomial in size. */
    static void inSuccinctTree(Subgame game, int player, int level) {
        int leaves = (int) Math.min(game.board.size, 1L << Math.min(level, Integer.SIZE));
        OrderedTree tree = OrderedTree.universal(leaves, components(game.board, player, 0));
        new Lifting(game, player, tree).liftAndAward(level);
    }

    /** How many of the board's priorities from this one up the opponent likes. */
    private static int components(Board board, int player, int priority) {
        return (board.priority[board.size - 1] + 1 + player) / 2 - (priority + player) / 2;
    }

    private void liftAndAward(int level) {
        lift((long) board.size << Math.min(2 * level, Integer.SIZE));
        awardStable();
    }

    /** Lifts until nothing changes, or that many vertices have been tried. */
    void lift(long attempts) {
        for (long left = attempts; waiting > 0 && left > 0; left--) {
            int v = queue[head];
            head = (head + 1) % queue.length;
            waiting--;
            queued.remove(v);
            int[] needed = needed(v);
            if (compare(needed, measure[v]) > 0) {
                measure[v] = needed;
                for (int i = board.firstPredecessor[v]; i < board.firstPredecessor[v + 1]; i++) {
                    enqueue(board.predecessors[i] >>> Board.FORCED_BITS);
                }
            }
        }
    }

    int @Nullable [] measure(int v) {
        return measure[v];
    }

    private void enqueue(int v) {
        if (!queued.has(v) && measure[v] != null) {
            queued.add(v);
            queue[(head + waiting++) % queue.length] = v;
        }
    }

    /** The least value that makes one edge of the player's vertex correct, or all edges of the opponent's. */
    private int @Nullable [] needed(int v) {
        int sign = board.owner(v) == player ? -1 : 1;
        int best = board.successors[board.firstSuccessor[v]];
        for (int e = board.firstSuccessor[v] + 1; e < board.firstSuccessor[v + 1]; e++) {
            best = sign * compare(measure[board.successors[e]], measure[best]) > 0 ? board.successors[e] : best;
        }
        game.meter.add(board.degree(v) + tree.height);
        game.move[v] = best;
        int[] reached = measure[best];
        if (reached == null) {
            return null;
        }
        int[] leaf = reached.clone();
        int length = components(board, player, board.priority[v]);
        return tree.leftmostFrom(leaf, length, board.parity(v) != player) ? leaf : null;
    }

    private static int compare(int @Nullable [] first, int @Nullable [] second) {
        return first == null || second == null
                ? Boolean.compare(first == null, second == null)
                : Arrays.compare(first, second);
    }

    /** Awards the vertices from which the player's moves never lead to one that needs a lift or has no leaf. */
    private void awardStable() {
        Bits stable = game.open.copy();
        IntList unstable = new IntList();
        for (int v = 0; v < board.size; v++) {
            if (measure[v] == null || compare(needed(v), measure[v]) > 0) {
                stable.remove(v);
                unstable.add(v);
            }
        }
        while (!unstable.isEmpty()) {
            int v = unstable.removeLast();
            for (int i = board.firstPredecessor[v]; i < board.firstPredecessor[v + 1]; i++) {
                int u = board.predecessors[i] >>> Board.FORCED_BITS;
                if (stable.has(u) && (board.owner(u) != player || game.move[u] == v)) {
                    stable.remove(u);
                    unstable.add(u);
                }
            }
        }
        IntList dominion = new IntList();
        Arrays.stream(stable.toArray()).forEach(dominion::add);
        game.award(player, dominion);
    }
}
