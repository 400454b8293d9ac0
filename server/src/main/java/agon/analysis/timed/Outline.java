package agon.analysis.timed;

import agon.report.Illustration.Dot;
import agon.report.Illustration.Line;
import agon.report.Illustration.Spot;
import agon.report.Illustration.Tint;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.timed.ClockBound;
import agon.solver.timed.Federation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The border of a set of valuations of two clocks, exactly: solid where it belongs to the set and dashed where it does not,
 * with a dot on each point that the lines would misrepresent. Where two zones meet, there is no border.
 */
final class Outline {
    /** One step into each of the twelve parts into which three lines cut the plane around a point. */
    private static final int[][] AROUND = {
        {1, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 1}, {-1, 1}, {-1, 0}, {-2, -1}, {-1, -1}, {-1, -2}, {0, -1}, {1, -1}
    };

    private record Point(Rational x, Rational y) {
        Point plus(Rational step, int right, int up) {
            return new Point(x.add(step.multiply(Rational.of(right))), y.add(step.multiply(Rational.of(up))));
        }

        Spot spot() {
            return new Spot(x.doubleValue(), y.doubleValue());
        }
    }

    private enum Stroke {
        NONE,
        SOLID,
        DASHED
    }

    private final Federation set;
    private final Point corner;
    private final Budget budget;
    private final NavigableSet<Rational> verticals = new TreeSet<>(List.of(Rational.ZERO));
    private final NavigableSet<Rational> horizontals = new TreeSet<>(List.of(Rational.ZERO));

    /** Each by its x - y. */
    private final NavigableSet<Rational> diagonals = new TreeSet<>();

    /** A few such steps from a crossing pass no other line. */
    private final Rational step;

    private final List<Line> lines = new ArrayList<>();
    private final Set<Point> crossings = new LinkedHashSet<>();

    /** Of the part of the plane below the given readings of the clocks 0 and 1. */
    Outline(Federation set, Rational right, Rational top, Budget budget) {
        this.set = set;
        this.budget = budget;
        corner = new Point(right, top);
        set.zones().forEach(zone -> zone.bounds().forEach(this::addLine));
        Rational scale = Stream.of(verticals, horizontals, diagonals, Set.of(right), Set.of(top))
                .flatMap(Set::stream)
                .reduce(
                        Rational.ONE,
                        (common, constant) -> common.multiply(
                                Rational.of(constant.multiply(common).denominator())));
        step = Rational.of(1, 8).divide(scale);
        verticals.forEach(x -> trace(new Point(x, Rational.ZERO), 0, 1));
        horizontals.forEach(y -> trace(new Point(Rational.ZERO, y), 1, 0));
        diagonals.forEach(gap ->
                trace(new Point(gap.max(Rational.ZERO), gap.negate().max(Rational.ZERO)), 1, 1));
    }

    private void addLine(ClockBound bound) {
        boolean isUpright = bound.right() == ClockBound.ZERO || (bound.left() == 0 && bound.right() == 1);
        Rational constant = isUpright ? bound.bound() : bound.bound().negate();
        if (Math.min(bound.left(), bound.right()) != ClockBound.ZERO) {
            diagonals.add(constant);
        } else {
            (Math.max(bound.left(), bound.right()) == 0 ? verticals : horizontals).add(constant);
        }
    }

    /** Follows a line from an axis to the edge of the plot. */
    private void trace(Point start, int right, int up) {
        Rational width = corner.x().subtract(start.x());
        Rational height = corner.y().subtract(start.y());
        if (width.signum() <= 0 || height.signum() <= 0) {
            return;
        }
        Rational length = right == 0 ? height : up == 0 ? width : width.min(height);
        NavigableSet<Rational> stops = new TreeSet<>(List.of(Rational.ZERO));
        verticals.forEach(x -> stops.add(x.subtract(start.x()).multiply(Rational.of(right))));
        horizontals.forEach(y -> stops.add(y.subtract(start.y()).multiply(Rational.of(up))));
        Rational gap = start.x().subtract(start.y());
        diagonals.forEach(other -> stops.add(other.subtract(gap).multiply(Rational.of(right - up))));
        Stroke current = Stroke.NONE;
        Point from = start;
        for (Rational stop : stops.subSet(Rational.ZERO, true, length, false)) {
            Point point = start.plus(stop, right, up);
            crossings.add(point);
            Stroke next = stroke(point, right, up);
            if (next != current) {
                draw(from, point, current);
                from = point;
                current = next;
            }
        }
        draw(from, start.plus(length, right, up), current);
    }

    private void draw(Point from, Point to, Stroke stroke) {
        if (stroke != Stroke.NONE) {
            lines.add(new Line(List.of(from.spot(), to.spot()), Tint.EVE, stroke == Stroke.DASHED));
        }
    }

    /** How the line is drawn that leaves the crossing in this direction. */
    private Stroke stroke(Point crossing, int right, int up) {
        Point on = crossing.plus(step, 3 * right, 3 * up);
        boolean inside = holds(on);
        if (holds(on.plus(step, -up, right)) == inside && holds(on.plus(step, up, -right)) == inside) {
            return Stroke.NONE;
        }
        return inside ? Stroke.SOLID : Stroke.DASHED;
    }

    private boolean holds(Point point) {
        budget.tick(8 * set.zones().size());
        return point.x().signum() >= 0 && point.y().signum() >= 0 && set.contains(List.of(point.x(), point.y()));
    }

    List<Line> lines() {
        return lines;
    }

    List<Dot> dots() {
        List<Dot> dots = new ArrayList<>();
        for (Point crossing : crossings) {
            boolean inside = holds(crossing);
            Set<Stroke> strokes = new LinkedHashSet<>();
            boolean standsOut = false;
            for (int part = 0; part < AROUND.length; part++) {
                standsOut |= holds(crossing.plus(step, AROUND[part][0], AROUND[part][1])) != inside;
                if (part % 2 == 0) {
                    strokes.add(stroke(crossing, AROUND[part][0], AROUND[part][1]));
                }
            }
            if (strokes.contains(inside ? Stroke.DASHED : Stroke.SOLID) || (standsOut && strokes.size() == 1)) {
                dots.add(new Dot(crossing.spot(), "", Tint.EVE, !inside));
            }
        }
        return dots;
    }
}
