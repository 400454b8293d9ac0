package agon.analysis.timed;

import agon.analysis.task.GameTask;
import agon.language.lowering.Goal;
import agon.solver.core.NotSolvedException;
import agon.solver.core.NotSolvedException.Kind;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.List;

/** An objective that the timed solver takes: to see something, or never to see it. */
record TimedAim(boolean isSafety, ColourFormula mark) {
    private static final String DEADLINE =
            "For a deadline, write reach(c and t <= 10) with a clock t that is never reset";

    /** Refuses every other game, with the reason. */
    static TimedAim of(GameTask task) {
        Goal goal = task.goal();
        if (task.hasChance()) {
            throw notSupported("a timed arena with chance is not supported: zones tell where Eve can be sure to win,"
                    + " and not how likely she is to. To plan for every outcome, give them to Adam");
        } else if (goal.criterion() instanceof Goal.Within) {
            throw notSupported(
                    "'reachwithin' counts steps and not time, and is not supported on a timed arena. " + DEADLINE);
        } else if (hasWeights(goal.criterion())) {
            throw new NotSolvedException(
                    Kind.UNDECIDABLE,
                    "payoffs make a timed arena a weighted timed game, whose optimal cost is undecidable in general. "
                            + DEADLINE);
        } else if (!(goal.criterion() instanceof Goal.Regular regular)) {
            throw goal.criterion() instanceof Goal.Junction ? combination() : randomised();
        } else if (goal.mode() != Goal.Mode.PLAIN && goal.mode() != Goal.Mode.SURELY) {
            throw randomised();
        } else if (regular.objective().terms().anyMatch(TimedAim::isAboutInfinity)) {
            throw notSupported(
                    "only reach and avoid are solved on a timed arena. Other objectives judge infinite plays,"
                            + " and would need a rule for those in which time converges or nobody moves");
        } else {
            return of(regular.objective(), true);
        }
    }

    private static boolean hasWeights(Goal.Criterion criterion) {
        return criterion instanceof Goal.Quantity
                || criterion instanceof Goal.SumWithin
                || criterion instanceof Goal.Bound
                || criterion instanceof Goal.Mean
                || (criterion instanceof Goal.Demand demand && hasWeights(demand.measure()))
                || (criterion instanceof Goal.Junction junction
                        && junction.parts().stream().anyMatch(TimedAim::hasWeights));
    }

    private static boolean isAboutInfinity(Objective term) {
        return term instanceof Objective.Inf || term instanceof Objective.Parity || term instanceof Objective.Accepts;
    }

    /** To reach one of several targets is to reach their union, and likewise to avoid them all. */
    private static TimedAim of(Objective objective, boolean wanted) {
        if (objective instanceof Objective.Reach reach) {
            return new TimedAim(!wanted, reach.target());
        } else if (objective instanceof Objective.Not not) {
            return of(not.operand(), !wanted);
        }
        List<Objective> operands =
                objective instanceof Objective.And and ? and.operands() : ((Objective.Or) objective).operands();
        List<TimedAim> parts =
                operands.stream().map(operand -> of(operand, wanted)).toList();
        boolean needsAll = objective instanceof Objective.And == wanted;
        if (parts.size() == 1) {
            return parts.get(0);
        } else if (parts.stream().anyMatch(part -> part.isSafety != needsAll)) {
            throw combination();
        }
        return new TimedAim(
                needsAll,
                new ColourFormula.Or(parts.stream().map(TimedAim::mark).toList()));
    }

    private static NotSolvedException combination() {
        return notSupported("on a timed arena, only reach(a) or reach(b), and avoid(a) and avoid(b), can be combined."
                + " Any other combination has to remember what was seen: let the locations do that");
    }

    private static NotSolvedException randomised() {
        return notSupported("probabilities on a timed arena would come from randomised delays, which are not supported:"
                + " Eve's strategies are deterministic, and she wins surely or has no winning strategy");
    }

    private static NotSolvedException notSupported(String reason) {
        return new NotSolvedException(Kind.NOT_SUPPORTED, reason);
    }
}
