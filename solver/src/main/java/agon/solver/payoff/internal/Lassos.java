package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import java.util.Arrays;

/** The plays that follow one move at each vertex: some cycles, and paths that lead into them. */
final class Lassos {
    private final WeightedGame game;
    private final Budget budget;
    private final int[] next;
    private final int[] entering;
    private final int[] order;
    private final IntList roots = new IntList();

    Lassos(WeightedGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
        next = new int[game.vertexCount()];
        entering = new int[game.vertexCount()];
        order = new int[game.vertexCount()];
    }

    void follow(int[] moves) {
        budget.tick(next.length);
        Arrays.fill(entering, 0);
        for (int vertex = 0; vertex < next.length; vertex++) {
            next[vertex] = game.target(moves[vertex]);
            entering[next[vertex]]++;
        }
        int placed = 0;
        for (int vertex = 0; vertex < next.length; vertex++) {
            if (entering[vertex] == 0) {
                order[placed++] = vertex;
            }
        }
        for (int i = 0; i < placed; i++) {
            int successor = next[order[i]];
            if (--entering[successor] == 0) {
                order[placed++] = successor;
            }
        }
        roots.clear();
        for (int root = 0; root < next.length; root++) {
            if (entering[root] > 0) {
                roots.add(root);
                for (int vertex = next[root]; vertex != root; vertex = next[vertex]) {
                    entering[vertex] = 0;
                    order[placed++] = vertex;
                }
            }
        }
    }

    int next(int vertex) {
        return next[vertex];
    }

    /** The least vertex of each cycle. */
    IntList roots() {
        return roots;
    }

    /** The number of vertices that are not roots. */
    int followerCount() {
        return next.length - roots.size();
    }

    /** The vertices that are not roots, in an order in which each comes after its successor. */
    int follower(int index) {
        return order[followerCount() - 1 - index];
    }
}
