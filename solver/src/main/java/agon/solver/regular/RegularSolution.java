package agon.solver.regular;

import agon.solver.core.Player;
import agon.solver.core.Solution;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The solution of an ω-regular game, with what helps to explain it. */
public final class RegularSolution {
    private final Solution solution;
    private final String algorithm;
    private final int[] ranks;
    private final Map<Player, List<List<Recollection>>> meanings;

    RegularSolution(Solution solution, String algorithm, int[] ranks, Map<Player, List<List<Recollection>>> meanings) {
        this.solution = solution;
        this.algorithm = algorithm;
        this.ranks = ranks;
        this.meanings = meanings;
    }

    public Solution solution() {
        return solution;
    }

    public String algorithm() {
        return algorithm;
    }

    /**
     * In a reachability or safety game, at a vertex from which the target can be forced: the most moves until an edge
     * with the target has been taken. A vertex that carries the target itself has rank 1.
     */
    public OptionalInt rank(int vertex) {
        return ranks.length == 0 || ranks[vertex] == 0 ? OptionalInt.empty() : OptionalInt.of(ranks[vertex]);
    }

    /** The situations that a memory state of the player's strategy stands for; empty if there is nothing to tell. */
    public List<Recollection> meaning(Player player, int state) {
        List<List<Recollection>> byState = meanings.getOrDefault(player, List.of());
        return state < byState.size() ? List.copyOf(byState.get(state)) : List.of();
    }
}
