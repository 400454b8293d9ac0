package agon.solver.core;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An exact number, in lowest terms with a positive denominator.
 *
 * <p>Sums and products cancel before they multiply (Knuth, 4.5.1), so one with a short operand takes linear time. The
 * fractions of libraries reduce every result afresh, in quadratic time, and exact values can have thousands of digits.
 */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    private static final int LONG_BITS = 512;

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Rational of(long integer) {
        return of(BigInteger.valueOf(integer));
    }

    public static Rational of(BigInteger integer) {
        return new Rational(integer, BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        return of(numerator).divide(of(denominator));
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
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public boolean isInteger() {
        return denominator().equals(BigInteger.ONE);
    }

    public int signum() {
        return numerator().signum();
    }

    public Rational add(Rational other) {
        if (isInteger() && other.isInteger()) {
            return of(numerator.add(other.numerator));
        }
        BigInteger shared = gcd(denominator, other.denominator);
        BigInteger own = without(denominator, shared);
        BigInteger sum = numerator.multiply(without(other.denominator, shared)).add(other.numerator.multiply(own));
        BigInteger cancelled = gcd(sum, shared);
        return new Rational(without(sum, cancelled), own.multiply(without(other.denominator, cancelled)));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        BigInteger first = gcd(numerator, other.denominator);
        BigInteger second = gcd(other.numerator, denominator);
        return new Rational(
                without(numerator, first).multiply(without(other.numerator, second)),
                without(denominator, second).multiply(without(other.denominator, first)));
    }

    public Rational divide(Rational other) {
        if (other.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        return multiply(new Rational(
                other.signum() < 0 ? other.denominator.negate() : other.denominator, other.numerator.abs()));
    }

    /** The exponent may not be negative. */
    public Rational pow(int exponent) {
        return new Rational(numerator.pow(exponent), denominator.pow(exponent));
    }

    private static BigInteger gcd(BigInteger one, BigInteger other) {
        return one.equals(BigInteger.ONE) || other.equals(BigInteger.ONE) ? BigInteger.ONE : one.gcd(other);
    }

    private static BigInteger without(BigInteger multiple, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? multiple : multiple.divide(factor);
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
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
        return BigFraction.of(numerator, denominator).doubleValue();
    }

    @Override
    public int compareTo(Rational other) {
        if (denominator.equals(other.denominator)) {
            return numerator.compareTo(other.numerator);
        }
        if (Math.min(denominator.bitLength(), other.denominator.bitLength()) > LONG_BITS
                && signum() == other.signum()) {
            // The leading bits mostly decide, and spare two long products. Their ratio is off by less than 1e-14.
            double ratio = Math.scalb(leadingBits() / other.leadingBits(), exponent() - other.exponent());
            if (Math.abs(ratio - 1) > 1e-12) {
                return ratio > 1 ? signum() : -signum();
            }
        }
        return numerator()
                .multiply(other.denominator())
                .compareTo(other.numerator().multiply(denominator()));
    }

    /** The absolute value is about this times 2 to the {@link #exponent}. */
    private double leadingBits() {
        return leadingBits(numerator.abs()) / leadingBits(denominator);
    }

    private static double leadingBits(BigInteger positive) {
        return positive.shiftRight(positive.bitLength() - Long.SIZE).doubleValue();
    }

    private int exponent() {
        return numerator.abs().bitLength() - denominator.bitLength();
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
