package agon.solver.multiplayer;

import java.util.List;

/**
 * The result of a search for equilibria.
 *
 * @param found one for each payoff vector
 * @param refutations for the payoff vectors that were tried in vain; backward induction leaves none
 * @param isComplete whether every wanted payoff vector was tried
 */
public record Equilibria(List<Equilibrium> found, List<Refutation> refutations, boolean isComplete) {
    public Equilibria {
        found = List.copyOf(found);
        refutations = List.copyOf(refutations);
    }
}
