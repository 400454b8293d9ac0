package agon.solver.core;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An exact number, in lowest terms with a positive denominator. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    private final BigFraction value;

    private Rational(BigFraction value) {
        this.value = value.getDenominator().signum() < 0
                ? BigFraction.of(
                        value.getNumerator().negate(), value.getDenominator().negate())
                : value;
    }

    public static Rational of(long integer) {
        return new Rational(BigFraction.of(integer));
    }

    public static Rational of(BigInteger integer) {
        return new Rational(BigFraction.of(integer));
    }

    public static Rational of(long numerator, long denominator) {
        return new Rational(BigFraction.of(numerator, denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        return new Rational(BigFraction.of(numerator, denominator));
    }

    public static Rational of(BigDecimal decimal) {
        return decimal.scale() <= 0
                ? of(decimal.toBigIntegerExact())
                : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    /**
     * Reads {@code 3}, {@code -1/2} or {@code 0.25}.
     *
     * @throws NumberFormatException if the text is none of these
     */
    public static Rational parse(String text) {
        if (!text.matches("[-+]?\\d+(\\.\\d+|/0*[1-9]\\d*)?")) {
            throw new NumberFormatException("not a number: " + text);
        }
        int slash = text.indexOf('/');
        return slash < 0
                ? of(new BigDecimal(text))
                : of(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }

    public BigInteger numerator() {
        return value.getNumerator();
    }

    public BigInteger denominator() {
        return value.getDenominator();
    }

    public boolean isInteger() {
        return denominator().equals(BigInteger.ONE);
    }

    public int signum() {
        return numerator().signum();
    }

    public Rational add(Rational other) {
        return new Rational(value.add(other.value));
    }

    public Rational subtract(Rational other) {
        return new Rational(value.subtract(other.value));
    }

    public Rational multiply(Rational other) {
        return new Rational(value.multiply(other.value));
    }

    public Rational divide(Rational other) {
        return new Rational(value.divide(other.value));
    }

    public Rational negate() {
        return new Rational(value.negate());
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational min(Rational other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public BigInteger floor() {
        return numerator().subtract(numerator().mod(denominator())).divide(denominator());
    }

    public double doubleValue() {
        return value.doubleValue();
    }

    @Override
    public int compareTo(Rational other) {
        return numerator()
                .multiply(other.denominator())
                .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator().equals(that.numerator())
                && denominator().equals(that.denominator());
    }

    @Override
    public int hashCode() {
        return 31 * numerator().hashCode() + denominator().hashCode();
    }

    @Override
    public String toString() {
        return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
    }
}
