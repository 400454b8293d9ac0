package agon.solver.timed;

import agon.solver.core.Rational;
import java.util.List;

/** The valuations that meet all the bounds. That no clock is negative goes without saying. */
public record Zone(List<ClockBound> bounds) {
    public static final Zone ALL = new Zone(List.of());

    public Zone {
        bounds = List.copyOf(bounds);
    }

    public static Zone of(ClockBound... bounds) {
        return new Zone(List.of(bounds));
    }

    public boolean contains(List<Rational> valuation) {
        return bounds.stream().allMatch(bound -> bound.holds(valuation));
    }
}
