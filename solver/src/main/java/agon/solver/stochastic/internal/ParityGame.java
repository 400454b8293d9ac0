package agon.solver.stochastic.internal;

import agon.solver.core.Player;
import agon.solver.stochastic.StochasticArena;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A stochastic parity game: the largest recurring priority decides. Here are its qualitative questions.
 *
 * @param priorities by label id; none is negative
 * @param even the player who wants an even priority
 */
record ParityGame(Attractors graph, int[] priorities, Player even) {
    StochasticArena arena() {
        return graph.arena();
    }

    int priority(int outcome) {
        return priorities[arena().labelId(outcome)];
    }

    Player favoured(int priority) {
        return priority % 2 == 0 ? even : even.opponent();
    }

    /** Where the player wins with probability 1. Elsewhere the opponent wins with positive probability. */
    Region almostSure(Player player) {
        BitSet all = Choices.all(arena());
        int[] moves = Choices.first(arena(), all);
        if (!Choices.decides(arena(), player.opponent())) {
            BitSet won = winningComponents(player, all, moves);
            return new Region(graph.almostSure(player, won, new BitSet(), all, moves), moves);
        } else if (!Choices.decides(arena(), player)) {
            BitSet lost = winningComponents(player.opponent(), all, moves);
            BitSet risky = graph.positive(player.opponent(), lost, new BitSet(), all, moves);
            return new Region(Choices.complement(risky, moves.length), moves);
        }
        return new Gadgets(this, player, false).region();
    }

    /**
     * The union of the end components in which the player wins, if only that player has choices left (theorem
     * 6-thm:parity-main). Writes moves that stay there and win almost surely.
     */
    BitSet winningComponents(Player player, BitSet allowed, int[] moves) {
        StochasticArena arena = arena();
        BitSet won = new BitSet();
        BitSet choices = allowed;
        int[] ascending = Arrays.stream(priorities)
                .filter(p -> favoured(p) == player)
                .distinct()
                .sorted()
                .toArray();
        for (int i = ascending.length - 1; i >= 0 && !choices.isEmpty(); i--) {
            int top = ascending[i];
            BitSet higher = Choices.withOutcome(arena, outcome -> priority(outcome) > top);
            choices = Decomposition.of(graph, Choices.minus(choices, higher)).choices();
            BitSet showing = Choices.withOutcome(arena, outcome -> priority(outcome) == top);
            BitSet winning = graph.positive(player, new BitSet(), showing, choices, moves);
            won.or(winning);
            choices.andNot(Choices.at(arena, winning, choices));
        }
        return won;
    }
}
