package agon.language.scoping;

import agon.language.ast.Acceptance;
import agon.language.ast.Aim;
import agon.language.ast.Arithmetic;
import agon.language.ast.Comparison;
import agon.language.ast.Conditional;
import agon.language.ast.Expression;
import agon.language.ast.GameDeclaration;
import agon.language.ast.LabelItem;
import agon.language.ast.Minus;
import agon.language.ast.Option;
import agon.language.ast.Part;
import agon.language.ast.Question;
import agon.language.ast.Reference;
import agon.language.ast.Request;
import agon.language.ast.Transition;
import agon.language.ast.Variable;
import org.eclipse.emf.ecore.EObject;

/** What an expression is there for. It decides which of several things with one name is meant. */
public enum Role {
    OBJECTIVE,
    COLOUR,
    NAMED_NUMBER,
    /** A colour or a value. */
    LABEL,
    /** A type or the start of a range. */
    DOMAIN,
    /** A clock, a stack symbol, a counter, a player or a shared variable. */
    PART,
    /** What follows {@code bidding} or {@code find}. */
    REQUEST,
    VALUE;

    /** The role that its place gives an expression. The calls around it must have been linked. */
    public static Role of(Expression expression) {
        if (expression instanceof Part || expression instanceof Request) {
            return expression instanceof Part ? PART : REQUEST;
        }
        EObject inner = expression;
        boolean direct = true;
        for (EObject outer = inner.eContainer(); ; inner = outer, outer = outer.eContainer(), direct = false) {
            if (outer instanceof Aim aim) {
                return aim.isLtl() ? COLOUR : OBJECTIVE;
            } else if (outer instanceof Acceptance) {
                return OBJECTIVE;
            } else if (outer instanceof Question && outer.eContainer() instanceof GameDeclaration game) {
                return game.getAim() == null ? VALUE : OBJECTIVE;
            } else if (outer instanceof Option option) {
                return direct && option.getKey().equals("frugal") ? NAMED_NUMBER : VALUE;
            } else if (outer instanceof Transition) {
                return COLOUR;
            } else if (outer instanceof LabelItem && direct) {
                return LABEL;
            } else if (outer instanceof Variable variable && direct && variable.getEnd() == null) {
                return DOMAIN;
            } else if (outer instanceof Reference call) {
                if (inner.equals(call.getOver())) {
                    return COLOUR;
                }
                Builtin builtin = Builtin.of(call.getSymbol());
                if (builtin == null) {
                    return call.getSymbol() == null && Role.of(call) == OBJECTIVE ? COLOUR : VALUE;
                } else if (builtin.kind() != Builtin.Kind.QUANTIFIER) {
                    return builtin.argumentRole(call.getArguments().indexOf(inner));
                }
            } else if (!(outer instanceof Expression) || isValueWithin(inner, outer)) {
                return VALUE;
            }
        }
    }

    private static boolean isValueWithin(EObject inner, EObject outer) {
        return outer instanceof Arithmetic
                || outer instanceof Minus
                || (outer instanceof Comparison comparison && inner.equals(comparison.getRight()))
                || (outer instanceof Conditional conditional && inner.equals(conditional.getCondition()));
    }
}
