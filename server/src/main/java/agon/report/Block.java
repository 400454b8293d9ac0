package agon.report;

import java.util.List;

/** A part of an explanation. All text in it is plain: a front escapes it, so users' names never become markup. */
public sealed interface Block {
    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    record Table(List<String> header, List<List<String>> rows) implements Block {}

    /** Lines whose layout matters. {@code isAgon} if they are Agon source. */
    record Verbatim(String text, boolean isAgon) implements Block {}
}
