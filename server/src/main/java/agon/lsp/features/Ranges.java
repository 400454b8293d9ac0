package agon.lsp.features;

import agon.language.text.Edit;
import agon.language.text.SourceText;
import agon.language.text.Span;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Between offsets and the protocol's positions. Both count UTF-16 units; what lies outside the text is clamped. */
public final class Ranges {
    private Ranges() {}

    public static Span span(SourceText source, Range range) {
        int start = offset(source, range.getStart());
        return new Span(start, Math.max(start, offset(source, range.getEnd())));
    }

    public static WorkspaceEdit edit(String uri, SourceText source, List<Edit> edits) {
        return new WorkspaceEdit(Map.of(
                uri,
                edits.stream()
                        .map(edit -> new TextEdit(range(source, edit.span()), edit.replacement()))
                        .toList()));
    }

    static int offset(SourceText source, Position position) {
        return source.offset(new agon.language.text.Position(position.getLine(), position.getCharacter()));
    }

    public static Range range(SourceText source, Span span) {
        return new Range(position(source.position(span.start())), position(source.position(span.end())));
    }

    static Position position(agon.language.text.Position position) {
        return new Position(position.line(), position.column());
    }
}
