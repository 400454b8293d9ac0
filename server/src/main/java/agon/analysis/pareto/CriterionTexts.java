package agon.analysis.pareto;

import agon.language.lowering.Goal;
import agon.language.lowering.Vocabulary;
import agon.solver.core.Label;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.regular.Objective;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Criteria as they could be written, with constants and loops worked out. For reading only. */
record CriterionTexts(Vocabulary vocabulary) {
    /** What a probability is of, or an expectation. */
    String of(Goal.Criterion criterion) {
        if (criterion instanceof Goal.Regular regular) {
            return regular.formula()
                    .map(formula -> "ltl " + vocabulary.temporal(formula))
                    .orElseGet(() -> of(regular.objective()));
        } else if (criterion instanceof Goal.Within within) {
            return (within.wanted() ? "" : "not ")
                    + call("reachwithin", vocabulary.formula(within.target()), "" + within.steps());
        } else if (criterion instanceof Goal.Quantity quantity) {
            return of(quantity.payoff());
        } else if (criterion instanceof Goal.SumWithin sum) {
            return call("sumwithin", "" + sum.steps(), number(sum.number()));
        } else if (criterion instanceof Goal.Bound bound) {
            Threshold threshold = bound.threshold();
            return of(threshold.payoff()) + " " + threshold.comparison().symbol() + " " + threshold.bound();
        }
        Goal.Junction junction = (Goal.Junction) criterion;
        return junction.parts().stream()
                .map(part ->
                        part instanceof Goal.Junction || part instanceof Goal.Regular ? bracketed(of(part)) : of(part))
                .collect(Collectors.joining(junction.isConjunction() ? " and " : " or "));
    }

    /** What a strategy counts for the criterion. */
    String counter(Goal.Criterion criterion) {
        if (criterion instanceof Goal.Bound bound) {
            Payoff payoff = bound.threshold().payoff();
            boolean sums = payoff.kind() == Payoff.Kind.SHORTEST_PATH || payoff.kind() == Payoff.Kind.TOTAL_PAYOFF;
            return !sums ? "" : payoff.number() == Label.BARE_NUMBER ? "sum" : number(payoff.number());
        } else if (criterion instanceof Goal.Junction junction) {
            List<String> counters = junction.parts().stream()
                    .map(this::counter)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            return counters.size() > 1 ? "count" : String.join("", counters);
        }
        return criterion instanceof Goal.Within || criterion instanceof Goal.SumWithin ? "step" : "";
    }

    private String of(Payoff payoff) {
        String first = switch (payoff.kind()) {
            case DISCOUNTED, DISCOUNTED_SUM -> payoff.discount().toString();
            case SHORTEST_PATH -> vocabulary.formula(payoff.target());
            default -> "";
        };
        return call(payoff.kind().keyword(), first, number(payoff.number()));
    }

    private String of(Objective objective) {
        if (objective instanceof Objective.Reach reach) {
            return call("reach", vocabulary.formula(reach.target()));
        } else if (objective instanceof Objective.Inf inf) {
            return call("inf", vocabulary.formula(inf.recurring()));
        } else if (objective instanceof Objective.Parity parity) {
            String convention = parity.convention().name().replace('_', ' ').toLowerCase(Locale.ROOT);
            return call("parity", convention, number(parity.number()));
        } else if (objective instanceof Objective.Accepts accepts) {
            return vocabulary.automaton(accepts.automaton()).name();
        } else if (objective instanceof Objective.Not not) {
            return not.operand() instanceof Objective.Reach reach
                    ? call("avoid", vocabulary.formula(reach.target()))
                    : not.operand() instanceof Objective.Inf inf
                            ? call("fin", vocabulary.formula(inf.recurring()))
                            : "not " + bracketed(of(not.operand()));
        }
        boolean all = objective instanceof Objective.And;
        List<Objective> operands =
                objective instanceof Objective.And and ? and.operands() : ((Objective.Or) objective).operands();
        return operands.isEmpty()
                ? String.valueOf(all)
                : operands.stream()
                        .map(operand -> bracketed(of(operand)))
                        .collect(Collectors.joining(all ? " and " : " or "));
    }

    private static String bracketed(String text) {
        return text.contains(") and ") || text.contains(" or ") || text.startsWith("ltl ") ? "(" + text + ")" : text;
    }

    private String number(int index) {
        return index == Label.BARE_NUMBER ? "" : vocabulary.number(index);
    }

    private static String call(String name, String... arguments) {
        String given =
                Stream.of(arguments).filter(argument -> !argument.isEmpty()).collect(Collectors.joining(", "));
        return given.isEmpty() ? name : name + "(" + given + ")";
    }
}
