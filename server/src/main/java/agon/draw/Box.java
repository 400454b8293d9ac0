package agon.draw;

/** An upright rectangle. */
record Box(Point centre, double width, double height) {
    static Box sized(double width, double height) {
        return new Box(new Point(0, 0), width, height);
    }

    Box at(Point place) {
        return new Box(place, width, height);
    }

    double left() {
        return centre.x() - width / 2;
    }

    double right() {
        return centre.x() + width / 2;
    }

    double top() {
        return centre.y() - height / 2;
    }

    double bottom() {
        return centre.y() + height / 2;
    }

    Box grown(double margin) {
        return new Box(centre, width + 2 * margin, height + 2 * margin);
    }

    /** Whether the straight line between two points passes through the box. */
    boolean meets(Point from, Point to) {
        Point middle = from.between(to, 0.5);
        double x = middle.x() - centre.x();
        double y = middle.y() - centre.y();
        double dx = to.x() - middle.x();
        double dy = to.y() - middle.y();
        // Neither axis separates them, and nor does the line's normal.
        return Math.abs(x) <= width / 2 + Math.abs(dx)
                && Math.abs(y) <= height / 2 + Math.abs(dy)
                && Math.abs(x * dy - y * dx) <= width / 2 * Math.abs(dy) + height / 2 * Math.abs(dx);
    }
}
