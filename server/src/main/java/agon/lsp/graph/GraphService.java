package agon.lsp.graph;

import agon.lsp.graph.Messages.PictureReply;
import agon.lsp.graph.Messages.PictureRequest;
import agon.lsp.graph.Messages.PlayReply;
import agon.lsp.graph.Messages.PlayRequest;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.jsonrpc.services.JsonSegment;
import org.jspecify.annotations.Nullable;

/** The requests of the graph view. Each gives null while the document's text has no results. */
@JsonSegment("agon")
public interface GraphService {
    @JsonRequest
    CompletableFuture<@Nullable PictureReply> picture(PictureRequest request);

    @JsonRequest
    CompletableFuture<@Nullable PlayReply> play(PlayRequest request);
}
