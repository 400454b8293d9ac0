package agon.draw;

import agon.report.Illustration;
import java.util.List;

/** A drawing whose parts have their places, in pixels, such as a plot or a table. Later parts lie on top. */
record Sheet(String title, double width, double height, List<Part> parts) implements Drawing {
    sealed interface Part {}

    /** The colours of a part: one to fill with, and one for lines and text. */
    enum Paint {
        INK(0xEAECEF, Tone.INK),
        FAINT(0xF6F8FA, Tone.FAINT_INK),
        GRID(0xFFFFFF, 0xD8DEE4),
        EVE(Tone.EVE.fill, Tone.EVE.outline),
        ADAM(Tone.ADAM.fill, Tone.ADAM.outline),
        CHOSEN(Tone.VALUE_3.fill, Tone.VALUE_3.outline);

        final int fill;
        final int line;

        Paint(int fill, int line) {
            this.fill = fill;
            this.line = line;
        }

        static Paint of(Illustration.Tint tint) {
            return tint == Illustration.Tint.PLAIN ? INK : valueOf(tint.name());
        }
    }

    enum Anchor {
        START,
        MIDDLE,
        END
    }

    record Fill(List<Point> corners, Paint paint) implements Part {}

    record Trace(List<Point> points, Paint paint, double width, boolean isDashed) implements Part {}

    record Disc(Point centre, Paint paint, boolean isHollow) implements Part {
        static final double RADIUS = 3.8;
    }

    /** The place is at half the height of the line. */
    record Text(String text, Point place, Anchor anchor, Type type, Paint paint) implements Part {}
}
