package agon.solver.check.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.internal.LongInterner;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A quick way to confirm that no play meets a goal which is one parity condition. Where it cannot, the general search finds
 * and explains the fault.
 */
public final class ParityPlays {
    /** Odd, so that a cycle without a priority is never confirmed. */
    private static final int NEUTRAL = 1;

    private ParityPlays() {}

    /** Whether the objective is a parity condition, and the solution is positional and right. */
    public static boolean confirms(Arena arena, Objective objective, Solution solution, Budget budget) {
        if (!(Goal.of(objective, null, false) instanceof Goal.WinsParity adamsGoal)
                || adamsGoal.source() != null
                || solution.strategy(Player.EVE).memorySize() != 1
                || solution.strategy(Player.ADAM).memorySize() != 1) {
            return false;
        }
        Objective.Parity parity = adamsGoal.parity();
        List<Optional<Rational>> written = arena.labels().stream()
                .map(label -> label.number(parity.number()))
                .toList();
        int[] againstEve = ranks(written, parity.convention(), adamsGoal.wanted());
        int[] againstAdam = ranks(written, parity.convention(), !adamsGoal.wanted());
        PriorityGraph plays = new PriorityGraph(arena.vertexCount(), arena.edgeCount());
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            budget.tick();
            Player winner = solution.winner(vertex);
            Strategy strategy = solution.strategy(winner);
            int move = arena.owner(vertex) == winner ? strategy.move(vertex, 0) : Strategy.ANY_EDGE;
            int before = plays.edgeCount;
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                if (move == Strategy.ANY_EDGE || move == edge) {
                    if (solution.winner(arena.target(edge)) != winner || strategy.nextState(0, edge) != 0) {
                        return false;
                    }
                    int[] ranks = winner == Player.EVE ? againstEve : againstAdam;
                    plays.addEdge(arena.target(edge), ranks[arena.labelId(edge)]);
                }
            }
            if (plays.edgeCount == before) {
                return false;
            }
            plays.endVertex();
        }
        return OddCycles.find(plays, budget).length == 0;
    }

    /** Whether the goal is a parity condition, and no cycle of the piece meets it. */
    static boolean excludes(Piece piece, Goal goal, Histories histories, Budget budget) {
        if (!(goal instanceof Goal.WinsParity leaf)) {
            return false;
        }
        LongInterner steps = new LongInterner();
        Arrays.stream(piece.steps()).forEach(steps::intern);
        List<Optional<Rational>> written = IntStream.range(0, steps.size())
                .mapToObj(i -> histories
                        .label(steps.low(i), leaf.source())
                        .number(leaf.parity().number()))
                .toList();
        int[] ranks = ranks(written, leaf.parity().convention(), leaf.wanted());
        Graph graph = piece.graph();
        PriorityGraph plays = new PriorityGraph(graph.vertexCount(), graph.edgeCount());
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                plays.addEdge(graph.target(edge), ranks[steps.find(piece.steps()[edge])]);
            }
            plays.endVertex();
        }
        return OddCycles.find(plays, budget).length == 0;
    }

    /** Numbers in the order of significance, which are odd for the priorities that favour Eve, or for the others. */
    private static int[] ranks(List<Optional<Rational>> priorities, ParityConvention convention, boolean eveIsOdd) {
        List<Rational> sorted = priorities.stream()
                .flatMap(Optional::stream)
                .distinct()
                .sorted(convention.significance())
                .toList();
        return priorities.stream()
                .mapToInt(priority -> priority.map(
                                p -> 2 * Collections.binarySearch(sorted, p, convention.significance())
                                        + (convention.favoursEve(p) == eveIsOdd ? 3 : 2))
                        .orElse(NEUTRAL))
                .toArray();
    }
}
