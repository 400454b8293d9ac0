package agon.solver.check.normalform;

import agon.solver.core.Budget;
import agon.solver.core.VerificationException;
import agon.solver.normalform.Dominance;
import agon.solver.normalform.Equilibrium;
import agon.solver.normalform.NormalFormGame;
import agon.solver.normalform.Removal;
import java.util.ArrayList;
import java.util.List;

/** Checks what is claimed of a game in normal form. Every method throws {@link VerificationException} with the first fault. */
public final class NormalFormCheck {
    private NormalFormCheck() {}

    /** Confirms that these are all the pure equilibria, in ascending order. */
    public static void verifyPure(NormalFormGame game, List<Integer> profiles, Budget budget) {
        List<Integer> stable = new ArrayList<>();
        // The deviation that paid last is tried first, since it mostly pays again.
        int[] promising = new int[game.playerCount()];
        for (int profile = 0; profile < game.profileCount(); profile++) {
            boolean gains = false;
            for (int player = 0; player < game.playerCount() && !gains; player++) {
                for (int i = 0; i < game.strategyCount(player) && !gains; i++) {
                    budget.tick();
                    int strategy = (promising[player] + i) % game.strategyCount(player);
                    gains = game.payoff(game.deviation(profile, player, strategy), player)
                                    .compareTo(game.payoff(profile, player))
                            > 0;
                    promising[player] = gains ? strategy : promising[player];
                }
            }
            if (!gains) {
                stable.add(profile);
            }
        }
        require(stable.equals(profiles), "the pure equilibria are others");
    }

    /** Confirms that each round removes exactly the strategies that are dominated at its start, until none is. */
    public static void verifyElimination(
            NormalFormGame game, Dominance dominance, List<Removal> removals, Budget budget) {
        new EliminationCheck(game, dominance, removals, budget).verify();
    }

    /**
     * Confirms that these are different extreme equilibria of two players, with their payoffs and components. In a small
     * game it also confirms that there is no other. In a large one it tests only that the indices add up to 1, if all of
     * the equilibria are regular.
     *
     * @return whether the list was confirmed to be complete
     */
    public static boolean verifyExtreme(NormalFormGame game, List<Equilibrium> equilibria, Budget budget) {
        return new MixedCheck(game, budget).verify(equilibria);
    }

    static void require(boolean holds, String fault) {
        if (!holds) {
            throw new VerificationException(fault);
        }
    }
}
