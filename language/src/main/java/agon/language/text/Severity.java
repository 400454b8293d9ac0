package agon.language.text;

import java.util.Locale;

/** How much a problem matters. A model with an error gets no verdict. */
public enum Severity {
    ERROR,
    WARNING,
    INFORMATION,
    HINT,
    /** A hint on something that plays no part, which an editor greys out. */
    FADED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
