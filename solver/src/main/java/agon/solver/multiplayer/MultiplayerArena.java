package agon.solver.multiplayer;

import agon.solver.core.Arena;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * An arena without chance in which every player picks an action at every vertex. The tuple of actions is a <em>move</em>,
 * and each move is one edge. A vertex is turn-based if at most one player has several actions there. Immutable.
 */
public final class MultiplayerArena implements Graph {
    /** The table of moves at a vertex. Equal tables are shared. */
    private static final class Table {
        final int[] counts;
        final int[] strides;
        final long size;
        final PlayerSet choosers;

        Table(int[] counts) {
            this.counts = counts;
            strides = new int[counts.length];
            long product = 1;
            for (int player = counts.length - 1; player >= 0; player--) {
                strides[player] = (int) product;
                product = Math.min(product * Math.max(0, counts[player]), 1L << 31);
            }
            size = product;
            choosers = PlayerSet.of(
                    IntStream.range(0, counts.length).filter(p -> counts[p] > 1).toArray());
        }
    }

    private final Arena moves;
    private final int playerCount;
    private final Table[] tables;

    /**
     * The edges of each vertex are its moves in lexicographic order: the last player's action changes fastest. Who owns
     * a vertex of {@code moves} does not matter.
     *
     * @param actionCounts how many actions each player has at a vertex
     */
    public MultiplayerArena(Arena moves, int playerCount, IntFunction<int[]> actionCounts) {
        if (playerCount < 1 || playerCount > PlayerSet.MAX_PLAYERS) {
            throw new IllegalArgumentException("there must be 1 to " + PlayerSet.MAX_PLAYERS + " players");
        }
        this.moves = moves;
        this.playerCount = playerCount;
        tables = new Table[moves.vertexCount()];
        Map<IntBuffer, Table> known = new HashMap<>();
        for (int vertex = 0; vertex < tables.length; vertex++) {
            int[] counts = actionCounts.apply(vertex).clone();
            tables[vertex] = known.computeIfAbsent(IntBuffer.wrap(counts), key -> new Table(counts));
            if (counts.length != playerCount || tables[vertex].size != endEdge(vertex) - firstEdge(vertex)) {
                throw new IllegalArgumentException("vertex " + vertex + " needs one edge for each tuple of actions");
            }
        }
    }

    /** The arena in which the owner of each vertex picks one of its edges. */
    public static MultiplayerArena turnBased(Arena moves, int playerCount, IntUnaryOperator owner) {
        return new MultiplayerArena(moves, playerCount, vertex -> {
            int[] counts = new int[playerCount];
            Arrays.fill(counts, 1);
            counts[owner.applyAsInt(vertex)] = moves.endEdge(vertex) - moves.firstEdge(vertex);
            return counts;
        });
    }

    public int playerCount() {
        return playerCount;
    }

    public int actionCount(int vertex, int player) {
        return tables[vertex].counts[player];
    }

    /** The players who have several actions at the vertex. */
    public PlayerSet choosers(int vertex) {
        return tables[vertex].choosers;
    }

    /** A vertex at which several players choose; empty if the arena is turn-based. */
    public OptionalInt concurrentVertex() {
        return IntStream.range(0, vertexCount())
                .filter(vertex -> choosers(vertex).size() > 1)
                .findFirst();
    }

    /** The player's action, counted from 0, in a move of the vertex. */
    public int action(int vertex, int edge, int player) {
        return (edge - firstEdge(vertex)) / tables[vertex].strides[player] % tables[vertex].counts[player];
    }

    /** The move of the vertex in which the player plays this action, and the others what they play in the given move. */
    public int withAction(int vertex, int edge, int player, int action) {
        return edge + (action - action(vertex, edge, player)) * tables[vertex].strides[player];
    }

    /** The players whose actions differ in two moves of the vertex. */
    public PlayerSet deviators(int vertex, int edge, int other) {
        long bits = 0;
        for (int player : choosers(vertex).toArray()) {
            bits |= action(vertex, edge, player) == action(vertex, other, player) ? 0 : 1L << player;
        }
        return new PlayerSet(bits);
    }

    public Label label(int edge) {
        return moves.label(edge);
    }

    /** The index of the edge's label in {@link #labels()}. */
    public int labelId(int edge) {
        return moves.labelId(edge);
    }

    public List<Label> labels() {
        return moves.labels();
    }

    @Override
    public int vertexCount() {
        return moves.vertexCount();
    }

    @Override
    public int firstEdge(int vertex) {
        return moves.firstEdge(vertex);
    }

    @Override
    public int endEdge(int vertex) {
        return moves.endEdge(vertex);
    }

    @Override
    public int target(int edge) {
        return moves.target(edge);
    }
}
