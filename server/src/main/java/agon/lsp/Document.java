package agon.lsp;

import agon.lsp.features.View;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An open document. Whoever changes its snapshot, or tells the client about one, holds its lock. */
final class Document {
    /** As the client spelt it when opening. */
    final String uri;
    /** By arena, the game that the user has chosen for the hints. */
    final Map<String, String> shownGames = new ConcurrentHashMap<>();

    volatile Snapshot snapshot;

    Document(String uri, Snapshot snapshot) {
        this.uri = uri;
        this.snapshot = snapshot;
    }

    /** Parses the text if that has not been done, so this is not for the thread that reads messages. */
    View view(Snapshot of) {
        return new View(uri, of.model(), of.report(), of.isSolving(), Map.copyOf(shownGames));
    }
}
