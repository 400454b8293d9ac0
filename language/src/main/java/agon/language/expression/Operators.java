package agon.language.expression;

import agon.language.ast.Expression;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;

/** What the operators compute, on operands whose types have been checked. */
final class Operators {
    /** About 30,000 digits. Without a limit, a few lines of squaring would fill the heap. */
    static final int MAX_BITS = 100_000;

    private Operators() {}

    /** The operands joined from the left. */
    static Code arithmetic(Expression syntax, List<Code> operands, List<String> operators) {
        int count = operators.size();
        LongBinaryOperator[] fast = new LongBinaryOperator[count];
        List<BinaryOperator<Rational>> slow = new ArrayList<>();
        Type type = Type.INTEGER.join(operands.get(0).type());
        for (int i = 0; i < count; i++) {
            String operator = operators.get(i);
            fast[i] = fast(operator);
            slow.add(slow(operator, operands.get(i + 1).syntax()));
            type = operator.equals("/")
                    ? Type.FRACTION
                    : operator.equals("div")
                            ? Type.INTEGER
                            : type.join(operands.get(i + 1).type());
        }
        Code[] codes = operands.toArray(Code[]::new);
        return new Code(
                syntax,
                type,
                allConstant(operands),
                frame -> {
                    long value = codes[0].fast.applyAsLong(frame);
                    for (int i = 0; i < count; i++) {
                        value = fast[i].applyAsLong(value, codes[i + 1].fast.applyAsLong(frame));
                    }
                    return value;
                },
                frame -> {
                    Rational value = codes[0].slow.apply(frame);
                    for (int i = 0; i < count; i++) {
                        value = frame.charged(limited(
                                syntax, slow.get(i).apply(value, codes[i + 1].slow.apply(frame))));
                    }
                    return value;
                });
    }

    /** A division by zero throws like an overflow does, and is then reported by the slow path. */
    private static LongBinaryOperator fast(String operator) {
        return switch (operator) {
            case "+" -> Math::addExact;
            case "-" -> Math::subtractExact;
            case "*" -> Math::multiplyExact;
            case "mod" -> Math::floorMod;
            case "div" -> (a, b) -> b == -1 ? Math.negateExact(a) : Math.floorDiv(a, b);
            default ->
                (a, b) -> {
                    if (a % b != 0) {
                        throw Code.INEXACT;
                    }
                    return b == -1 ? Math.negateExact(a) : a / b;
                };
        };
    }

    private static BinaryOperator<Rational> slow(String operator, Expression divisor) {
        BinaryOperator<Rational> divide = (a, b) -> {
            if (b.signum() == 0) {
                throw new ModelException(divisor, "Division by zero.");
            }
            return a.divide(b);
        };
        BinaryOperator<Rational> div = (a, b) -> Rational.of(divide.apply(a, b).floor());
        return switch (operator) {
            case "+" -> Rational::add;
            case "-" -> Rational::subtract;
            case "*" -> Rational::multiply;
            case "mod" -> (a, b) -> a.subtract(div.apply(a, b).multiply(b));
            case "div" -> div;
            default -> divide;
        };
    }

    static Rational limited(Expression syntax, Rational value) {
        if (Math.max(value.numerator().bitLength(), value.denominator().bitLength()) > MAX_BITS) {
            throw tooManyDigits(syntax);
        }
        return value;
    }

    static ModelException tooManyDigits(Expression syntax) {
        return new ModelException(syntax, "This number has more than 30,000 digits.");
    }

    static Code negate(Expression syntax, Code operand) {
        return new Code(
                syntax,
                operand.type(),
                operand.isConstant(),
                frame -> Math.negateExact(operand.fast.applyAsLong(frame)),
                frame -> operand.slow.apply(frame).negate());
    }

    static Code comparison(Expression syntax, Code left, String operator, Code right) {
        IntPredicate accepts = switch (operator) {
            case "==" -> sign -> sign == 0;
            case "!=" -> sign -> sign != 0;
            case "<" -> sign -> sign < 0;
            case "<=" -> sign -> sign <= 0;
            case ">" -> sign -> sign > 0;
            default -> sign -> sign >= 0;
        };
        long below = accepts.test(-1) ? 1 : 0;
        long equal = accepts.test(0) ? 1 : 0;
        long above = accepts.test(1) ? 1 : 0;
        ToLongFunction<Frame> exact =
                frame -> accepts.test(left.slow.apply(frame).compareTo(right.slow.apply(frame))) ? 1 : 0;
        ToLongFunction<Frame> quick = frame -> {
            try {
                long a = left.fast.applyAsLong(frame);
                long b = right.fast.applyAsLong(frame);
                return a < b ? below : a == b ? equal : above;
            } catch (ArithmeticException inexact) {
                return exact.applyAsLong(frame);
            }
        };
        boolean fractions = left.type().join(right.type()).kind() == Type.Kind.FRACTION;
        return Code.small(syntax, Type.BOOLEAN, left.isConstant() && right.isConstant(), fractions ? exact : quick);
    }

    /** Evaluates from the left, and stops at the first operand that has the deciding truth value. */
    static Code junction(Expression syntax, List<Code> operands, boolean deciding) {
        Code[] codes = operands.toArray(Code[]::new);
        return Code.small(syntax, Type.BOOLEAN, allConstant(operands), frame -> {
            for (Code code : codes) {
                if (code.holds(frame) == deciding) {
                    return deciding ? 1 : 0;
                }
            }
            return deciding ? 0 : 1;
        });
    }

    static Code not(Expression syntax, Code operand) {
        return Code.small(syntax, Type.BOOLEAN, operand.isConstant(), frame -> operand.holds(frame) ? 0 : 1);
    }

    static Code conditional(Expression syntax, Code condition, Code then, Code otherwise) {
        return new Code(
                syntax,
                then.type().join(otherwise.type()),
                allConstant(List.of(condition, then, otherwise)),
                frame -> (condition.holds(frame) ? then : otherwise).fast.applyAsLong(frame),
                frame -> (condition.holds(frame) ? then : otherwise).slow.apply(frame));
    }

    static boolean allConstant(List<Code> codes) {
        return codes.stream().allMatch(Code::isConstant);
    }
}
