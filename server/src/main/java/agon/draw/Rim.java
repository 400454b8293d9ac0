package agon.draw;

import java.util.List;

/** The upper or lower half of a node's outline, on which the ends of arrows are kept apart. */
final class Rim {
    private static final int SAMPLES = 64;
    private static final double GAP = 13;

    /** From left to right. */
    private final Point[] points = new Point[SAMPLES + 1];

    private final double[] lengths = new double[SAMPLES + 1];
    private final Point centre;

    Rim(Shape shape, Box box, boolean upper) {
        centre = box.centre();
        for (int i = 0; i <= SAMPLES; i++) {
            double angle = Math.PI * i / SAMPLES;
            Point far = centre.plus(-Math.cos(angle) * box.width(), Math.sin(angle) * box.height() * (upper ? -1 : 1));
            points[i] = Curve.smooth(List.of(centre, far), 0)
                    .leaving(point -> shape.contains(box, point))
                    .start();
            lengths[i] = i == 0 ? 0 : lengths[i - 1] + points[i - 1].distance(points[i]);
        }
    }

    /** How far along the rim a line from the centre to a point crosses it. */
    double facing(Point point) {
        int i = 1;
        while (i < SAMPLES && angle(points[i]) < angle(point)) {
            i++;
        }
        double fraction = (angle(point) - angle(points[i - 1])) / (angle(points[i]) - angle(points[i - 1]));
        return lengths[i - 1] + fraction * (lengths[i] - lengths[i - 1]);
    }

    private double angle(Point point) {
        return Math.atan2(Math.abs(point.y() - centre.y()), centre.x() - point.x());
    }

    Point at(double length) {
        int i = 1;
        while (i < SAMPLES && lengths[i] < length) {
            i++;
        }
        return points[i - 1].between(points[i], (length - lengths[i - 1]) / (lengths[i] - lengths[i - 1]));
    }

    /** Places near the wanted ones, in the same order, with gaps between them and margins at both sides. */
    double[] spread(double[] wanted, double leftMargin, double rightMargin) {
        double last = lengths[SAMPLES] - rightMargin;
        double gap = Math.min(GAP, (last - leftMargin) / Math.max(1, wanted.length - 1));
        // Pushing only rightwards keeps the gaps, as does pushing only leftwards, and so does their mean.
        double[] pushed = new double[wanted.length];
        for (int i = 0; i < wanted.length; i++) {
            pushed[i] = i == 0 ? wanted[i] : Math.max(wanted[i], pushed[i - 1] + gap);
        }
        double[] places = new double[wanted.length];
        double pulled = Double.POSITIVE_INFINITY;
        for (int i = wanted.length - 1; i >= 0; i--) {
            pulled = Math.min(wanted[i], pulled - gap);
            double highest = last - (wanted.length - 1 - i) * gap;
            places[i] = Math.max(leftMargin + i * gap, Math.min(highest, (pushed[i] + pulled) / 2));
        }
        return places;
    }
}
