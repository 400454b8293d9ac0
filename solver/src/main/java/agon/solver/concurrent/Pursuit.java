package agon.solver.concurrent;

import agon.solver.core.Player;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.stochastic.StochasticArena;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The seeker wants to see a colour, once or infinitely often, and the opponent wants to prevent that. */
public record Pursuit(Player seeker, ColourFormula target, boolean recurring) {
    /** The objective of its holder in this form, if it is reachability, safety, Büchi or co-Büchi. */
    public static Optional<Pursuit> of(Objective objective, Player holder) {
        if (objective instanceof Objective.Reach reach) {
            return Optional.of(new Pursuit(holder, reach.target(), false));
        } else if (objective instanceof Objective.Inf inf) {
            return Optional.of(new Pursuit(holder, inf.recurring(), true));
        } else if (objective instanceof Objective.Not not) {
            return of(not.operand(), holder.opponent());
        } else if (objective instanceof Objective.Or or) {
            return union(or.operands(), holder, holder);
        }
        return objective instanceof Objective.And and
                ? union(and.operands(), holder, holder.opponent())
                : Optional.empty();
    }

    private static Optional<Pursuit> union(List<Objective> operands, Player holder, Player seeker) {
        List<Pursuit> parts = operands.stream()
                .flatMap(operand -> of(operand, holder).stream())
                .toList();
        boolean recurring = parts.stream().anyMatch(Pursuit::recurring);
        return parts.size() == operands.size()
                        && parts.stream().allMatch(part -> part.seeker == seeker && part.recurring == recurring)
                ? Optional.of(new Pursuit(
                        seeker,
                        new ColourFormula.Or(parts.stream().map(Pursuit::target).toList()),
                        recurring))
                : Optional.empty();
    }

    /** The outcomes that show the colour. */
    public BitSet outcomes(StochasticArena arena) {
        BitSet labels = new BitSet();
        for (int id = 0; id < arena.labels().size(); id++) {
            labels.set(id, target.holds(arena.labels().get(id)));
        }
        BitSet outcomes = new BitSet();
        for (int outcome = 0; outcome < arena.edgeCount(); outcome++) {
            if (labels.get(arena.labelId(outcome))) {
                outcomes.set(outcome);
            }
        }
        return outcomes;
    }
}
