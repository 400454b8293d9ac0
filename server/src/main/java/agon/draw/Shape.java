package agon.draw;

import agon.solver.core.Player;

/** The outline of a node. A long name stretches it sideways. */
public enum Shape {
    /** Eve's. */
    CIRCLE,
    /** Adam's. */
    SQUARE,
    /** Chance's. */
    DIAMOND,
    /** A memory state, or a vertex at which both players move. */
    TAG,
    /** Where a move branches into a distribution. */
    POINT;

    private static final double TAG_RADIUS = 8;

    static Shape of(Player player) {
        return player == Player.EVE ? CIRCLE : SQUARE;
    }

    /** A box at the origin that is large enough for the shape to hold text of this size. */
    Box around(double textWidth, double textHeight) {
        return switch (this) {
            case CIRCLE -> {
                double diameter = Math.max(42, Math.hypot(textWidth, textHeight) + 10);
                double height = Math.max(40, textHeight + 16);
                yield diameter <= 60 ? Box.sized(diameter, diameter) : Box.sized(textWidth + height * 0.7, height);
            }
            case SQUARE -> {
                double height = Math.max(38, textHeight + 14);
                double width = Math.max(height, textWidth + 16);
                yield Box.sized(width, width <= 52 ? width : height);
            }
            case DIAMOND -> {
                double height = Math.max(52, textHeight * 2.3);
                yield Box.sized(Math.max(height, (textWidth + 8) / (1 - textHeight / height)), height);
            }
            case TAG -> Box.sized(Math.max(40, textWidth + 22), Math.max(32, textHeight + 14));
            case POINT -> Box.sized(7, 7);
        };
    }

    boolean contains(Box box, Point point) {
        double x = Math.abs(point.x() - box.centre().x());
        double y = Math.abs(point.y() - box.centre().y());
        if (this == DIAMOND) {
            return x / box.width() + y / box.height() <= 0.5;
        }
        double radius = cornerRadius(box);
        return Math.hypot(Math.max(0, x - box.width() / 2 + radius), Math.max(0, y - box.height() / 2 + radius))
                <= radius;
    }

    double cornerRadius(Box box) {
        return switch (this) {
            case CIRCLE, POINT -> box.height() / 2;
            case TAG -> TAG_RADIUS;
            case SQUARE, DIAMOND -> 0;
        };
    }
}
