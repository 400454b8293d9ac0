package agon.lsp;

import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** A language client, with Agon's one extra notification. A client that does not know it may ignore it. */
public interface AgonClient extends LanguageClient {
    /**
     * Where a document stands.
     *
     * @param state solving, verified, unsolved, failed, outdated, or none if the document has nothing to solve
     */
    record Status(String uri, String state, String message) {}

    @JsonNotification("agon/status")
    void status(Status status);
}
