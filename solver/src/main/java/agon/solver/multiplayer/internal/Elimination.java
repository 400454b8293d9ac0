package agon.solver.multiplayer.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.internal.Attractor;
import agon.solver.core.internal.Predecessors;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.Prospect;
import agon.solver.multiplayer.Values;
import agon.solver.regular.Objective;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Removes dominated moves: those that lower their owner's prospect. Under safety objectives the admissible strategies
 * are exactly those that avoid them (chapter 15), so the next round is the same question about what is left.
 */
public final class Elimination {
    private final Values values;
    private final MultiplayerArena situations;
    private final int[] rounds;
    private final Budget budget;

    private Elimination(Values values, Budget budget) {
        this.values = values;
        this.situations = values.situations();
        this.rounds = new int[situations.edgeCount()];
        this.budget = budget;
    }

    /** For each move of each situation, the round that removes it, or 0. */
    public static int[] rounds(Valuation valuation, boolean iterated, Budget budget) {
        int[] players = valuation.game.players().toArray();
        if (iterated) {
            IntStream.of(players).forEach(player -> requireSafety(valuation, player, budget));
        }
        Elimination elimination = new Elimination(valuation.values(), budget);
        boolean removed = false;
        for (int player : players) {
            removed |= elimination.remove(player, s -> valuation.values().prospect(player, s), 1);
        }
        for (int round = 2; iterated && removed; round++) {
            int now = round;
            budget.doing(() -> "eliminating dominated edges: round " + now);
            removed = false;
            for (int player : players) {
                removed |= elimination.remove(player, elimination.prospects(player, round), round);
            }
        }
        return elimination.rounds;
    }

    private static void requireSafety(Valuation valuation, int player, Budget budget) {
        Situations situations = valuation.situations;
        boolean losesWithHope = LassoSearch.find(
                        situations,
                        IntStream.range(0, situations.vertexCount()).toArray(),
                        edge -> valuation.values().prospect(player, situations.target(edge)) != Prospect.LOSES,
                        situations::labelId,
                        valuation.pasts::label,
                        List.of(Objective.not(valuation.pasts.tracker(player).objective())),
                        budget)
                .isPresent();
        if (losesWithHope) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "iterated elimination is done for safety objectives only, but player " + player
                            + " can lose without ever running out of hope; a strategy can then be dominated although none of its edges is");
        }
    }

    private boolean remove(int player, IntFunction<Prospect> prospects, int round) {
        boolean removed = false;
        for (int situation = 0; situation < situations.vertexCount(); situation++) {
            budget.tick();
            if (!situations.choosers(situation).contains(player)) {
                continue;
            }
            Prospect here = prospects.apply(situation);
            for (int move = situations.firstEdge(situation); move < situations.endEdge(situation); move++) {
                if (rounds[move] == 0
                        && prospects.apply(situations.target(move)).compareTo(here) < 0) {
                    rounds[move] = round;
                    removed = true;
                }
            }
        }
        return removed;
    }

    /** The player's prospects in what the rounds before this one have left. */
    private IntFunction<Prospect> prospects(int player, int round) {
        Attractor endangered = forcedLoss(player, s -> situations.choosers(s).contains(player), round);
        Attractor doomed = forcedLoss(player, s -> true, round);
        return s -> doomed.contains(s) ? Prospect.LOSES : endangered.contains(s) ? Prospect.NEEDS_HELP : Prospect.WINS;
    }

    private Attractor forcedLoss(int player, IntPredicate isFriendly, int round) {
        Arena.Builder builder = Arena.builder();
        for (int situation = 0; situation < situations.vertexCount(); situation++) {
            budget.tick();
            builder.vertex(isFriendly.test(situation) ? Player.EVE : Player.ADAM);
            for (int move = situations.firstEdge(situation); move < situations.endEdge(situation); move++) {
                if (rounds[move] == 0 || rounds[move] == round) {
                    builder.edge(situations.target(move));
                }
            }
        }
        Arena left = builder.build();
        Attractor attractor = new Attractor(left, new Predecessors(left), Player.ADAM, budget);
        IntStream.range(0, left.vertexCount())
                .filter(situation -> values.prospect(player, situation) == Prospect.LOSES)
                .forEach(attractor::addVertex);
        attractor.grow();
        return attractor;
    }
}
