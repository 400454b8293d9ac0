package agon.report;

import agon.solver.core.Player;
import agon.solver.core.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** What is known about a game that starts at some vertex. Never a guess. */
public sealed interface Answer {
    /** In a few characters: "Eve wins", "5/3", "[0.49, 0.51]". */
    String text();

    /** Like {@link #text()}, but a long fraction is rounded, and says so. */
    default String brief() {
        return text();
    }

    /** No game starts here: the players may not know where they are, so only the {@link Result#headline} has an answer. */
    record None() implements Answer {
        @Override
        public String text() {
            return "";
        }
    }

    record Winner(Player player) implements Answer {
        @Override
        public String text() {
            return player + " wins";
        }
    }

    record Exact(Value value) implements Answer {
        private static final int LONGEST_FRACTION = 24;

        @Override
        public String brief() {
            if (!value.isFinite() || value.rational().isInteger() || text().length() <= LONGEST_FRACTION) {
                return text();
            }
            return "≈ "
                    + new BigDecimal(value.rational().numerator())
                            .divide(new BigDecimal(value.rational().denominator()), new MathContext(10));
        }

        @Override
        public String text() {
            return value.toString();
        }
    }

    /** The value lies between the bounds, inclusive. They are printed with this many significant digits. */
    record Enclosure(Value lower, Value upper, int digits) implements Answer {
        public static final int DIGITS = 12;

        public Enclosure(Value lower, Value upper) {
            this(lower, upper, DIGITS);
        }

        @Override
        public String text() {
            return "[" + lowerText() + ", " + upperText() + "]";
        }

        /** A decimal that is rounded down, so that it is still a bound. */
        public String lowerText() {
            return decimal(lower, RoundingMode.FLOOR);
        }

        public String upperText() {
            return decimal(upper, RoundingMode.CEILING);
        }

        private String decimal(Value bound, RoundingMode outwards) {
            return !bound.isFinite()
                    ? bound.toString()
                    : new BigDecimal(bound.rational().numerator())
                            .divide(new BigDecimal(bound.rational().denominator()), new MathContext(digits, outwards))
                            .stripTrailingZeros()
                            .toPlainString();
        }
    }
}
