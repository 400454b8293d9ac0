package agon.solver.format.prism.internal;

import agon.solver.format.prism.PrismException;

/** A word of the PRISM language, and where it stands. The text of a string is without its quotes. */
public record Token(Kind kind, String text, String source, int line, int column, int offset, int end) {
    public enum Kind {
        WORD,
        NUMBER,
        STRING,
        SYMBOL,
        END
    }

    Token primed() {
        return new Token(kind, text + "'", source, line, column, offset, end);
    }

    boolean is(String spelling) {
        return kind != Kind.STRING && text.equals(spelling);
    }

    public PrismException error(String message) {
        return new PrismException(source, line, column, end - offset, message);
    }

    String quoted() {
        return kind == Kind.END ? "the end of the text" : kind == Kind.STRING ? '"' + text + '"' : "'" + text + "'";
    }
}
