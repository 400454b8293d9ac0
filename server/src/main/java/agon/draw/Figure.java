package agon.draw;

import java.util.List;

/**
 * A picture with what a reader needs beside it.
 *
 * @param caption how to read it; may be empty
 * @param omission what is left out of it; empty if it is complete
 */
public record Figure(Drawing drawing, List<Swatch> legend, String caption, String omission) {
    /** An entry of the legend: a class of the graph view's style sheet, and what it means. */
    public record Swatch(String style, String text) {}

    /** There is nothing to draw. The message says why, in a sentence for the user. */
    public static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Unavailable(String reason) {
            super(reason);
        }

        public String reason() {
            return String.valueOf(getMessage());
        }
    }

    /** The drawing of a figure that shows a graph. */
    public Picture picture() {
        return (Picture) drawing;
    }

    /** Shortens a text that would make its node or label unwieldy. */
    static String shorten(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 1)).stripTrailing() + "…";
    }
}
