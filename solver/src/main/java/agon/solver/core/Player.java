package agon.solver.core;

import java.util.Locale;

/** The two players. Eve holds the objective and Adam opposes her. */
public enum Player {
    EVE,
    ADAM;

    public Player opponent() {
        return this == EVE ? ADAM : EVE;
    }

    /** The name in lower case, as models and JSON spell it. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name as it stands in a sentence. */
    @Override
    public String toString() {
        return this == EVE ? "Eve" : "Adam";
    }
}
