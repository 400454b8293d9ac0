package agon.solver.bidding.internal;

import agon.solver.bidding.Payment;
import agon.solver.core.Rational;
import agon.solver.stochastic.Valuation;

/**
 * The threshold of a vertex whose successors have thresholds from low to high (16-thm:DAG). It grows with both, lies
 * between them, and has the same form for both players.
 */
final class Average {
    /** Twice the relative error that the ten roundings in {@link #above} can cause. */
    private static final double SLACK = 1 + 0x1p-48;

    private final Rational tax;
    private final Rational untaxed;
    private final double roughTax;
    private final double roughUntaxed;

    Average(Payment payment) {
        tax = payment.tax();
        untaxed = Rational.ONE.subtract(tax);
        roughTax = tax.doubleValue();
        roughUntaxed = untaxed.doubleValue();
    }

    Rational tax() {
        return tax;
    }

    Rational exactly(Rational low, Rational high) {
        return low.equals(high) ? low : high.add(untaxed.multiply(low)).divide(divisor(low, high));
    }

    /** With the threshold for a budget, winning this bid leaves the low share, and losing it the high one. */
    Rational bid(Rational low, Rational high) {
        return high.subtract(low).divide(divisor(low, high));
    }

    private Rational divisor(Rational low, Rational high) {
        return Rational.ONE.add(untaxed).add(tax.multiply(high.subtract(low)));
    }

    /** At least the true average, and at most the high end. */
    double above(double low, double high) {
        return Math.min(high, Math.nextUp(low + (rise(low, high) * SLACK + Double.MIN_NORMAL)));
    }

    /** The average less the low end. Only inputs are subtracted, so the relative error stays small. */
    double rise(double low, double high) {
        return (high - low) * (roughUntaxed + roughTax * (1 - low)) / divisor(low, high);
    }

    /** The derivative by the low end. */
    double lowSlope(double low, double high) {
        return slope(roughUntaxed + roughTax * high, low, high);
    }

    double highSlope(double low, double high) {
        return slope(roughUntaxed + roughTax * (1 - low), low, high);
    }

    /** What the two slopes lack to 1. */
    double leak(double low, double high) {
        return roughTax * (high - low) / divisor(low, high);
    }

    private double slope(double weight, double low, double high) {
        double divisor = divisor(low, high);
        return weight * (1 + roughUntaxed) / (divisor * divisor);
    }

    private double divisor(double low, double high) {
        return 1 + roughUntaxed + roughTax * (high - low);
    }

    /** A double from 0 to 1 that is at least the share, and close to it. */
    static double roundedUp(Rational share) {
        double rounded = share.doubleValue();
        while (Valuation.exactly(rounded).compareTo(share) < 0) {
            rounded = Math.max(Math.nextUp(rounded), Double.MIN_NORMAL);
        }
        return rounded;
    }
}
