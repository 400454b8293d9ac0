package agon.solver.check;

import agon.solver.check.internal.OddCycles;
import agon.solver.check.internal.PriorityGraph;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.parity.ParityGame;
import java.util.function.IntFunction;

/**
 * Checks the solution of a parity game, in time O(m log d). With the winners' moves fixed, no edge may leave a region,
 * and the largest priority of each cycle must be one that its region's player likes.
 */
public final class ParityCheck {
    private static final int LONGEST_CYCLE_SHOWN = 12;

    private ParityCheck() {}

    /**
     * Confirms that each player's positional strategy wins all of that player's region.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(ParityGame game, Solution solution, Budget budget) {
        verify(game, solution, String::valueOf, budget);
    }

    /** The same, with faults that call the vertices by the given names. */
    public static void verify(ParityGame game, Solution solution, IntFunction<String> names, Budget budget) {
        if (solution.vertexCount() != game.vertexCount()) {
            throw new VerificationException("the solution is for a game of another size");
        }
        for (Player player : Player.values()) {
            if (solution.strategy(player).memorySize() != 1) {
                throw new VerificationException(player + "'s strategy is not positional");
            }
        }
        int[] cycle = OddCycles.find(plays(game, solution, names, budget), budget);
        if (cycle.length > 0) {
            StringBuilder shown = new StringBuilder();
            for (int i = 0; i < Math.min(cycle.length, LONGEST_CYCLE_SHOWN); i++) {
                shown.append(names.apply(cycle[i])).append(" -> ");
            }
            Player player = solution.winner(cycle[0]);
            throw new VerificationException(player + "'s strategy allows the cycle " + shown
                    + (cycle.length > LONGEST_CYCLE_SHOWN ? "... -> " : "") + names.apply(cycle[0])
                    + ", which " + player.opponent() + " wins by the priority of vertex " + names.apply(cycle[0]));
        }
    }

    /** The edges that the winners allow. Priorities in Adam's region are one higher, so that odd is bad everywhere. */
    private static PriorityGraph plays(ParityGame game, Solution solution, IntFunction<String> names, Budget budget) {
        int n = game.vertexCount();
        PriorityGraph plays = new PriorityGraph(n, game.edgeCount());
        for (int vertex = 0; vertex < n; vertex++) {
            budget.tick();
            Player winner = solution.winner(vertex);
            int first = game.firstEdge(vertex);
            int end = game.endEdge(vertex);
            int move = game.owner(vertex) == winner ? solution.strategy(winner).move(vertex, 0) : Strategy.ANY_EDGE;
            if (move != Strategy.ANY_EDGE) {
                if (move < first || move >= end) {
                    throw new VerificationException(
                            winner + "'s move at vertex " + names.apply(vertex) + " is no edge of that vertex");
                }
                first = move;
                end = move + 1;
            }
            for (int edge = first; edge < end; edge++) {
                if (solution.winner(game.target(edge)) != winner) {
                    throw leaving(winner, game.owner(vertex), names.apply(vertex), names.apply(game.target(edge)));
                }
                plays.addEdge(game.target(edge), game.priority(vertex) + winner.ordinal());
            }
            plays.endVertex();
        }
        return plays;
    }

    private static VerificationException leaving(Player winner, Player owner, String from, String to) {
        return new VerificationException("vertex " + from + " is given to " + winner + ", but " + owner
                + (owner == winner ? "'s strategy moves" : " can move") + " from there to vertex " + to
                + ", which is given to " + winner.opponent());
    }
}
