package agon.language.text;

/** A stretch of text between two offsets, counted in UTF-16 units; the end is exclusive. */
public record Span(int start, int end) {
    /** The empty span at an offset, where text can be inserted. */
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    /** Whether a cursor at the offset touches the span; it does at both ends. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean overlaps(Span other) {
        return start <= other.end && other.start <= end;
    }

    public Span to(Span later) {
        return new Span(start, later.end);
    }
}
