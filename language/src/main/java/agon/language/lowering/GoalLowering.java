package agon.language.lowering;

import agon.language.ast.Colour;
import agon.language.ast.Comparison;
import agon.language.ast.Expression;
import agon.language.ast.Reference;
import agon.language.expression.BrokenCode;
import agon.language.expression.ModelException;
import agon.language.lowering.Goal.Bound;
import agon.language.lowering.Goal.Criterion;
import agon.language.lowering.Goal.Quantity;
import agon.language.lowering.Goal.Regular;
import agon.language.lowering.Goal.Unsupported;
import agon.language.scoping.Builtin;
import agon.language.scoping.Symbols;
import agon.language.syntax.Spans;
import agon.language.text.Fix;
import agon.language.text.Problem;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Rational;
import agon.solver.ltl.Formula;
import agon.solver.regular.Objective;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Lowers one formula of objectives and payoffs. */
final class GoalLowering extends Connectives<Goal> {
    private final Objectives objectives;
    private final FormulaLowering formulas;

    GoalLowering(Objectives objectives, FormulaLowering formulas) {
        super(objectives.evaluator);
        this.objectives = objectives;
        this.formulas = formulas;
    }

    Objective regular(Expression syntax) {
        if (operand(lower(syntax), syntax) instanceof Regular regular) {
            return regular.objective();
        }
        throw new ModelException(syntax, "A payoff, or a bound on the steps, cannot stand here.");
    }

    @Override
    Goal leaf(Expression syntax) {
        if (syntax instanceof Comparison comparison) {
            Criterion compared = lower(comparison.getLeft()).criterion();
            if (compared instanceof Goal.SumWithin) {
                return Goal.plain(new Unsupported("a bound on 'sumwithin' is not supported, but its value is"));
            } else if (compared instanceof Goal.Probability || compared instanceof Goal.Mean) {
                return Goal.plain(new Goal.Demand(
                        compared, PayoffLowering.comparison(comparison), evaluator.value(comparison.getRight())));
            } else if (compared instanceof Quantity quantity) {
                return Goal.plain(new Bound(PayoffLowering.threshold(quantity.payoff(), comparison, evaluator)));
            }
            throw new ModelException(
                    comparison.getLeft(), "Only a payoff can be compared with a bound. This is won or lost.");
        }
        if (!(syntax instanceof Reference name)) {
            throw new ModelException(syntax, "Expected an objective, such as reach(c), inf(c) or parity.");
        }
        Builtin builtin = Builtin.of(name.getSymbol());
        if (name.getSymbol() == null) {
            throw new BrokenCode();
        } else if (Objectives.isNamed(name)) {
            LoweredObjective named = objectives.named(name);
            named.mentions()
                    .keySet()
                    .forEach(colour -> formulas.mentions.computeIfAbsent(colour, key -> Spans.of(name)));
            return named.goal();
        } else if (builtin == Builtin.PROBABILITY || builtin == Builtin.EXPECTED) {
            return Goal.plain(measure(new BuiltinCall(name, builtin, formulas)));
        } else if (builtin == Builtin.SUMWITHIN) {
            BuiltinCall call = new BuiltinCall(name, builtin, formulas);
            call.requireArguments(1, 2);
            return Goal.plain(new Goal.SumWithin(steps(call.arguments().get(0)), call.number(1)));
        } else if (builtin == Builtin.REACHWITHIN) {
            return Goal.plain(within(new BuiltinCall(name, builtin, formulas)));
        } else if (builtin != null && builtin.kind() == Builtin.Kind.OBJECTIVE) {
            return Goal.plain(new Regular(new RegularLowering(new BuiltinCall(name, builtin, formulas)).lower()));
        } else if (builtin != null && builtin.kind() == Builtin.Kind.PAYOFF) {
            return Goal.plain(new Quantity(PayoffLowering.payoff(new BuiltinCall(name, builtin, formulas))));
        } else if (name.getSymbol() instanceof Colour) {
            Span span = Spans.of(name);
            String colour = Spans.text(name);
            throw new ModelException(Problem.error(
                    span,
                    Symbols.describe(name.getSymbol()) + ", not an objective. Say what Eve wants of it, as in reach("
                            + colour + ") or inf(" + colour + ").",
                    Fix.replace(span, "reach(" + colour + ")"),
                    Fix.replace(span, "inf(" + colour + ")")));
        }
        throw new ModelException(name, Symbols.describe(name.getSymbol()) + ", but an objective is needed here.");
    }

    private Criterion measure(BuiltinCall call) {
        boolean expected = call.builtin() == Builtin.EXPECTED;
        call.requireArguments(1, expected ? 2 : 1);
        Expression written = call.arguments().get(0);
        Goal inner = lower(written);
        if (expected && inner.isPayoff() && inner.isSingle()) {
            return new Goal.Mean(
                    inner.criterion(),
                    call.arguments().size() == 2 ? OptionalInt.of(call.number(1)) : OptionalInt.empty());
        } else if (expected) {
            throw new ModelException(
                    written, "Expected a payoff, such as meanpayoff. For what is won or lost, write probability(...).");
        } else if (operand(inner, written).demandsAnything()) {
            throw new ModelException(
                    written,
                    "A single play does not meet a bound on a probability or an expectation, so this has no probability.");
        }
        return new Goal.Probability(inner.criterion());
    }

    private Goal.Within within(BuiltinCall call) {
        call.requireArguments(2, 2);
        return new Goal.Within(call.formula(0), steps(call.arguments().get(1)), true);
    }

    private int steps(Expression syntax) {
        Rational steps = evaluator.number(syntax);
        if (!steps.isInteger() || steps.signum() <= 0 || steps.compareTo(Rational.of(1_000_000)) > 0) {
            throw new ModelException(
                    syntax, "The number of steps is " + steps + ", but it must be an integer from 1 to 1,000,000.");
        }
        return steps.numerator().intValue();
    }

    @Override
    Goal not(Goal operand, Expression syntax) {
        return Goal.plain(negated(operand(operand, syntax)));
    }

    private static Criterion negated(Criterion criterion) {
        if (criterion instanceof Regular regular) {
            return new Regular(
                    Objective.not(regular.objective()), regular.formula().map(Formula::not));
        } else if (criterion instanceof Unsupported unsupported) {
            return new Unsupported(unsupported.reason(), unsupported.formula().map(Formula::not));
        } else if (criterion instanceof Goal.Within within) {
            return new Goal.Within(within.target(), within.steps(), !within.wanted());
        } else if (criterion instanceof Goal.Demand demand) {
            return new Goal.Demand(demand.measure(), demand.comparison().negate(), demand.bound());
        } else if (criterion instanceof Goal.Junction junction) {
            return new Goal.Junction(
                    !junction.isConjunction(),
                    junction.parts().stream().map(GoalLowering::negated).toList());
        }
        return criterion instanceof Bound bound ? new Bound(bound.threshold().negate()) : criterion;
    }

    @Override
    Goal join(boolean conjunction, List<Goal> operands, Expression syntax) {
        List<Criterion> criteria =
                operands.stream().map(operand -> operand(operand, syntax)).toList();
        List<Formula> temporal =
                operands.stream().flatMap(operand -> operand.formula().stream()).toList();
        Optional<Formula> formula = Optional.<Formula>of(
                        conjunction ? new Formula.And(temporal) : new Formula.Or(temporal))
                .filter(joined -> !temporal.isEmpty() && temporal.size() == operands.size());
        if (criteria.size() == 1) {
            return Goal.plain(criteria.get(0));
        } else if (!criteria.stream().allMatch(Regular.class::isInstance)) {
            List<Criterion> flat = criteria.stream()
                    .flatMap(part -> part instanceof Goal.Junction inner && inner.isConjunction() == conjunction
                            ? inner.parts().stream()
                            : Stream.of(part))
                    .toList();
            return Goal.plain(flat.stream()
                    .filter(Unsupported.class::isInstance)
                    .findFirst()
                    .<Criterion>map(first -> new Unsupported(((Unsupported) first).reason(), formula))
                    .orElseGet(() -> new Goal.Junction(conjunction, flat)));
        }
        List<Objective> parts = criteria.stream()
                .map(criterion -> ((Regular) criterion).objective())
                .toList();
        return Goal.plain(new Regular(conjunction ? new Objective.And(parts) : new Objective.Or(parts), formula));
    }

    private static Criterion operand(Goal goal, Expression within) {
        if (goal.isPayoff()) {
            throw new ModelException(
                    within,
                    "A payoff is a number, so it is not true or false. Compare it with a bound, as in 'meanpayoff >= 0'.");
        } else if (goal.mode() != Goal.Mode.PLAIN) {
            throw new ModelException(
                    within,
                    "An objective that says " + Words.quote(goal.mode().toString()) + " cannot be part of a formula.");
        }
        return goal.criterion();
    }
}
