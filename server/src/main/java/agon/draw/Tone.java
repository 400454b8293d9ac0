package agon.draw;

import agon.solver.core.Player;
import java.util.Locale;

/**
 * The colour of a node, after Okabe and Ito's palette for colour-blind readers: blue for Eve, orange for Adam, and
 * shades of green from the lowest value to the highest.
 */
public enum Tone {
    NONE(0xFFFFFF, Tone.INK),
    EVE(0xA6D2F4, Tone.BLUE),
    ADAM(0xF8CE8C, Tone.ORANGE),
    VALUE_0(0xF6F8F7, Tone.GREEN),
    VALUE_1(0xE0F0E9, Tone.GREEN),
    VALUE_2(0xC9E7DB, Tone.GREEN),
    VALUE_3(0xB2DFCD, Tone.GREEN),
    VALUE_4(0x9AD6BF, Tone.GREEN),
    VALUE_5(0x82CDB1, Tone.GREEN),
    VALUE_6(0x69C4A3, Tone.GREEN);

    static final int INK = 0x24292F;
    static final int FAINT_INK = 0x6E7781;
    static final int BLUE = 0x0072B2;
    static final int ORANGE = 0xC45A00;
    private static final int GREEN = 0x2F6B58;

    final int fill;
    final int outline;

    Tone(int fill, int outline) {
        this.fill = fill;
        this.outline = outline;
    }

    static Tone of(Player winner) {
        return winner == Player.EVE ? EVE : ADAM;
    }

    /** The shade for a number from 0 to 1. */
    static Tone shade(double height) {
        return values()[VALUE_0.ordinal() + (int) Math.round(height * (VALUE_6.ordinal() - VALUE_0.ordinal()))];
    }

    /** The name in style sheets, such as {@code tone-value-2}. */
    String styleName() {
        return "tone-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String hex(int colour) {
        return String.format(Locale.ROOT, "#%06X", colour);
    }
}
