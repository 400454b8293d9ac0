package agon.language.lowering;

import agon.language.ast.Play;
import agon.language.expression.ModelException;
import agon.language.syntax.Spans;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.List;

/** One {@code play} of a table: an action, or "_" for any, and a payoff for each player. */
public record TableEntry(List<String> actions, List<Rational> payoffs, Span span) {
    static List<TableEntry> lower(Play syntax, int players, Evaluator evaluator) {
        for (int given : List.of(syntax.getActions().size(), syntax.getPayoffs().size())) {
            if (given != players) {
                throw new ModelException(
                        syntax,
                        "The table has " + Words.count(players, "player") + ", but this has "
                                + Words.count(syntax.getActions().size(), "action") + " and "
                                + Words.count(syntax.getPayoffs().size(), "payoff") + ".");
            }
        }
        Span span = Spans.of(syntax);
        List<ArenaRules.ActionRule> actions = new ArrayList<>();
        return evaluator.repeat(syntax.getRepetition(), () -> {
            // The variables of the repetition exist only from here on.
            if (actions.isEmpty()) {
                syntax.getActions()
                        .forEach(action -> actions.add(ArenaRules.ActionRule.compile(action, evaluator.compiler)));
            }
            return new TableEntry(
                    actions.stream().map(action -> action.name(evaluator.frame)).toList(),
                    syntax.getPayoffs().stream().map(evaluator::number).toList(),
                    span);
        });
    }
}
