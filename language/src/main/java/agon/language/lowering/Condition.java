package agon.language.lowering;

import agon.solver.core.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A condition on clocks, counters or shared variables, which it knows by name. It prints as Agon source. */
public interface Condition {
    Condition TRUE = new And(List.of());

    boolean holds(Function<String, Rational> values);

    /** The names that it reads, possibly with repeats. */
    Stream<String> parts();

    /** A sum of names, each with a factor that is not 0. */
    record Sum(SortedMap<String, Rational> factors) {
        public Rational at(Function<String, Rational> values) {
            return factors.entrySet().stream()
                    .map(term -> term.getValue().multiply(values.apply(term.getKey())))
                    .reduce(Rational.ZERO, Rational::add);
        }

        @Override
        public String toString() {
            StringBuilder text = new StringBuilder();
            factors.entrySet().stream()
                    .sorted(Comparator.comparing(term -> term.getValue().signum() < 0))
                    .forEach(term -> {
                        boolean negative = term.getValue().signum() < 0;
                        Rational size = term.getValue().abs();
                        text.append(text.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ")
                                .append(size.equals(Rational.ONE) ? "" : size + " * ")
                                .append(term.getKey());
                    });
            return text.toString();
        }
    }

    enum Relation {
        BELOW("<"),
        AT_MOST("<="),
        EQUAL("=="),
        AT_LEAST(">="),
        ABOVE(">");

        private final String sign;

        Relation(String sign) {
            this.sign = sign;
        }

        static Relation of(String sign) {
            return Arrays.stream(values())
                    .filter(relation -> relation.sign.equals(sign))
                    .findFirst()
                    .orElseThrow();
        }

        /** The relation with its sides exchanged. */
        public Relation mirrored() {
            return values()[ABOVE.ordinal() - ordinal()];
        }

        /** Given the result of comparing the left side with the right. */
        public boolean holds(int order) {
            return switch (this) {
                case BELOW -> order < 0;
                case AT_MOST -> order <= 0;
                case EQUAL -> order == 0;
                case AT_LEAST -> order >= 0;
                case ABOVE -> order > 0;
            };
        }

        @Override
        public String toString() {
            return sign;
        }
    }

    /** The sum is never empty, and one of its factors is positive. */
    record Compare(Sum sum, Relation relation, Rational bound) implements Condition {
        @Override
        public boolean holds(Function<String, Rational> values) {
            return relation.holds(sum.at(values).compareTo(bound));
        }

        @Override
        public Stream<String> parts() {
            return sum.factors().keySet().stream();
        }

        @Override
        public String toString() {
            return sum + " " + relation + " " + bound;
        }
    }

    /** The sum, whose factors are integers, leaves this remainder, which is from 0 to below the modulus. */
    record Remainder(Sum sum, BigInteger modulus, BigInteger remainder) implements Condition {
        @Override
        public boolean holds(Function<String, Rational> values) {
            Rational value = sum.at(values);
            return value.isInteger() && value.numerator().mod(modulus).equals(remainder);
        }

        @Override
        public Stream<String> parts() {
            return sum.factors().keySet().stream();
        }

        @Override
        public String toString() {
            return (sum.toString().contains(" ") ? "(" + sum + ")" : sum) + " mod " + modulus + " == " + remainder;
        }
    }

    /** Compares the remainder of the sum and the constant, which are integers, with the bound. */
    record RemainderBound(Sum sum, BigInteger constant, BigInteger modulus, Relation relation, Rational bound)
            implements Condition {
        @Override
        public boolean holds(Function<String, Rational> values) {
            Rational value = sum.at(values);
            return value.isInteger()
                    && relation.holds(
                            Rational.of(value.numerator().add(constant).mod(modulus))
                                    .compareTo(bound));
        }

        @Override
        public Stream<String> parts() {
            return sum.factors().keySet().stream();
        }

        @Override
        public String toString() {
            String dividend = sum + (constant.signum() == 0 ? "" : " + " + constant);
            return (dividend.contains(" ") ? "(" + dividend + ")" : dividend) + " mod " + modulus + " " + relation + " "
                    + bound;
        }
    }

    record Not(Condition operand) implements Condition {
        @Override
        public boolean holds(Function<String, Rational> values) {
            return !operand.holds(values);
        }

        @Override
        public Stream<String> parts() {
            return operand.parts();
        }

        @Override
        public String toString() {
            return operand instanceof And || operand instanceof Or ? "not (" + operand + ")" : "not " + operand;
        }
    }

    record And(List<Condition> operands) implements Condition {
        @Override
        public boolean holds(Function<String, Rational> values) {
            return operands.stream().allMatch(operand -> operand.holds(values));
        }

        @Override
        public Stream<String> parts() {
            return operands.stream().flatMap(Condition::parts);
        }

        @Override
        public String toString() {
            return operands.isEmpty()
                    ? "true"
                    : operands.stream()
                            .map(operand -> operand instanceof Or ? "(" + operand + ")" : operand.toString())
                            .collect(Collectors.joining(" and "));
        }
    }

    record Or(List<Condition> operands) implements Condition {
        @Override
        public boolean holds(Function<String, Rational> values) {
            return operands.stream().anyMatch(operand -> operand.holds(values));
        }

        @Override
        public Stream<String> parts() {
            return operands.stream().flatMap(Condition::parts);
        }

        @Override
        public String toString() {
            return operands.isEmpty()
                    ? "false"
                    : operands.stream().map(Condition::toString).collect(Collectors.joining(" or "));
        }
    }

    /** The conjunction or the disjunction, without the operands that change nothing. */
    static Condition join(boolean conjunction, List<Condition> operands) {
        List<Condition> flat = operands.stream()
                .flatMap(operand -> conjunction && operand instanceof And and
                        ? and.operands().stream()
                        : !conjunction && operand instanceof Or or ? or.operands().stream() : Stream.of(operand))
                .toList();
        if (flat.contains(constant(!conjunction))) {
            return constant(!conjunction);
        }
        return flat.size() == 1 ? flat.get(0) : conjunction ? new And(flat) : new Or(flat);
    }

    static Condition constant(boolean truth) {
        return truth ? TRUE : new Or(List.of());
    }
}
