package agon.language.text;

import java.util.List;

/** A change to the text that is offered to the user. */
public record Fix(String title, List<Edit> edits) {
    public Fix(String title, Edit edit) {
        this(title, List.of(edit));
    }

    public static Fix replace(Span span, String replacement) {
        return new Fix("Change to " + Words.quote(replacement), new Edit(span, replacement));
    }
}
