package agon.solver.normalform.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.linear.MatrixGame;
import agon.solver.normalform.Dominance;
import agon.solver.normalform.NormalFormGame;
import agon.solver.normalform.Removal;
import java.util.BitSet;

/**
 * Drops strategies of two players that no equilibrium uses: those that a pure strategy or a mix dominates strictly. A mix
 * costs a linear program, but each strategy less about halves the enumeration. Games of prices and claims often shrink
 * to nothing.
 */
final class Pruning {
    /** With so few strategies for one player, the enumeration is quicker than the linear programs. */
    private static final int FEW = 10;
    /** A player with this many times the other's strategies adds little to the enumeration. */
    private static final int LOPSIDED = 4;

    private final NormalFormGame game;
    private final Budget budget;
    private final BitSet[] left = {new BitSet(), new BitSet()};

    private Pruning(NormalFormGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
    }

    /** By player. */
    static int[][] strategiesLeft(NormalFormGame game, Budget budget) {
        Pruning pruning = new Pruning(game, budget);
        pruning.run();
        return new int[][] {
            pruning.left[0].stream().toArray(), pruning.left[1].stream().toArray()
        };
    }

    private void run() {
        left[0].set(0, game.strategyCount(0));
        left[1].set(0, game.strategyCount(1));
        for (Removal removal : new Elimination(game, Dominance.STRICT, budget).run()) {
            left[removal.player()].clear(removal.strategy());
        }
        if (isSmall()) {
            return;
        }
        // What goes by weak dominance is the likeliest to go, and in that order.
        for (Removal removal : new Elimination(game, Dominance.WEAK, budget).run()) {
            drops(removal.player(), removal.strategy());
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int player = 0; player < 2; player++) {
                for (int strategy : left[player].stream().toArray()) {
                    changed |= drops(player, strategy);
                }
            }
        }
    }

    private boolean isSmall() {
        return Math.min(left[0].cardinality(), left[1].cardinality()) <= FEW;
    }

    private boolean drops(int player, int strategy) {
        if (!left[player].get(strategy)
                || isSmall()
                || left[player].cardinality() > LOPSIDED * left[1 - player].cardinality()) {
            return false;
        }
        int[] rivals = left[player].stream().filter(rival -> rival != strategy).toArray();
        int[] replies = repliesThatMaySuit(player, strategy, rivals);
        Rational[][] gains = new Rational[rivals.length][replies.length];
        for (int j = 0; j < replies.length; j++) {
            boolean isBestReply = true;
            for (int i = 0; i < rivals.length; i++) {
                gains[i][j] = payoff(player, rivals[i], replies[j]).subtract(payoff(player, strategy, replies[j]));
                isBestReply &= gains[i][j].signum() <= 0;
            }
            if (isBestReply) {
                return false;
            }
        }
        boolean dominated =
                replies.length == 0 || MatrixGame.solve(gains, budget).value().signum() > 0;
        left[player].set(strategy, !dominated);
        return dominated;
    }

    /** If a rival is never worse, a mix to which the strategy is a best reply avoids the replies at which it is better. */
    private int[] repliesThatMaySuit(int player, int strategy, int[] rivals) {
        BitSet replies = (BitSet) left[1 - player].clone();
        BitSet[] worse = new BitSet[rivals.length];
        BitSet[] better = new BitSet[rivals.length];
        for (int i = 0; i < rivals.length; i++) {
            worse[i] = new BitSet();
            better[i] = new BitSet();
            for (int reply = replies.nextSetBit(0); reply >= 0; reply = replies.nextSetBit(reply + 1)) {
                int order = payoff(player, rivals[i], reply).compareTo(payoff(player, strategy, reply));
                worse[i].set(reply, order < 0);
                better[i].set(reply, order > 0);
            }
        }
        for (int before = -1; before != replies.cardinality(); ) {
            before = replies.cardinality();
            budget.tick(rivals.length);
            for (int i = 0; i < rivals.length; i++) {
                if (!worse[i].intersects(replies)) {
                    replies.andNot(better[i]);
                }
            }
        }
        return replies.stream().toArray();
    }

    private Rational payoff(int player, int strategy, int reply) {
        budget.tick(4);
        return game.payoff(game.deviation(game.deviation(0, player, strategy), 1 - player, reply), player);
    }
}
