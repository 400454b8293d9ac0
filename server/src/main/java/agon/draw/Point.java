package agon.draw;

import java.math.BigDecimal;

/** A place or a direction, in pixels. The y axis points down. */
record Point(double x, double y) {
    Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    double distance(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The point at this fraction of the way to another. */
    Point between(Point other, double fraction) {
        return plus((other.x - x) * fraction, (other.y - y) * fraction);
    }

    Point towards(Point other, double length) {
        double distance = distance(other);
        return distance == 0 ? this : between(other, length / distance);
    }

    /** A coordinate to a tenth of a pixel, the same in every locale. */
    static String text(double coordinate) {
        return BigDecimal.valueOf(Math.round(coordinate * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    @Override
    public String toString() {
        return text(x) + "," + text(y);
    }
}
