package agon.language.validation;

import agon.language.lowering.Game;
import agon.language.lowering.Goal;
import agon.language.syntax.Spans;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Value;

/** Checks a game's bounds on probabilities and expectations. */
record DemandFit(Game game, Problems problems) {
    void check() {
        check(game.objective().goal(), GameFit.aim(game));
        game.inquiry().constraint().ifPresent(constraint -> {
            Span where = Spans.of(game.syntax().getQuestion().getConstraint());
            check(constraint, where);
            boolean isGuarantee = constraint.criterion() instanceof Goal.Bound
                    && game.objective().goal().criterion() instanceof Goal.Mean
                    && !game.arena().hasChance();
            if (!isGuarantee
                    && !constraint.criterion().demandsAnything()
                    && !(constraint.criterion() instanceof Goal.Unsupported)) {
                problems.error(
                        where,
                        "After 'where' come bounds on probabilities and expectations, as in 'probability(reach(c)) >= 1'.");
            }
        });
    }

    private void check(Goal goal, Span span) {
        if (goal.criterion() instanceof Goal.Several several) {
            for (Goal.Stake stake : several.stakes()) {
                Goal own = stake.objective().goal();
                Span place =
                        stake.objective().isWrittenInGame() ? stake.objective().span() : span;
                check(own, place);
                if (stake.player().isEmpty()
                        && (own.criterion().demandsAnything()
                                || !(own.mode() == Goal.Mode.PLAIN || own.mode().optimises()))) {
                    problems.error(
                            place, "This is met or not, so it has no curve. Put bounds after 'where', as constraints.");
                }
            }
        } else if (goal.mode() != Goal.Mode.PLAIN && goal.criterion().demandsAnything()) {
            problems.error(
                    span,
                    "A strategy meets a bound on a probability or an expectation, or it does not, so "
                            + Words.quote(goal.mode().toString()) + " has no meaning here.");
        } else {
            check(goal.criterion(), span);
        }
    }

    private void check(Goal.Criterion criterion, Span span) {
        if (criterion instanceof Goal.Junction junction) {
            junction.parts().forEach(part -> check(part, span));
        } else if (criterion instanceof Goal.Demand demand
                && demand.measure() instanceof Goal.Probability
                && (demand.bound().compareTo(Value.of(0)) < 0 || demand.bound().compareTo(Value.of(1)) > 0)) {
            problems.error(span, "A probability lies between 0 and 1, but it is compared with " + demand.bound() + ".");
        }
    }
}
