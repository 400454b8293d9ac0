package agon.solver.signals;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.signals.internal.Beliefs;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A concurrent arena whose vertices are hidden. After each step a player gets a signal, and remembers it along with the
 * action played. Actions and signals are numbers from 0 that mean the same at every vertex. Immutable.
 *
 * <p>Vertices that a player cannot tell apart must offer that player the same actions, or no choice at all.
 */
public final class SignalArena implements Graph {
    /** The action of a player who knows that there is no choice. */
    public static final int IDLE = -1;

    /**
     * What one player can do and see.
     *
     * @param actions by vertex, the action of each row or column; empty where there is one, which any action stands for
     * @param signals the signal of each outcome
     */
    public record Side(List<List<Integer>> actions, IntUnaryOperator signals) {
        public Side {
            actions = actions.stream().map(List::copyOf).toList();
        }
    }

    private final ConcurrentArena moves;
    private final Side eve;
    private final Side adam;

    public SignalArena(ConcurrentArena moves, Side eve, Side adam) {
        this.moves = moves;
        this.eve = eve;
        this.adam = adam;
        for (Player player : Player.values()) {
            for (int vertex = 0; vertex < vertexCount(); vertex++) {
                List<Integer> actions = actions(player, vertex);
                if (Math.max(1, actions.size()) != moves.actionCount(player, vertex)
                        || Set.copyOf(actions).size() < actions.size()) {
                    throw new IllegalArgumentException(player + "'s actions do not fit the matrix of vertex " + vertex);
                }
            }
        }
    }

    /** The same arena with nothing hidden. */
    public ConcurrentArena moves() {
        return moves;
    }

    /** Empty if the player has no choice. */
    public List<Integer> actions(Player player, int vertex) {
        return (player == Player.EVE ? eve : adam).actions.get(vertex);
    }

    /**
     * What the player can do who is at one of the vertices, but does not know which.
     *
     * @throws IndistinguishableException if they offer different actions
     */
    public List<Integer> actions(Player player, Collection<Integer> vertices) {
        int first = -1;
        for (int vertex : vertices) {
            List<Integer> offered = actions(player, vertex);
            if (!offered.isEmpty() && first < 0) {
                first = vertex;
            } else if (!offered.isEmpty()
                    && !offered.equals(actions(player, first))
                    && !Set.copyOf(offered).equals(Set.copyOf(actions(player, first)))) {
                throw new IndistinguishableException(player, first, vertex);
            }
        }
        return first < 0 ? List.of(IDLE) : actions(player, first);
    }

    /**
     * Makes sure that each player always knows which actions there are.
     *
     * @throws IndistinguishableException otherwise
     */
    public void requireKnownActions(List<Integer> starts, Budget budget) {
        for (Player player : Player.values()) {
            long kinds = IntStream.range(0, vertexCount())
                    .mapToObj(vertex -> Set.copyOf(actions(player, vertex)))
                    .filter(actions -> !actions.isEmpty())
                    .distinct()
                    .count();
            if (kinds > 1) {
                Beliefs.of(this, player, new BitSet(), Beliefs.OnHit.GO_ON, starts, budget);
            }
        }
    }

    /** The row or column that an action picks at the vertex. */
    public int position(Player player, int vertex, int action) {
        List<Integer> offered = actions(player, vertex);
        int position = offered.isEmpty() ? 0 : offered.indexOf(action);
        if (position < 0) {
            throw new IllegalArgumentException(
                    "vertex " + vertex + " does not offer " + player + " the action " + action);
        }
        return position;
    }

    public int signal(Player player, int outcome) {
        return (player == Player.EVE ? eve : adam).signals.applyAsInt(outcome);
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
    public int target(int outcome) {
        return moves.target(outcome);
    }
}
