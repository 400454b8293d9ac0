package agon.solver.normalform;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.normalform.internal.Elimination;
import agon.solver.normalform.internal.ExtremeEquilibria;
import java.util.BitSet;
import java.util.List;

/** Solves games in normal form, exactly. Confirm the results with {@link agon.solver.check.normalform.NormalFormCheck}. */
public final class NormalFormSolver {
    private NormalFormSolver() {}

    /** The profiles from which no player gains by deviating, in ascending order. */
    public static List<Integer> pureEquilibria(NormalFormGame game, Budget budget) {
        BitSet stable = new BitSet();
        stable.set(0, game.profileCount());
        for (int next = 0; next < game.playerCount(); next++) {
            int player = next;
            game.opposingProfiles(player).forEach(others -> {
                budget.tick(game.strategyCount(player));
                Rational best = game.payoff(others, player);
                for (int strategy = 1; strategy < game.strategyCount(player); strategy++) {
                    best = best.max(game.payoff(game.deviation(others, player, strategy), player));
                }
                for (int strategy = 0; strategy < game.strategyCount(player); strategy++) {
                    int profile = game.deviation(others, player, strategy);
                    if (!game.payoff(profile, player).equals(best)) {
                        stable.clear(profile);
                    }
                }
            });
        }
        return stable.stream().boxed().toList();
    }

    /** Removes dominated strategies until there are none, ordered by round, player and strategy. */
    public static List<Removal> eliminate(NormalFormGame game, Dominance dominance, Budget budget) {
        return new Elimination(game, dominance, budget).run();
    }

    /**
     * All extreme equilibria of two players, the pure ones included, those with fewer strategies first. The time can be
     * exponential in the smaller number of strategies.
     *
     * @throws NotSolvedException if there are not two players
     */
    public static List<Equilibrium> extremeEquilibria(NormalFormGame game, Budget budget) {
        if (game.playerCount() != 2) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "mixed equilibria are sought only for two players; with more they can be irrational");
        }
        return new ExtremeEquilibria(game, budget).find();
    }
}
