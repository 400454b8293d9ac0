package agon.solver.ltl;

import agon.solver.regular.ColourFormula;
import java.util.List;

/**
 * A formula of linear temporal logic. Position i of a play is its edge number i, and a play satisfies a formula that
 * holds at position 0. Every operator but {@code NEXT} and {@code PREVIOUSLY} includes the present.
 */
public sealed interface Formula {
    /** The present edge satisfies the formula of colours. */
    record Now(ColourFormula colours) implements Formula {}

    record Not(Formula operand) implements Formula {}

    record And(List<Formula> operands) implements Formula {
        public And {
            operands = List.copyOf(operands);
        }
    }

    record Or(List<Formula> operands) implements Formula {
        public Or {
            operands = List.copyOf(operands);
        }
    }

    record Unary(Prefix operator, Formula operand) implements Formula {}

    record Binary(Formula left, Infix operator, Formula right) implements Formula {}

    /** The operators with one operand. */
    enum Prefix {
        NEXT,
        EVENTUALLY,
        ALWAYS,
        /** False at position 0. */
        PREVIOUSLY,
        ONCE,
        HISTORICALLY
    }

    /** The operators with two operands. */
    enum Infix {
        IFF,
        /** The right operand holds some time, and the left one at every position before that. */
        UNTIL,
        /** As {@code UNTIL}, or the left operand holds for ever. */
        WEAK_UNTIL,
        /** The right operand holds up to and including the first position of the left one, or for ever. */
        RELEASE,
        /** The right operand has held, and the left one at every position after that. */
        SINCE
    }

    static Formula constant(boolean value) {
        return new Now(ColourFormula.constant(value));
    }

    static Formula colour(int colour) {
        return new Now(ColourFormula.colour(colour));
    }

    static Formula not(Formula operand) {
        return operand instanceof Not not ? not.operand() : new Not(operand);
    }

    static Formula and(Formula... operands) {
        return new And(List.of(operands));
    }

    static Formula or(Formula... operands) {
        return new Or(List.of(operands));
    }

    static Formula implies(Formula premise, Formula conclusion) {
        return or(not(premise), conclusion);
    }

    static Formula iff(Formula left, Formula right) {
        return new Binary(left, Infix.IFF, right);
    }

    static Formula next(Formula operand) {
        return new Unary(Prefix.NEXT, operand);
    }

    static Formula eventually(Formula operand) {
        return new Unary(Prefix.EVENTUALLY, operand);
    }

    static Formula always(Formula operand) {
        return new Unary(Prefix.ALWAYS, operand);
    }

    static Formula previously(Formula operand) {
        return new Unary(Prefix.PREVIOUSLY, operand);
    }

    static Formula once(Formula operand) {
        return new Unary(Prefix.ONCE, operand);
    }

    static Formula historically(Formula operand) {
        return new Unary(Prefix.HISTORICALLY, operand);
    }

    static Formula until(Formula left, Formula right) {
        return new Binary(left, Infix.UNTIL, right);
    }

    static Formula weakUntil(Formula left, Formula right) {
        return new Binary(left, Infix.WEAK_UNTIL, right);
    }

    static Formula release(Formula left, Formula right) {
        return new Binary(left, Infix.RELEASE, right);
    }

    static Formula since(Formula left, Formula right) {
        return new Binary(left, Infix.SINCE, right);
    }

    /** The direct subformulas, from left to right. */
    default List<Formula> operands() {
        if (this instanceof Not not) {
            return List.of(not.operand());
        } else if (this instanceof Unary unary) {
            return List.of(unary.operand());
        } else if (this instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        return List.of();
    }
}
