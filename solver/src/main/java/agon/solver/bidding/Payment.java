package agon.solver.bidding;

import agon.solver.core.Rational;

/**
 * Who gets a winning bid, when budgets can be divided at will.
 *
 * @param tax the share of the bid that goes to the bank; the rest goes to the opponent
 */
public record Payment(Rational tax) {
    public static final Payment RICHMAN = new Payment(Rational.ZERO);
    public static final Payment POORMAN = new Payment(Rational.ONE);

    public Payment {
        if (tax.signum() < 0 || tax.compareTo(Rational.ONE) > 0) {
            throw new IllegalArgumentException("a tax lies between 0 and 1, not at " + tax);
        }
    }

    public boolean isRichman() {
        return tax.signum() == 0;
    }

    /** How often a player with this share of the budget moves in the random-turn game with the same mean payoff. */
    public Rational bias(Rational share) {
        return Rational.ONE
                .subtract(tax)
                .add(tax.multiply(share))
                .divide(Rational.of(2).subtract(tax));
    }
}
