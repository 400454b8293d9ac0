package agon.solver.regular.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.internal.Attractor;
import agon.solver.core.internal.Predecessors;
import agon.solver.regular.ColourFormula;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * A game in which one player wants to see a target and the other to avoid it, solved in linear time by one attractor
 * (chapter 1). Both strategies are positional, and the seeker's is the quickest.
 *
 * @param ranks the most moves that the seeker needs to have taken a target edge; 0 where the other player wins
 */
public record ReachabilityGame(Solution solution, int[] ranks) {
    public static ReachabilityGame solve(Arena arena, Player seeker, ColourFormula target, Budget budget) {
        budget.doing(() -> "computing the attractor");
        BitSet targetLabels = new BitSet();
        for (int label = 0; label < arena.labels().size(); label++) {
            targetLabels.set(label, target.holds(arena.labels().get(label)));
        }
        IntPredicate isTarget = edge -> targetLabels.get(arena.labelId(edge));
        Attractor attractor = new Attractor(arena, new Predecessors(arena), seeker, budget);
        attractor.addEdges(isTarget);
        attractor.grow();

        int n = arena.vertexCount();
        int[] ranks = new int[n];
        for (int i = 0; i < attractor.size(); i++) {
            int edge = attractor.move(attractor.member(i));
            ranks[attractor.member(i)] = isTarget.test(edge) ? 1 : 1 + ranks[arena.target(edge)];
        }
        BitSet eveWins = new BitSet();
        int[] seeking = new int[n];
        int[] avoiding = new int[n];
        for (int vertex = 0; vertex < n; vertex++) {
            boolean attracted = attractor.contains(vertex);
            boolean seekerOwns = arena.owner(vertex) == seeker;
            eveWins.set(vertex, attracted == (seeker == Player.EVE));
            seeking[vertex] = seekerOwns ? attractor.move(vertex) : Strategy.ANY_EDGE;
            avoiding[vertex] = Strategy.ANY_EDGE;
            if (!seekerOwns && !attracted) {
                int edge = arena.firstEdge(vertex);
                while (isTarget.test(edge) || attractor.contains(arena.target(edge))) {
                    edge++;
                }
                avoiding[vertex] = edge;
            }
        }
        Strategy eve = Strategy.positional(seeker == Player.EVE ? seeking : avoiding);
        Strategy adam = Strategy.positional(seeker == Player.EVE ? avoiding : seeking);
        return new ReachabilityGame(new Solution(n, eveWins, eve, adam), ranks);
    }
}
