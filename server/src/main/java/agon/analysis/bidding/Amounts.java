package agon.analysis.bidding;

import agon.report.Answer;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.math.BigDecimal;
import java.math.MathContext;

/** Shares, bids and values, as answers and in a few characters. */
final class Amounts {
    private static final int DIGITS = 6;
    private static final int LONGEST_FRACTION = 16;
    /** A bound that is closer to 0 than this is moved outwards, since it would print as a row of zeros. */
    private static final Rational TINY = Rational.of(1, 1_000_000_000_000_000L);

    private Amounts() {}

    static Answer between(Rational lower, Rational upper, double precision) {
        if (lower.equals(upper)) {
            return new Answer.Exact(Value.of(lower));
        }
        return new Answer.Enclosure(
                Value.of(raised(lower.negate()).negate()),
                Value.of(raised(upper)),
                Answer.Enclosure.digitsFor(precision));
    }

    private static Rational raised(Rational bound) {
        if (bound.abs().compareTo(TINY) >= 0) {
            return bound;
        }
        return bound.signum() > 0 ? TINY : Rational.ZERO;
    }

    /** An enclosure is given as one number if both ends round to it. */
    static String brief(Answer answer) {
        if (answer instanceof Answer.Enclosure bounds) {
            String lower = brief(bounds.lower().rational());
            return lower.equals(brief(bounds.upper().rational()))
                    ? lower
                    : new Answer.Enclosure(bounds.lower(), bounds.upper(), DIGITS + 1).text();
        }
        return answer instanceof Answer.Exact exact && exact.value().isFinite()
                ? brief(exact.value().rational())
                : answer.brief();
    }

    static String brief(Rational number) {
        boolean isShort = number.denominator().bitLength() < 4 * LONGEST_FRACTION
                && (number.isInteger() || number.toString().length() <= LONGEST_FRACTION);
        return isShort ? number.toString() : "≈ " + decimal(number).toString().replace('E', 'e');
    }

    /** A part of the surplus is always added, so nobody is told to bid nothing. */
    static String bid(Rational share) {
        return share.signum() == 0 ? "a little" : brief(share);
    }

    /** For JSON: the fraction if it is exact, and otherwise a decimal that is rounded up. */
    static String field(Rational number, boolean exact, double precision) {
        return exact
                ? number.toString()
                : new Answer.Enclosure(
                                Value.MINUS_INFINITY, Value.of(raised(number)), Answer.Enclosure.digitsFor(precision))
                        .upperText();
    }

    private static BigDecimal decimal(Rational number) {
        BigDecimal rounded = new BigDecimal(number.numerator())
                .divide(new BigDecimal(number.denominator()), new MathContext(DIGITS))
                .stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
    }
}
