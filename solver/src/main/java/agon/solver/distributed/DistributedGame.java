package agon.solver.distributed;

import agon.solver.core.Label;
import java.util.BitSet;
import java.util.List;

/**
 * The processes of an architecture must meet a condition, whatever the inputs are.
 *
 * @param propositions a round has the colour c if the proposition at index c holds in it
 */
public record DistributedGame(Architecture architecture, List<Proposition> propositions, WinningCondition condition) {
    public DistributedGame {
        propositions = List.copyOf(propositions);
        if (condition.colours().length() > propositions.size()) {
            throw new IllegalArgumentException("a colour of the condition has no proposition");
        }
    }

    /** The colours of a round with this global state. */
    public Label label(int[] global) {
        BitSet colours = new BitSet();
        for (int colour = 0; colour < propositions.size(); colour++) {
            colours.set(colour, propositions.get(colour).test().test(global));
        }
        return Label.ofColours(colours);
    }

    /** The same condition for {@linkplain Architecture#fused one fused process}. If that loses, so does the team. */
    public DistributedGame relaxation() {
        return new DistributedGame(architecture.fused(), propositions, condition);
    }
}
