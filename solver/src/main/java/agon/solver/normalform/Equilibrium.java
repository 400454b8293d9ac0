package agon.solver.normalform;

import agon.solver.core.Rational;
import java.util.List;

/**
 * An extreme Nash equilibrium of two players: one that is no mixture of others. All equilibria are mixtures of extreme
 * ones.
 *
 * @param mixes for each player, the probability of each strategy
 * @param component counted from 0; two equilibria have the same one if a path of equilibria joins them
 */
public record Equilibrium(List<List<Rational>> mixes, List<Rational> payoffs, int component) {
    public Equilibrium {
        mixes = mixes.stream().map(List::copyOf).toList();
        payoffs = List.copyOf(payoffs);
    }

    public boolean isPure() {
        return mixes.stream().allMatch(mix -> mix.contains(Rational.ONE));
    }
}
