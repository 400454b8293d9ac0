package agon.solver.format.prism.internal;

import agon.solver.core.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The operators and functions of the PRISM language. Only logarithms and fractional powers are ever rounded. */
final class Operators {
    private static final int MAX_POWER_BITS = 1 << 20;
    private static final int MAX_OPERAND_BITS = 1 << 17;

    private final Expr.Apply call;
    private final List<Term> operands;
    private final BitSet reads;

    private Operators(Expr.Apply call, List<Term> operands) {
        this.call = call;
        this.operands = operands;
        reads = Term.reads(operands);
    }

    static Term apply(Expr.Apply call, List<Term> operands) {
        return new Operators(call, operands).term().folded();
    }

    private Term term() {
        return switch (call.operator()) {
            case "!", "&", "|", "=>", "<=>" -> logical();
            case "=", "!=", "<", "<=", ">=", ">" -> comparison();
            case "?" -> conditional();
            case "-" -> negation();
            case "+" -> fold(Math::addExact, Rational::add);
            case "*" -> fold(Math::multiplyExact, Rational::multiply);
            case "min" -> fold(Math::min, Rational::min);
            case "max" -> fold(Math::max, Rational::max);
            case "/" -> ofNumbers(this::quotient);
            case "mod" -> modulo();
            case "^", "pow" -> power();
            case "log" -> ofNumbers((x, base) -> rounded(Math.log(x.doubleValue()) / Math.log(base.doubleValue())));
            default -> rounding();
        };
    }

    private Term operand(int index, Type type) {
        return operands.get(index).as(type, call.operands().get(index).at());
    }

    private boolean integral(int from) {
        return operands.stream().skip(from).allMatch(term -> term.type() == Type.INT);
    }

    private void requireArguments(int count) {
        if (operands.size() != count) {
            throw call.at().error(call.operator() + " takes " + (count == 1 ? "one argument" : "two arguments"));
        }
    }

    private Term logical() {
        Term[] all = IntStream.range(0, operands.size())
                .mapToObj(i -> operand(i, Type.BOOL))
                .toArray(Term[]::new);
        Predicate<int[]> first = all[0].test();
        Predicate<int[]> last = all[all.length - 1].test();
        boolean decisive = call.operator().equals("|");
        return Term.ofTest(
                reads,
                switch (call.operator()) {
                    case "!" -> first.negate();
                    case "=>" -> state -> !first.test(state) || last.test(state);
                    case "<=>" -> state -> first.test(state) == last.test(state);
                    default ->
                        state -> {
                            for (Term term : all) {
                                if (term.test().test(state) == decisive) {
                                    return decisive;
                                }
                            }
                            return !decisive;
                        };
                });
    }

    static boolean holds(String relation, int order) {
        return switch (relation) {
            case "=" -> order == 0;
            case "!=" -> order != 0;
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">=" -> order >= 0;
            default -> order > 0;
        };
    }

    private Term comparison() {
        boolean less = holds(call.operator(), -1);
        boolean equal = holds(call.operator(), 0);
        boolean greater = holds(call.operator(), 1);
        boolean truths = less == greater && operands.get(0).type() == Type.BOOL;
        if (truths || integral(0)) {
            ToLongFunction<int[]> left = operands.get(0).integer();
            ToLongFunction<int[]> right = operand(1, operands.get(0).type()).integer();
            return Term.ofTest(reads, state -> {
                long a = left.applyAsLong(state);
                long b = right.applyAsLong(state);
                return a == b ? equal : a < b ? less : greater;
            });
        }
        Function<int[], Rational> left = operand(0, Type.DOUBLE).number();
        Function<int[], Rational> right = operand(1, Type.DOUBLE).number();
        return Term.ofTest(
                reads, state -> holds(call.operator(), left.apply(state).compareTo(right.apply(state))));
    }

    private Term conditional() {
        Predicate<int[]> test = operand(0, Type.BOOL).test();
        Type type = operands.get(1).type() == Type.BOOL ? Type.BOOL : integral(1) ? Type.INT : Type.DOUBLE;
        Term then = operand(1, type);
        Term otherwise = operand(2, type);
        return switch (type) {
            case BOOL ->
                Term.ofTest(
                        reads,
                        state -> (test.test(state) ? then : otherwise).test().test(state));
            case INT ->
                Term.ofInteger(
                        reads,
                        state -> (test.test(state) ? then : otherwise).integer().applyAsLong(state));
            case DOUBLE ->
                Term.ofNumber(
                        reads,
                        state -> (test.test(state) ? then : otherwise).number().apply(state));
        };
    }

    private Term negation() {
        if (integral(0)) {
            ToLongFunction<int[]> operand = operands.get(0).integer();
            return checked(state -> Math.negateExact(operand.applyAsLong(state)));
        }
        return Term.ofNumber(reads, operand(0, Type.DOUBLE).number().andThen(Rational::negate));
    }

    private Term checked(ToLongFunction<int[]> integer) {
        return Term.ofInteger(reads, state -> {
            try {
                return integer.applyAsLong(state);
            } catch (ArithmeticException e) {
                throw call.at().error("this integer is too large");
            }
        });
    }

    private Term fold(LongBinaryOperator onIntegers, BinaryOperator<Rational> onNumbers) {
        Type type = integral(0) ? Type.INT : Type.DOUBLE;
        Term[] all = IntStream.range(0, operands.size())
                .mapToObj(i -> operand(i, type))
                .toArray(Term[]::new);
        if (type == Type.INT) {
            return checked(state -> {
                long result = all[0].integer().applyAsLong(state);
                for (int i = 1; i < all.length; i++) {
                    result = onIntegers.applyAsLong(result, all[i].integer().applyAsLong(state));
                }
                return result;
            });
        }
        return Term.ofNumber(reads, state -> {
            Rational result = all[0].number().apply(state);
            for (int i = 1; i < all.length; i++) {
                result = combine(onNumbers, result, all[i].number().apply(state));
            }
            return result;
        });
    }

    /** Cancelling a fraction cannot be interrupted, and takes time in the product of the two lengths. */
    private Rational combine(BinaryOperator<Rational> function, Rational left, Rational right) {
        if (Math.min(bits(left), bits(right)) > MAX_OPERAND_BITS) {
            throw call.at().error("these numbers have too many digits");
        }
        return function.apply(left, right);
    }

    private static long bits(Rational number) {
        return Math.max(number.numerator().bitLength(), number.denominator().bitLength());
    }

    private Term ofNumbers(BinaryOperator<Rational> function) {
        requireArguments(2);
        Function<int[], Rational> left = operand(0, Type.DOUBLE).number();
        Function<int[], Rational> right = operand(1, Type.DOUBLE).number();
        return Term.ofNumber(reads, state -> combine(function, left.apply(state), right.apply(state)));
    }

    private Rational quotient(Rational dividend, Rational divisor) {
        if (divisor.signum() == 0) {
            throw call.at().error("division by zero");
        }
        return dividend.divide(divisor);
    }

    private Term modulo() {
        requireArguments(2);
        ToLongFunction<int[]> left = operand(0, Type.INT).integer();
        ToLongFunction<int[]> right = operand(1, Type.INT).integer();
        return Term.ofInteger(reads, state -> {
            long modulus = right.applyAsLong(state);
            if (modulus <= 0) {
                throw call.at().error("the modulus is " + modulus + ", but must be positive");
            }
            return Math.floorMod(left.applyAsLong(state), modulus);
        });
    }

    private Term power() {
        Term power = ofNumbers(this::power);
        return !integral(0)
                ? power
                : checked(state -> {
                    Rational result = power.number().apply(state);
                    if (!result.isInteger()) {
                        throw call.at().error("a power of integers needs an exponent that is not negative");
                    }
                    return result.numerator().longValueExact();
                });
    }

    private Rational power(Rational base, Rational exponent) {
        if (!exponent.isInteger()) {
            return rounded(Math.pow(base.doubleValue(), exponent.doubleValue()));
        }
        BigInteger times = exponent.numerator().abs();
        if (times.bitLength() > 30 || bits(base) * times.intValue() > MAX_POWER_BITS) {
            throw call.at().error("this power is too large");
        }
        Rational power = base.pow(times.intValue());
        return exponent.signum() < 0 ? quotient(Rational.ONE, power) : power;
    }

    private Rational rounded(double value) {
        if (!Double.isFinite(value)) {
            throw call.at().error("this " + call.operator() + " is not a real number");
        }
        return Rational.of(BigDecimal.valueOf(value));
    }

    private Term rounding() {
        requireArguments(1);
        Function<int[], Rational> operand = operand(0, Type.DOUBLE).number();
        Function<Rational, BigInteger> round = switch (call.operator()) {
            case "floor" -> Rational::floor;
            case "ceil" -> number -> number.negate().floor().negate();
            default -> number -> number.add(Rational.of(1, 2)).floor();
        };
        return checked(state -> round.apply(operand.apply(state)).longValueExact());
    }
}
