package agon.solver.concurrent;

import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.stochastic.StochasticArena;
import java.util.stream.IntStream;

/**
 * An arena with a matrix at each vertex: Eve picks a row while Adam picks a column, and an outcome of that <em>cell</em> is
 * drawn. Immutable. As a {@link Graph}, it has the outcomes for edges.
 */
public final class ConcurrentArena implements Graph {
    private final StochasticArena cells;
    private final int[] columns;

    /**
     * The choices of each vertex are its cells, row by row. Who owns the vertex does not matter.
     *
     * @param columns how many actions Adam has at each vertex
     */
    public ConcurrentArena(StochasticArena cells, int[] columns) {
        this.cells = cells;
        this.columns = columns.clone();
        if (columns.length != cells.vertexCount()
                || IntStream.range(0, columns.length)
                        .anyMatch(
                                v -> columns[v] < 1 || (cells.endChoice(v) - cells.firstChoice(v)) % columns[v] != 0)) {
            throw new IllegalArgumentException("the choices of each vertex must fill a matrix");
        }
    }

    /** The outcomes with their probabilities and labels. A cell is one of its choices. */
    public StochasticArena cells() {
        return cells;
    }

    public int actionCount(Player player, int vertex) {
        return player == Player.ADAM
                ? columns[vertex]
                : (cells.endChoice(vertex) - cells.firstChoice(vertex)) / columns[vertex];
    }

    /** The cell in which the player's action meets the opponent's. Each counts from 0 at the vertex. */
    public int cell(int vertex, Player player, int own, int other) {
        return cells.firstChoice(vertex)
                + (player == Player.EVE ? own * columns[vertex] + other : other * columns[vertex] + own);
    }

    @Override
    public int vertexCount() {
        return cells.vertexCount();
    }

    @Override
    public int firstEdge(int vertex) {
        return cells.firstEdge(vertex);
    }

    @Override
    public int endEdge(int vertex) {
        return cells.endEdge(vertex);
    }

    @Override
    public int target(int outcome) {
        return cells.target(outcome);
    }
}
