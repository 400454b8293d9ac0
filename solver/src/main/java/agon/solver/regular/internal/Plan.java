package agon.solver.regular.internal;

import agon.solver.core.Player;
import agon.solver.core.Strategy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a subgame is won: for each of its vertices the winner, and either a fixed move or a {@link Rota} to follow. A
 * plan is a strategy in compressed form, since equal subgames share theirs. Vertices and edges have the numbers that
 * they have in the whole arena.
 */
final class Plan {
    /**
     * The winner at a node of the Zielonka tree with several children takes them in turn: each turn lasts until an edge
     * leaves its child's set. The memory is the current turn together with the memory of that turn's plan.
     *
     * @param size the number of memory states, or the largest long if there are more
     */
    record Rota(List<Turn> turns, long size) {
        static Rota of(List<Turn> turns, Player player) {
            long size = 0;
            for (Turn turn : turns) {
                size += Math.min(turn.plan().memory(player), Long.MAX_VALUE - size);
            }
            return new Rota(List.copyOf(turns), size);
        }
    }

    /**
     * One turn of a rota.
     *
     * @param awaited the atoms outside the child's set; any of them ends the turn
     * @param forcing the positions in the plan from which the player can force an end to the turn
     */
    record Turn(BitSet awaited, BitSet forcing, Plan plan) {}

    private final int[] vertices;
    private final BitSet eveWins = new BitSet();
    private final int[] moves;
    private final @Nullable Rota[] rotas;
    private final long[] memory = {1, 1};

    /** A plan for the given vertices, ascending, each of which must then be set once. */
    Plan(int[] vertices) {
        this.vertices = vertices;
        moves = new int[vertices.length];
        rotas = new Rota[vertices.length];
    }

    int size() {
        return vertices.length;
    }

    int vertex(int position) {
        return vertices[position];
    }

    /** Where the vertex stands in this plan; negative if it is not there. */
    int position(int vertex) {
        boolean dense = vertex < vertices.length && vertices[vertex] == vertex;
        return dense ? vertex : Arrays.binarySearch(vertices, vertex);
    }

    Player winner(int position) {
        return eveWins.get(position) ? Player.EVE : Player.ADAM;
    }

    /** The winner's move, if the winner owns the vertex and follows no rota there. */
    int move(int position) {
        return moves[position];
    }

    @Nullable
    Rota rota(int position) {
        return rotas[position];
    }

    /** A play ends up in a single rota, so the rotas of a plan share their memory states. */
    long memory(Player player) {
        return memory[player.ordinal()];
    }

    void setMove(int vertex, Player winner, int move) {
        set(vertex, winner, move, null);
    }

    void setRota(int vertex, Player winner, Rota rota) {
        set(vertex, winner, Strategy.ANY_EDGE, rota);
    }

    /** Takes over what a plan for a smaller subgame says at one of its positions. */
    void adopt(Plan part, int position) {
        set(part.vertex(position), part.winner(position), part.move(position), part.rota(position));
    }

    private void set(int vertex, Player winner, int move, @Nullable Rota rota) {
        int position = position(vertex);
        eveWins.set(position, winner == Player.EVE);
        moves[position] = move;
        rotas[position] = rota;
        if (rota != null) {
            memory[winner.ordinal()] = Math.max(memory[winner.ordinal()], rota.size());
        }
    }
}
