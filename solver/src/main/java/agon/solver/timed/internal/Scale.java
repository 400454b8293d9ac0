package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.timed.ClockBound;
import agon.solver.timed.Federation;
import agon.solver.timed.Zone;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A unit of time in which all constants are integers, and the way between zones as they are written and matrices. */
public final class Scale {
    private static final int MAX_CLOCKS = 100;
    private static final BigInteger MAX_CONSTANT = BigInteger.TEN.pow(15);

    private final int clocks;
    private final Rational ticksPerUnit;

    private Scale(int clocks, BigInteger ticksPerUnit) {
        this.clocks = clocks;
        this.ticksPerUnit = Rational.of(ticksPerUnit);
    }

    /** A scale that fits the sets, with at least that many clocks. */
    public static Scale of(Collection<Federation> sets, int leastClocks, Budget budget) {
        int clocks = leastClocks;
        BigInteger common = BigInteger.ONE;
        for (Federation set : sets) {
            for (Zone zone : set.zones()) {
                for (ClockBound bound : zone.bounds()) {
                    budget.tick();
                    clocks = Math.max(clocks, Math.max(bound.left(), bound.right()) + 1);
                    if (!bound.bound().isInteger()) {
                        BigInteger denominator = bound.bound().denominator();
                        common = common.multiply(denominator.divide(common.gcd(denominator)));
                        if (common.compareTo(MAX_CONSTANT) > 0) {
                            throw tooLarge("the common denominator of the clocks' bounds exceeds the limit of 10^15");
                        }
                    }
                }
            }
        }
        if (clocks > MAX_CLOCKS) {
            throw tooLarge("the arena exceeds the limit of " + MAX_CLOCKS + " clocks");
        }
        return new Scale(clocks, common);
    }

    private static NotSolvedException tooLarge(String reason) {
        return new NotSolvedException(NotSolvedException.Kind.SIZE_LIMIT, reason);
    }

    public int clocks() {
        return clocks;
    }

    /** The zones that are not empty. */
    public List<Dbm> matrices(Federation set, Budget budget) {
        List<Dbm> matrices = new ArrayList<>();
        for (Zone zone : set.zones()) {
            Dbm matrix = Dbm.all(clocks);
            for (ClockBound bound : zone.bounds()) {
                budget.tick(1 + clocks);
                if (matrix != null) {
                    matrix = matrix.and(bound.left() + 1, bound.right() + 1, encode(bound));
                }
            }
            if (matrix != null) {
                matrices.add(matrix);
            }
        }
        return matrices;
    }

    long encode(ClockBound bound) {
        BigInteger ticks = bound.bound().multiply(ticksPerUnit).numerator();
        if (ticks.abs().compareTo(MAX_CONSTANT) > 0) {
            throw tooLarge("a bound on the clocks exceeds the limit of 10^15"
                    + (ticksPerUnit.equals(Rational.ONE) ? "" : " steps of 1/" + ticksPerUnit));
        }
        return Bounds.of(ticks.longValueExact(), bound.strict());
    }

    public Federation federation(List<Dbm> matrices, Budget budget) {
        List<Zone> zones = new ArrayList<>();
        for (Dbm matrix : matrices) {
            budget.tick(1 + clocks * clocks);
            zones.add(zone(matrix));
        }
        return new Federation(zones);
    }

    Federation federation(List<Dbm> matrices) {
        return new Federation(matrices.stream().map(this::zone).toList());
    }

    Zone zone(Dbm matrix) {
        int[] facets = matrix.facets();
        ClockBound[] bounds = new ClockBound[facets.length];
        for (int index = 0; index < facets.length; index++) {
            bounds[index] = bound(facets[index], matrix.at(facets[index]));
        }
        return Zone.of(bounds);
    }

    /** What an entry at this position of a matrix says. */
    ClockBound bound(int position, long entry) {
        return new ClockBound(
                position / (clocks + 1) - 1, position % (clocks + 1) - 1, time(entry), Bounds.isStrict(entry));
    }

    Rational time(long entry) {
        Rational ticks = Rational.of(Bounds.constant(entry));
        return ticksPerUnit.equals(Rational.ONE) ? ticks : ticks.divide(ticksPerUnit);
    }

    /**
     * The tightest bounds that the valuation meets, so that it lies in a zone exactly if the zone includes them. Those
     * beyond any entry of a matrix are cut short.
     */
    long[] around(List<Rational> valuation) {
        if (valuation.size() != clocks) {
            throw new IllegalArgumentException("the valuation has " + valuation.size() + " clocks, not " + clocks);
        }
        List<Rational> ticks = new ArrayList<>(List.of(Rational.ZERO));
        valuation.forEach(reading -> ticks.add(reading.multiply(ticksPerUnit)));
        BigInteger largest = BigInteger.valueOf(Bounds.LARGEST);
        long[] bounds = new long[ticks.size() * ticks.size()];
        for (int position = 0; position < bounds.length; position++) {
            Rational difference = ticks.get(position / ticks.size()).subtract(ticks.get(position % ticks.size()));
            BigInteger ceiling = difference.negate().floor().negate();
            bounds[position] =
                    Bounds.of(ceiling.min(largest).max(largest.negate()).longValueExact(), !difference.isInteger());
        }
        return bounds;
    }
}
