package agon.language.scoping;

import agon.language.ast.Acceptance;
import agon.language.ast.Aim;
import agon.language.ast.Arithmetic;
import agon.language.ast.Comparison;
import agon.language.ast.Conditional;
import agon.language.ast.Expression;
import agon.language.ast.LabelItem;
import agon.language.ast.Minus;
import agon.language.ast.Reference;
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
    VALUE;

    /** The role that its place gives an expression. The calls around it must have been linked. */
    public static Role of(Expression expression) {
        EObject inner = expression;
        boolean direct = true;
        for (EObject outer = inner.eContainer(); ; inner = outer, outer = outer.eContainer(), direct = false) {
            if (outer instanceof Aim || outer instanceof Acceptance) {
                return OBJECTIVE;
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
