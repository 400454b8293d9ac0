package agon.language.lowering;

import agon.language.ast.AstPackage;
import agon.language.ast.Comparison;
import agon.language.expression.ModelException;
import agon.language.scoping.Builtin;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.solver.core.Rational;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import java.util.Arrays;

/** Lowers calls of built-in payoffs, and their comparisons with bounds. */
final class PayoffLowering {
    private PayoffLowering() {}

    static Payoff payoff(BuiltinCall call) {
        Builtin builtin = call.builtin();
        int required = builtin.needsArguments() ? 1 : 0;
        call.requireArguments(required, required + 1);
        Payoff payoff = switch (builtin) {
            case DISCOUNTED -> Payoff.discounted(factor(call));
            case DISCOUNTEDSUM -> Payoff.discountedSum(factor(call));
            case SHORTESTPATH -> Payoff.shortestPath(call.formula(0));
            default ->
                Payoff.of(Arrays.stream(Payoff.Kind.values())
                        .filter(kind -> kind.keyword().equals(builtin.word()))
                        .findFirst()
                        .orElseThrow());
        };
        return payoff.withNumber(call.number(required));
    }

    private static Rational factor(BuiltinCall call) {
        Rational factor = call.evaluator().number(call.arguments().get(0));
        if (factor.signum() <= 0 || factor.compareTo(Rational.ONE) >= 0) {
            throw new ModelException(
                    call.arguments().get(0),
                    "The discount factor is " + factor + ", but it must lie strictly between 0 and 1.");
        }
        return factor;
    }

    static Threshold threshold(Payoff payoff, Comparison syntax, Evaluator evaluator) {
        return new Threshold(payoff, comparison(syntax), evaluator.value(syntax.getRight()));
    }

    static Threshold.Comparison comparison(Comparison syntax) {
        return Arrays.stream(Threshold.Comparison.values())
                .filter(candidate -> candidate.symbol().equals(syntax.getOperator()))
                .findFirst()
                .orElseThrow(() -> new ModelException(Problem.error(
                        Spans.of(syntax, AstPackage.Literals.COMPARISON__OPERATOR),
                        "A payoff is compared with '<', '<=', '>' or '>='.")));
    }
}
