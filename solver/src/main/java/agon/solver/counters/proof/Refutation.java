package agon.solver.counters.proof;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;

/**
 * Proves that no counterless strategy of Adam's wins from any of the locations, so that Eve wins there with some credit
 * (lemma 13-lem:counterless). The steps are a case distinction over his strategies, depth first. A case is closed as
 * soon as Eve can force the play from all the locations to those that she is known to win.
 *
 * @param given the locations that it takes as won, since they have been proved before
 */
public record Refutation(BitSet given, BitSet locations, List<Step> steps) {
    /** One step in the open case. */
    public sealed interface Step {}

    /** Adam takes this action at its location. The case that he does not is next when this one is closed. */
    public record Split(int edge) implements Step {}

    /**
     * Eve wins on a closed walk that takes each edge so many times: it lowers no counter, its largest priority is even,
     * and in this case Adam can leave it only for locations that she wins.
     */
    public record Cycle(SortedMap<Integer, BigInteger> uses) implements Step {}
}
