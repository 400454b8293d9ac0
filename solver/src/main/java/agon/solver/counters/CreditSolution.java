package agon.solver.counters;

import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.counters.proof.Ranking;
import agon.solver.counters.proof.Refutation;
import java.util.BitSet;
import java.util.List;

/**
 * Who wins a monotone game if Eve chooses the initial credit.
 *
 * @param eveWins the locations from which some credit is enough
 * @param eve wins from the locations at which it has a state, with that state's credit, which need not be the least
 * @param refutations prove the rest of Eve's region, in this order; mostly there is no rest
 * @param adam counterless: it has one state, and wins all his region against every credit
 * @param ranking proves that, on the locations
 */
public record CreditSolution(
        BitSet eveWins, CreditStrategy eve, List<Refutation> refutations, Strategy adam, Ranking ranking) {
    public Player winner(int location) {
        return eveWins.get(location) ? Player.EVE : Player.ADAM;
    }
}
