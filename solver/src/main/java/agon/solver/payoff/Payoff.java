package agon.solver.payoff;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.regular.ColourFormula;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a play is worth, and which player wants that to be large. Immutable. A missing weight is 0. */
public final class Payoff {
    /** How the weights w0, w1, ... of a play make its value. */
    public enum Kind {
        HIGHEST("highest"),
        LOWEST("lowest"),
        LIMSUP("limsup"),
        LIMINF("liminf"),
        /** The lim inf of the averages. */
        MEAN_PAYOFF("meanpayoff"),
        /** The lim sup of the averages. */
        MEAN_PAYOFF_SUP("meanpayoffsup"),
        /** The lim sup of the partial sums. */
        TOTAL_PAYOFF("totalpayoff"),
        /** (1 − λ) Σ λ^i wi. */
        DISCOUNTED("discounted"),
        /** Σ λ^i wi. */
        DISCOUNTED_SUM("discountedsum"),
        /** The least credit that keeps every partial sum at or above 0, else infinity. */
        ENERGY("energy"),
        /** The sum until a target vertex is entered or a target edge has been taken, else infinity. */
        SHORTEST_PATH("shortestpath");

        private final String keyword;

        Kind(String keyword) {
            this.keyword = keyword;
        }

        /** The name as models spell it. */
        public String keyword() {
            return keyword;
        }
    }

    private final Kind kind;
    private final int number;
    private final Player maximiser;
    private final @Nullable Rational discount;
    private final @Nullable ColourFormula target;

    private Payoff(
            Kind kind, int number, Player maximiser, @Nullable Rational discount, @Nullable ColourFormula target) {
        this.kind = kind;
        this.number = number;
        this.maximiser = maximiser;
        this.discount = discount;
        this.target = target;
    }

    /**
     * A payoff of the bare number. Eve minimises energy and maximises the others.
     *
     * @throws IllegalArgumentException if the kind needs a discount factor or a target
     */
    public static Payoff of(Kind kind) {
        if (kind == Kind.DISCOUNTED || kind == Kind.DISCOUNTED_SUM || kind == Kind.SHORTEST_PATH) {
            throw new IllegalArgumentException(kind.keyword() + " needs an argument");
        }
        return new Payoff(kind, Label.BARE_NUMBER, kind == Kind.ENERGY ? Player.ADAM : Player.EVE, null, null);
    }

    /** (1 − λ) Σ λ^i wi, for 0 &lt; λ &lt; 1. Eve maximises. */
    public static Payoff discounted(Rational factor) {
        return new Payoff(Kind.DISCOUNTED, Label.BARE_NUMBER, Player.EVE, requireFactor(factor), null);
    }

    /** Σ λ^i wi, for 0 &lt; λ &lt; 1. Eve maximises. */
    public static Payoff discountedSum(Rational factor) {
        return new Payoff(Kind.DISCOUNTED_SUM, Label.BARE_NUMBER, Player.EVE, requireFactor(factor), null);
    }

    /**
     * The sum up to and including the first edge that satisfies the formula. Eve minimises. An arena has no labels on
     * vertices, so the vertices at which the sum ends as well are given to the solver along with the arena.
     */
    public static Payoff shortestPath(ColourFormula target) {
        return new Payoff(Kind.SHORTEST_PATH, Label.BARE_NUMBER, Player.ADAM, null, target);
    }

    private static Rational requireFactor(Rational factor) {
        if (factor.signum() <= 0 || factor.compareTo(Rational.ONE) >= 0) {
            throw new IllegalArgumentException("a discount factor lies strictly between 0 and 1, not at " + factor);
        }
        return factor;
    }

    /** The same payoff of another number of the labels. */
    public Payoff withNumber(int index) {
        return new Payoff(kind, index, maximiser, discount, target);
    }

    /** The same payoff, which this player maximises and the other minimises. */
    public Payoff withMaximiser(Player player) {
        return new Payoff(kind, number, player, discount, target);
    }

    public Kind kind() {
        return kind;
    }

    /** The index of the number that is the weight. */
    public int number() {
        return number;
    }

    public Player maximiser() {
        return maximiser;
    }

    public Player minimiser() {
        return maximiser.opponent();
    }

    /** The factor λ of the two discounted payoffs; the others have none. */
    public Rational discount() {
        if (discount == null) {
            throw new IllegalStateException(kind.keyword() + " has no discount factor");
        }
        return discount;
    }

    /** The target edges of a shortest path; the other payoffs have none. */
    public ColourFormula target() {
        if (target == null) {
            throw new IllegalStateException(kind.keyword() + " has no target");
        }
        return target;
    }

    public Rational weight(Label label) {
        return label.number(number).orElse(Rational.ZERO);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Payoff that
                && kind == that.kind
                && number == that.number
                && maximiser == that.maximiser
                && Objects.equals(discount, that.discount)
                && Objects.equals(target, that.target);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, number, maximiser, discount, target);
    }

    @Override
    public String toString() {
        return (maximiser == Player.EVE ? "maximise " : "minimise ")
                + kind.keyword()
                + (discount == null ? "" : "(" + discount + ")");
    }
}
