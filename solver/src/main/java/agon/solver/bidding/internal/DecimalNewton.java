package agon.solver.bidding.internal;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.internal.ChainSums;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * {@link Newton}'s method with many digits. A margin adds up over the steps of a play, so doubles prove nothing where a
 * component is left only by winning forty bids in a row.
 */
final class DecimalNewton {
    /** The margin is this many digits above what rounding can change. */
    private static final int GUARD_DIGITS = 6;

    private static final int UNDAMPED_STEPS = 40;
    private static final long WORK_LIMIT = 1_000_000;

    private final Parts parts;
    private final int[] members;
    private final Shares shares;
    private final MathContext digits;
    private final BigDecimal tax;
    private final BigDecimal untaxed;
    private final BigDecimal margin;
    private final Budget budget;

    DecimalNewton(Parts parts, int[] members, Shares shares, Rational tax, int digits, Budget budget) {
        this.parts = parts;
        this.members = members;
        this.shares = shares;
        this.digits = new MathContext(digits);
        this.budget = budget;
        this.tax = decimal(tax);
        untaxed = ONE.subtract(this.tax);
        margin = ONE.movePointLeft(digits - GUARD_DIGITS);
    }

    /** Lowers the shares of each player for whom the method settles. */
    void jump() {
        BigDecimal[] estimate = Arrays.stream(members)
                .mapToObj(
                        position -> BigDecimal.valueOf(shares.enough(Player.EVE)[position] - shares.gap(position) / 2))
                .toArray(BigDecimal[]::new);
        for (Player player : Player.values()) {
            if (settle(player, estimate)) {
                IntStream.range(0, members.length)
                        .forEach(i -> shares.lower(player, members[i], Rational.of(estimate[i])));
            }
            Arrays.setAll(estimate, i -> ONE.subtract(estimate[i]));
        }
    }

    private BigDecimal decimal(Rational number) {
        return new BigDecimal(number.numerator()).divide(new BigDecimal(number.denominator()), digits);
    }

    /** The damping loses a digit with each step, until it is far below the margin. */
    private boolean settle(Player player, BigDecimal[] estimate) {
        Map<Integer, BigDecimal> exits = new HashMap<>();
        Arrays.stream(parts.exits(members)).forEach(exit -> exits.put(exit, decimal(shares.needs(player, exit))));
        int[] first = IntStream.rangeClosed(0, members.length).map(i -> 2 * i).toArray();
        for (int steps = 0; steps < digits.getPrecision() + UNDAMPED_STEPS; steps++) {
            Step step = new Step(exits, estimate, ONE.movePointLeft(Math.min(2 + steps, digits.getPrecision())));
            if (step.settled) {
                return true;
            }
            Optional<BigDecimal[]> change = ChainSums.solve(
                    Graph.of(first, step.targets), step.slopes, step.leaks, step.residuals, digits, WORK_LIMIT, budget);
            if (change.isEmpty()) {
                return false;
            }
            Arrays.setAll(
                    estimate,
                    i -> estimate[i]
                            .add(change.get()[i], digits)
                            .max(ZERO)
                            .min(ONE)
                            .setScale(digits.getPrecision(), RoundingMode.CEILING));
        }
        return false;
    }

    /** The equations, made linear at an estimate. Each member has two entries: its lowest successor and its highest. */
    private final class Step {
        final int[] targets = new int[2 * members.length];
        final BigDecimal[] slopes = new BigDecimal[2 * members.length];
        final BigDecimal[] leaks = new BigDecimal[members.length];
        final BigDecimal[] residuals = new BigDecimal[members.length];
        boolean settled = true;

        Step(Map<Integer, BigDecimal> exits, BigDecimal[] estimate, BigDecimal damping) {
            for (int i = 0; i < members.length; i++) {
                BigDecimal low = BigDecimal.TEN;
                BigDecimal high = ZERO;
                for (int edge = parts.graph.firstEdge(members[i]); edge < parts.graph.endEdge(members[i]); edge++) {
                    budget.tick(digits.getPrecision());
                    BigDecimal exit = exits.get(parts.graph.target(edge));
                    int member = exit == null ? parts.index(parts.graph.target(edge)) : -1;
                    BigDecimal share = exit == null ? estimate[member] : exit;
                    if (share.compareTo(low) < 0) {
                        low = share;
                        targets[2 * i] = member;
                    }
                    if (share.compareTo(high) >= 0) {
                        high = share;
                        targets[2 * i + 1] = member;
                    }
                }
                linearise(i, low, high, estimate[i], damping);
            }
        }

        private void linearise(int i, BigDecimal low, BigDecimal high, BigDecimal own, BigDecimal damping) {
            BigDecimal taxed = tax.multiply(high.subtract(low), digits);
            BigDecimal divisor = ONE.add(untaxed).add(taxed);
            BigDecimal aim =
                    high.add(untaxed.multiply(low)).divide(divisor, digits).add(margin);
            residuals[i] = aim.min(ONE).subtract(own);
            BigDecimal missing = aim.subtract(own);
            settled &= missing.add(missing).abs().compareTo(margin) <= 0
                    || (own.compareTo(ONE) == 0 && missing.signum() >= 0);
            leaks[i] = taxed.divide(divisor, digits).add(damping, digits);
            BigDecimal scale = ONE.add(untaxed).divide(divisor.multiply(divisor), digits);
            enter(2 * i, untaxed.add(tax.multiply(high)).multiply(scale, digits));
            enter(2 * i + 1, untaxed.add(tax.multiply(ONE.subtract(low))).multiply(scale, digits));
        }

        private void enter(int entry, BigDecimal slope) {
            slopes[entry] = targets[entry] < 0 ? ZERO : slope;
            if (targets[entry] < 0) {
                targets[entry] = entry / 2;
                leaks[entry / 2] = leaks[entry / 2].add(slope, digits);
            }
        }
    }
}
