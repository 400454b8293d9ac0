package agon.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** A chain of cubic Bézier pieces: a start, and then two control points and an end for each piece. */
record Curve(List<Point> points) {
    /** Follows the corners, rounding each over at most this distance. */
    static Curve smooth(List<Point> corners, double radius) {
        List<Point> points = new ArrayList<>(List.of(corners.get(0)));
        int last = corners.size() - 1;
        for (int i = 1; i < last; i++) {
            Point corner = corners.get(i);
            // Two corners share the line between them, but the first and last lines have only one.
            Point in = leave(corner, corners.get(i - 1), i == 1 ? 1 : 0.5, radius);
            Point out = leave(corner, corners.get(i + 1), i == last - 1 ? 1 : 0.5, radius);
            lineTo(points, in);
            points.addAll(List.of(in.between(corner, 2.0 / 3), out.between(corner, 2.0 / 3), out));
        }
        lineTo(points, corners.get(last));
        return new Curve(points);
    }

    private static Point leave(Point corner, Point neighbour, double share, double radius) {
        return corner.towards(neighbour, Math.min(radius, corner.distance(neighbour) * share));
    }

    private static void lineTo(List<Point> points, Point end) {
        Point start = points.get(points.size() - 1);
        if (start.distance(end) > 0.01) {
            points.addAll(List.of(start.between(end, 1.0 / 3), start.between(end, 2.0 / 3), end));
        }
    }

    Point start() {
        return points.get(0);
    }

    Point end() {
        return points.get(points.size() - 1);
    }

    /** Without the part at the start that lies in an area. */
    Curve leaving(Predicate<Point> area) {
        int steps = 16;
        for (int first = 0; first + 3 < points.size(); first += 3) {
            for (int step = 1; step <= steps; step++) {
                if (!area.test(rest(first, (double) step / steps).get(0))) {
                    return cut(first, (step - 1.0) / steps, (double) step / steps, area);
                }
            }
        }
        return this;
    }

    /** Without the part at the end that lies in an area. */
    Curve entering(Predicate<Point> area) {
        return reversed().leaving(area).reversed();
    }

    private Curve cut(int first, double inside, double outside, Predicate<Point> area) {
        for (int round = 0; round < 10; round++) {
            double middle = (inside + outside) / 2;
            if (area.test(rest(first, middle).get(0))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        List<Point> kept = new ArrayList<>(rest(first, outside));
        kept.addAll(points.subList(first + 4, points.size()));
        return new Curve(kept);
    }

    /** The piece from a parameter on, by de Casteljau's construction. */
    private List<Point> rest(int first, double t) {
        Point a = points.get(first).between(points.get(first + 1), t);
        Point b = points.get(first + 1).between(points.get(first + 2), t);
        Point c = points.get(first + 2).between(points.get(first + 3), t);
        Point late = b.between(c, t);
        return List.of(a.between(b, t).between(late, t), late, c, points.get(first + 3));
    }

    private Curve reversed() {
        List<Point> backwards = new ArrayList<>(points);
        Collections.reverse(backwards);
        return new Curve(backwards);
    }
}
