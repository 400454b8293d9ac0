package agon.solver.payoff;

import agon.solver.core.Player;
import agon.solver.core.Value;

/**
 * A win-or-lose objective: Eve wins a play if its payoff compares to the bound in this way. The comparison alone says
 * what Eve wants, so {@link #payoff()} has her maximise under {@code >} and {@code >=}, and minimise otherwise. The
 * bound may be infinite, as in {@code energy < infinity}.
 */
public record Threshold(Payoff payoff, Comparison comparison, Value bound) {
    /** How the payoff must compare to the bound. */
    public enum Comparison {
        LESS("<"),
        AT_MOST("<="),
        AT_LEAST(">="),
        GREATER(">");

        private final String symbol;

        Comparison(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }

        /** The comparison that holds exactly when this one does not. */
        public Comparison negate() {
            return switch (this) {
                case LESS -> AT_LEAST;
                case AT_MOST -> GREATER;
                case AT_LEAST -> LESS;
                case GREATER -> AT_MOST;
            };
        }
    }

    public Threshold {
        boolean upwards = comparison == Comparison.AT_LEAST || comparison == Comparison.GREATER;
        payoff = payoff.withMaximiser(upwards ? Player.EVE : Player.ADAM);
    }

    /** Whether Eve wins a play of this payoff. */
    public boolean holds(Value value) {
        int order = value.compareTo(bound);
        return switch (comparison) {
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case AT_LEAST -> order >= 0;
            case GREATER -> order > 0;
        };
    }

    /** The objective that holds exactly when this one does not. */
    public Threshold negate() {
        return new Threshold(payoff, comparison.negate(), bound);
    }
}
