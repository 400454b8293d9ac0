package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.IntegerArray;
import agon.solver.core.internal.Predecessors;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The credits of an energy game on their way up to the least fixed point. As in chapter 5, Min keeps the level from
 * falling below 0, and Max wants the credit to be large.
 *
 * <p>The need of an edge from u to v is credit(v) − weight − credit(u). An edge is incorrect if its need is positive. A
 * vertex is incorrect if Max has such an edge there, or Min has no other.
 *
 * <p>Max's move at a vertex is the edge that last raised it. Against these moves no need at a raised vertex is
 * negative, and every cycle of raised vertices loses energy. That makes them optimal in the end.
 */
public final class Credits {
    private static final int NEVER_RAISED = -1;

    private final WeightedGame game;
    private final Budget budget;
    private final IntegerArray credit;
    private final IntegerArray need;
    private final boolean[] infinite;
    /** The edges to a vertex of infinite credit. They count as incorrect, and their need means nothing. */
    private final boolean[] lost;
    /** How many more incorrect edges make the vertex incorrect; at most 0 if it is. */
    private final int[] tolerance;
    /** How many more lost edges make the credit infinite. */
    private final int[] lives;

    private final int[] moves;
    private final boolean[] suspected;
    private IntList suspects = new IntList();

    private Credits(WeightedGame game, IntegerArray floor, Budget budget) {
        this.game = game;
        this.budget = budget;
        int n = game.vertexCount();
        credit = floor;
        need = new IntegerArray(game.edgeCount());
        infinite = new boolean[n];
        lost = new boolean[game.edgeCount()];
        tolerance = new int[n];
        lives = new int[n];
        moves = new int[n];
        Arrays.fill(moves, NEVER_RAISED);
        suspected = new boolean[n];
        for (int vertex = 0; vertex < n; vertex++) {
            budget.tick();
            lives[vertex] = game.isMax(vertex) ? 1 : game.degree(vertex);
            tolerance[vertex] = lives[vertex];
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                need.setDifference(edge, credit, game.target(edge), game.weights(), edge);
                need.subtract(edge, credit, vertex);
                if (need.signum(edge) > 0) {
                    countIncorrect(vertex);
                }
            }
        }
    }

    /** The values of the energy game. The method raises credits until no vertex is incorrect. */
    public static Credits least(WeightedGame game, Consumer<Credits> method, Budget budget) {
        return leastAbove(game, new IntegerArray(game.vertexCount()), method, budget);
    }

    /** The least correct credits at or above the floor, which is overwritten with them. */
    static Credits leastAbove(WeightedGame game, IntegerArray floor, Consumer<Credits> method, Budget budget) {
        Credits credits = new Credits(game, floor, budget);
        method.accept(credits);
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            if (credits.isFinite(vertex) && (!game.isMax(vertex) || credits.moves[vertex] == NEVER_RAISED)) {
                credits.moves[vertex] = credits.bestEdge(vertex);
            }
        }
        return credits;
    }

    public Optimum optimum() {
        int[] infinities = new int[infinite.length];
        Arrays.setAll(infinities, vertex -> infinite[vertex] ? 1 : 0);
        return Optimum.ofIntegers(credit, infinities, moves);
    }

    WeightedGame game() {
        return game;
    }

    Budget budget() {
        return budget;
    }

    IntegerArray amounts() {
        return credit;
    }

    IntegerArray needs() {
        return need;
    }

    boolean isFinite(int vertex) {
        return !infinite[vertex];
    }

    boolean isLost(int edge) {
        return lost[edge];
    }

    int tolerance(int vertex) {
        return tolerance[vertex];
    }

    int move(int vertex) {
        return moves[vertex];
    }

    /** The edge of largest need for Max and of least need for Min, at a vertex of finite credit. */
    int bestEdge(int vertex) {
        int sign = game.isMax(vertex) ? 1 : -1;
        int best = -1;
        for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
            if (!lost[edge] && (best < 0 || sign * need.compare(edge, need, best) > 0)) {
                best = edge;
            }
        }
        return best;
    }

    boolean isIncorrect(int vertex) {
        return tolerance[vertex] <= 0 && !infinite[vertex];
    }

    /** The incorrect vertices. The caller must raise each of them, or make it infinite. */
    IntList takeIncorrect() {
        IntList incorrect = suspects;
        suspects = new IntList();
        int count = 0;
        for (int i = 0; i < incorrect.size(); i++) {
            int vertex = incorrect.get(i);
            suspected[vertex] = false;
            if (isIncorrect(vertex)) {
                incorrect.set(count++, vertex);
            }
        }
        incorrect.truncate(count);
        return incorrect;
    }

    /** Adds {@code by[index]}, which is positive, to the credit of the vertex, on account of the edge. */
    void raise(int vertex, IntegerArray by, int index, int because) {
        Predecessors predecessors = game.predecessors();
        budget.tick(game.degree(vertex));
        credit.add(vertex, by, index);
        moves[vertex] = because;
        for (int i = predecessors.first(vertex), end = predecessors.end(vertex); i < end; i++) {
            int edge = predecessors.edge(i);
            boolean wasCorrect = need.signum(edge) <= 0;
            need.add(edge, by, index);
            if (wasCorrect && need.signum(edge) > 0) {
                countIncorrect(predecessors.source(i));
            }
        }
        // Counted afresh: the book sets the count to its start, though a negative loop stays incorrect.
        tolerance[vertex] = game.isMax(vertex) ? 1 : game.degree(vertex);
        for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
            need.subtract(edge, by, index);
            if (lost[edge] || need.signum(edge) > 0) {
                countIncorrect(vertex);
            }
        }
    }

    void setMove(int vertex, int edge) {
        moves[vertex] = edge;
    }

    /** Max's moves win from these vertices: makes their credit infinite, and that of his attractor to them. */
    void makeInfinite(IntList won) {
        Predecessors predecessors = game.predecessors();
        for (int i = 0; i < won.size(); i++) {
            infinite[won.get(i)] = true;
        }
        while (!won.isEmpty()) {
            int vertex = won.removeLast();
            budget.tick();
            for (int i = predecessors.first(vertex); i < predecessors.end(vertex); i++) {
                int source = predecessors.source(i);
                int edge = predecessors.edge(i);
                lost[edge] = true;
                if (infinite[source]) {
                    continue;
                }
                if (--lives[source] == 0) {
                    infinite[source] = true;
                    moves[source] = edge;
                    won.add(source);
                } else if (need.signum(edge) <= 0) {
                    countIncorrect(source);
                }
            }
        }
    }

    private void countIncorrect(int vertex) {
        if (--tolerance[vertex] == 0 && !suspected[vertex]) {
            suspected[vertex] = true;
            suspects.add(vertex);
        }
    }
}
