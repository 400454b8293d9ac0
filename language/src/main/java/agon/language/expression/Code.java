package agon.language.expression;

import agon.language.ast.Expression;
import agon.solver.core.Rational;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * A compiled expression. Arithmetic is exact: it runs on machine integers, and whatever meets a fraction or an overflow
 * is done again on rationals.
 */
public final class Code {
    /** Thrown on the fast path when a result is no machine integer. Overflow throws its own of this type. */
    @SuppressWarnings("StaticAssignmentOfThrowable") // It only steers control, and a stack trace each time is slow.
    static final ArithmeticException INEXACT = new ArithmeticException("not a machine integer");

    private final Expression syntax;
    private final Type type;
    private final boolean constant;
    final ToLongFunction<Frame> fast;
    final Function<Frame, Rational> slow;

    Code(Expression syntax, Type type, boolean constant, ToLongFunction<Frame> fast, Function<Frame, Rational> slow) {
        this.syntax = syntax;
        this.type = type;
        this.constant = constant;
        this.fast = fast;
        this.slow = slow;
    }

    /** Code whose fast path cannot fail. */
    static Code small(Expression syntax, Type type, boolean constant, ToLongFunction<Frame> fast) {
        return new Code(syntax, type, constant, fast, frame -> Rational.of(fast.applyAsLong(frame)));
    }

    /** Code that has no fast path of its own. */
    static Code exact(Expression syntax, Type type, boolean constant, Function<Frame, Rational> slow) {
        return new Code(syntax, type, constant, frame -> narrow(slow.apply(frame)), slow);
    }

    static Code literal(Expression syntax, Type type, Rational value) {
        Type exactType = type.isNumber() ? value.isInteger() ? Type.INTEGER : Type.FRACTION : type;
        if (!isMachineInteger(value)) {
            return exact(syntax, exactType, true, frame -> frame.charged(value));
        }
        long small = narrow(value);
        return new Code(syntax, exactType, true, frame -> small, frame -> value);
    }

    /** Stands in for an expression whose error has been reported. */
    static Code broken(Expression syntax) {
        return small(syntax, Type.UNKNOWN, false, frame -> {
            throw new BrokenCode();
        });
    }

    public Expression syntax() {
        return syntax;
    }

    public Type type() {
        return type;
    }

    /** Whether it uses no variable. */
    public boolean isConstant() {
        return constant;
    }

    public boolean holds(Frame frame) {
        return fast.applyAsLong(frame) != 0;
    }

    public Rational rational(Frame frame) {
        if (type.kind() != Type.Kind.FRACTION) {
            try {
                return Rational.of(fast.applyAsLong(frame));
            } catch (ArithmeticException inexact) {
                // Done again below.
            }
        }
        return slow.apply(frame);
    }

    /** The value, which must be a machine integer, a truth value or a value of an enum. */
    public long integer(Frame frame) {
        try {
            return fast.applyAsLong(frame);
        } catch (ArithmeticException inexact) {
            Rational value = slow.apply(frame);
            if (!isMachineInteger(value)) {
                throw new ModelException(
                        syntax,
                        value.isInteger()
                                ? "This is too large: parameters and ranges must fit in 64 bits."
                                : "This is " + value + ", but an integer is needed. 'div' divides and rounds down.");
            }
            return narrow(value);
        }
    }

    /** The value as a model writes it. */
    public String show(Frame frame) {
        return type.isNumber() ? rational(frame).toString() : type.show(integer(frame));
    }

    /** Evaluates a function's argument into its slot, whatever its size. */
    void store(Frame frame, int slot) {
        Rational large = null;
        long small = 0;
        try {
            small = type.kind() == Type.Kind.FRACTION ? 0 : fast.applyAsLong(frame);
        } catch (ArithmeticException inexact) {
            large = slow.apply(frame);
        }
        large = type.kind() == Type.Kind.FRACTION ? slow.apply(frame) : large;
        frame.set(slot, small);
        frame.rationals[slot] = large;
    }

    static long narrow(Rational value) {
        if (!isMachineInteger(value)) {
            throw INEXACT;
        }
        return value.numerator().longValue();
    }

    private static boolean isMachineInteger(Rational value) {
        return value.isInteger() && value.numerator().bitLength() < Long.SIZE;
    }
}
