package agon.lsp.features;

import agon.language.scoping.Occurrence;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;

/** The declaration and the uses of the name at a cursor. They are always in the same document. */
public record Navigation(View view, int offset) {
    public List<Location> definition() {
        return occurrences().filter(Occurrence::declares).map(this::location).toList();
    }

    public List<Location> references(boolean withDeclaration) {
        return occurrences()
                .filter(name -> withDeclaration || !name.declares())
                .map(this::location)
                .toList();
    }

    public List<DocumentHighlight> highlights() {
        return occurrences()
                .map(name -> new DocumentHighlight(
                        view.range(name.span()),
                        name.declares() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }

    Stream<Occurrence> occurrences() {
        return view.model().occurrenceAt(offset).map(Occurrence::symbol).stream()
                .flatMap(view.model()::occurrencesOf);
    }

    private Location location(Occurrence name) {
        return new Location(view.uri(), view.range(name.span()));
    }
}
