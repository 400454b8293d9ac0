package agon.lsp.features;

import agon.language.formatting.Formatter;
import agon.language.text.Span;
import java.util.List;
import org.eclipse.lsp4j.TextEdit;

/** Formats a whole document. One with syntax errors is left as it is. */
public final class Formatting {
    private Formatting() {}

    public static List<TextEdit> edits(View view) {
        if (view.model().hasSyntaxErrors()) {
            return List.of();
        }
        String formatted = Formatter.format(view.model().model(), view.source().lineEnding());
        return formatted.equals(view.source().text())
                ? List.of()
                : List.of(new TextEdit(view.range(new Span(0, view.source().length())), formatted));
    }
}
