package agon.solver.bidding.internal;

import agon.solver.bidding.BiddingSolver.Settings;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Encloses thresholds, one component at a time. Each player's shares start too high and are lowered to the {@link
 * Average} of their successors, rounded up, so they are enough at every moment. Where that is slow, {@link Newton} jumps
 * ahead. Short fractions are computed where there is no cycle, and guessed and tested where there is.
 */
final class Narrowing {
    /** Up to this many positions, enclosures are made as narrow as doubles allow. */
    private static final int SMALL = 1000;

    private static final double FINEST = 1e-14;
    private static final int SHORT_BITS = 256;
    /** Poorman fractions double in length with each step, and one operation must stay well below a second. */
    private static final int MOST_BITS = 1 << 15;

    private static final int SWEEPS_BEFORE_NEWTON = 256;
    private static final int SWEEPS_BEFORE_DIGITS = 1 << 14;
    /** The largest component that gets more digits where doubles are too coarse. */
    private static final int MOST_REFINED = 2000;

    private static final int FEWEST_DIGITS = 40;
    private static final int MOST_DIGITS = 320;

    private final Parts parts;
    private final Graph graph;
    private final Shares shares;
    private final Average average;
    private final boolean exact;
    private final Budget budget;
    /** What each component may add to the widths that it inherits. */
    private final double allowance;
    /** The same, while narrowing is cheap. */
    private final double ambition;

    Narrowing(Parts parts, Shares shares, Average average, Settings settings, Budget budget) {
        this.parts = parts;
        this.shares = shares;
        this.average = average;
        this.budget = budget;
        graph = parts.graph;
        exact = settings.exact();
        allowance = exact ? FINEST : settings.precision() / 2 / parts.cyclicCount();
        ambition = graph.vertexCount() <= SMALL ? Math.min(FINEST, allowance) : allowance;
    }

    void run() {
        budget.doing(() -> "narrowing the thresholds");
        for (int part = 0; part < parts.count(); part++) {
            budget.tick(16);
            if (!parts.isBottom(part)) {
                int[] members = parts.members(part);
                solve(members, parts.isCyclic(part));
                if (exact && !shares.isExact(members[0])) {
                    throw parts.isCyclic(part) ? irrational() : tooLong();
                }
            }
        }
    }

    static NotSolvedException irrational() {
        return new NotSolvedException(
                NotSolvedException.Kind.NOT_SUPPORTED,
                "poorman and taxman thresholds can be irrational, and no short fractions are the ones of this game");
    }

    private static NotSolvedException tooLong() {
        return new NotSolvedException(
                NotSolvedException.Kind.SIZE_LIMIT,
                String.format(Locale.ROOT, "an exact threshold exceeds the limit of %,d bits", MOST_BITS));
    }

    private void solve(int[] members, boolean cyclic) {
        int[] exits = parts.exits(members);
        boolean exactExits = Arrays.stream(exits).allMatch(shares::isExact);
        if (exactExits && Arrays.stream(exits).allMatch(exit -> shares.compare(Player.EVE, exit, exits[0]) == 0)) {
            Arrays.stream(members).forEach(position -> shares.copy(position, exits[0]));
            return;
        }
        if (exactExits && !cyclic) {
            Rational threshold = exactAverage(members[0], exit -> shares.needs(Player.EVE, exit));
            if (threshold.denominator().bitLength() <= (exact ? MOST_BITS : SHORT_BITS)) {
                shares.set(members[0], threshold);
                return;
            }
        }
        for (Player player : Player.values()) {
            double[] enough = shares.enough(player);
            double most =
                    Arrays.stream(exits).mapToDouble(exit -> enough[exit]).max().orElseThrow();
            Arrays.stream(members).forEach(position -> enough[position] = most);
        }
        if (!cyclic) {
            sweep(members, false);
            return;
        }
        iterate(members, widest(exits));
        if (exactExits) {
            guess(members);
        }
    }

    private void iterate(int[] members, double inherited) {
        boolean refinable = members.length <= MOST_REFINED;
        long nextJump = SWEEPS_BEFORE_NEWTON;
        for (long sweeps = 1; ; sweeps++) {
            boolean stalled = !sweep(members, sweeps % 2 == 0);
            if (widest(members) <= inherited + (stalled ? allowance : ambition)) {
                return;
            } else if (stalled || sweeps == nextJump) {
                boolean settled = new Newton(parts, members, shares, average, nextJump, budget).jump();
                if (settled || stalled || (refinable && sweeps >= SWEEPS_BEFORE_DIGITS)) {
                    break;
                }
                nextJump *= 4;
            }
        }
        double goal = inherited + Math.max(FINEST, allowance);
        for (int digits = FEWEST_DIGITS; refinable && digits <= MOST_DIGITS && widest(members) > goal; digits *= 2) {
            new DecimalNewton(parts, members, shares, average.tax(), digits, budget).jump();
        }
    }

    private double widest(int[] positions) {
        double widest = 0;
        for (int position : positions) {
            widest = Math.max(widest, shares.gap(position));
        }
        return widest;
    }

    /** Returns whether anything changed. */
    private boolean sweep(int[] members, boolean backwards) {
        boolean changed = false;
        for (Player player : Player.values()) {
            double[] enough = shares.enough(player);
            for (int i = 0; i < members.length; i++) {
                budget.tick();
                int position = members[backwards ? members.length - 1 - i : i];
                double low = 1;
                double high = 0;
                for (int edge = graph.firstEdge(position), end = graph.endEdge(position); edge < end; edge++) {
                    double share = enough[graph.target(edge)];
                    low = share < low ? share : low;
                    high = share > high ? share : high;
                }
                double lowered = average.above(low, high);
                if (lowered < enough[position]) {
                    enough[position] = lowered;
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** The equations have one solution, so the simplest fractions in the enclosures are right if they solve them. */
    private void guess(int[] members) {
        int part = parts.of(members[0]);
        @Nullable Rational[] guesses = new Rational[members.length];
        IntFunction<Rational> guessed = position -> {
            if (parts.of(position) != part) {
                return shares.needs(Player.EVE, position);
            }
            Rational guess = guesses[parts.index(position)];
            if (guess == null) {
                Rational lower = Rational.ONE.subtract(shares.needs(Player.ADAM, position));
                Rational upper = shares.needs(Player.EVE, position);
                guess = lower.equals(upper) ? lower : Simplest.between(lower, upper);
                guesses[parts.index(position)] = guess;
            }
            return guess;
        };
        if (Arrays.stream(members)
                .allMatch(position -> guessed.apply(position).equals(exactAverage(position, guessed)))) {
            Arrays.stream(members).forEach(position -> shares.set(position, guessed.apply(position)));
        }
    }

    private Rational exactAverage(int position, IntFunction<Rational> thresholds) {
        Rational low = Rational.ONE;
        Rational high = Rational.ZERO;
        for (int edge = graph.firstEdge(position); edge < graph.endEdge(position); edge++) {
            Rational threshold = thresholds.apply(graph.target(edge));
            budget.tick(64 + threshold.denominator().bitLength());
            low = low.min(threshold);
            high = high.max(threshold);
        }
        return average.exactly(low, high);
    }
}
