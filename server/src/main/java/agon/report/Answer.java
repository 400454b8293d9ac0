package agon.report;

import agon.solver.core.Player;
import agon.solver.core.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/** What is known about a game that starts at some vertex. Never a guess. */
public sealed interface Answer {
    /** In a few characters: "Eve wins", "5/3", "[0.49, 0.51]". */
    String text();

    /** Like {@link #text()}, but a long fraction is rounded, and says so. */
    default String brief() {
        return text();
    }

    /** The player who is known to win from all that the answer is about. Adam also stands for "not Eve". */
    default Optional<Player> winner() {
        return Optional.empty();
    }

    /** The game is about its start, or about no vertex at all. */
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

        @Override
        public Optional<Player> winner() {
            return Optional.of(player);
        }
    }

    /**
     * The configurations of a vertex from which Eve wins.
     *
     * @param lead the word that brings in the region, such as "if" or "on"
     * @param region such as {@code x <= 1}, or a pattern of stacks
     * @param isDetermined whether Adam wins from all others
     */
    record Region(Extent extent, String lead, String region, boolean isDetermined) implements Answer {
        public enum Extent {
            ALL,
            SOME,
            NONE
        }

        /** All configurations or none; also the answer for a single one. */
        public static Region of(boolean eveWins, boolean isDetermined) {
            return new Region(eveWins ? Extent.ALL : Extent.NONE, "", "", isDetermined);
        }

        @Override
        public String text() {
            return switch (extent) {
                case ALL -> "Eve wins";
                case SOME -> "Eve wins " + lead + " " + region;
                case NONE -> isDetermined ? "Adam wins" : "Eve has no winning strategy";
            };
        }

        @Override
        public Optional<Player> winner() {
            return extent == Extent.SOME
                    ? Optional.empty()
                    : Optional.of(extent == Extent.ALL ? Player.EVE : Player.ADAM);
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

        /** Enough digits that rounding outwards takes only a small part of the precision. */
        public static int digitsFor(double precision) {
            return Math.max(DIGITS, 3 + (int) Math.ceil(-Math.log10(precision)));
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
