package agon.language.text;

import java.util.Locale;

/** How much a problem matters. A model with an error gets no verdict. */
public enum Severity {
    ERROR,
    WARNING,
    INFORMATION,
    HINT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
