package agon.draw;

import agon.draw.Picture.Stroke;

/** What the writers of all formats share. */
final class Ink {
    private Ink() {}

    static int of(Stroke stroke) {
        return switch (stroke) {
            case PLAIN, CHANCE -> Tone.FAINT_INK;
            case EVE_STRATEGY -> Tone.BLUE;
            case ADAM_STRATEGY -> Tone.ORANGE;
        };
    }

    /** Names from foreign formats may hold anything. XML forbids these characters, and a line break ends a comment. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "\uFFFD");
    }
}
