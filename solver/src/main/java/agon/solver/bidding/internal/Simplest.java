package agon.solver.bidding.internal;

import agon.solver.core.Rational;
import java.math.BigInteger;

/** Finds fractions by walking down the Stern-Brocot tree. */
final class Simplest {
    private Simplest() {}

    /** The fraction with the least denominator strictly between two different numbers that are not negative. */
    static Rational between(Rational lower, Rational upper) {
        BigInteger[] top = {BigInteger.ONE, BigInteger.ZERO};
        BigInteger[] bottom = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] low = {lower.numerator(), lower.denominator()};
        BigInteger[] high = {upper.numerator(), upper.denominator()};
        while (true) {
            BigInteger whole = low[0].divide(low[1]);
            boolean fits = whole.add(BigInteger.ONE).multiply(high[1]).compareTo(high[0]) < 0;
            BigInteger term = fits ? whole.add(BigInteger.ONE) : whole;
            top = new BigInteger[] {term.multiply(top[0]).add(top[1]), top[0]};
            bottom = new BigInteger[] {term.multiply(bottom[0]).add(bottom[1]), bottom[0]};
            if (fits) {
                return Rational.of(top[0], bottom[0]);
            }
            // A denominator of 0 stands for infinity.
            BigInteger[] inverted = {low[1], low[0].subtract(whole.multiply(low[1]))};
            low = new BigInteger[] {high[1], high[0].subtract(whole.multiply(high[1]))};
            high = inverted;
        }
    }
}
