package agon.lsp;

import agon.lsp.features.SemanticHighlighting;
import agon.lsp.graph.GraphService;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SaveOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonDelegate;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/**
 * The server's life: start, capabilities, end. It knows only the documents that are open, each on its own, and never
 * reads the disk; so there is no workspace to scan, and a document needs no folder, extension or file.
 */
public final class AgonServer implements LanguageServer {
    private static final long PARENT_POLL_MILLIS = 500;

    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Editor editor = new Editor();
    private final Documents documents;
    private final TextDocumentService textService;
    private final WorkspaceService workspaceService;
    private final GraphService graphService;
    private volatile boolean shutDown;

    AgonServer(Documents.Analyser analyser) {
        documents = new Documents(editor, analyser);
        textService = new DocumentRequests(documents, editor);
        workspaceService = new WorkspaceRequests(documents, editor);
        graphService = new GraphRequests(documents);
    }

    /** Serves until the client exits, dies or closes the input. Returns false for an exit without a shutdown. */
    public static boolean serve(InputStream in, OutputStream out) {
        AgonServer server = new AgonServer(Documents::analyse);
        Launcher<AgonClient> launcher = new Launcher.Builder<AgonClient>()
                .setLocalService(server)
                .setRemoteInterface(AgonClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(Threads.pool("agon-input", 1))
                .create();
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        Threads.start("agon-end-of-input", () -> {
            try {
                listening.get();
            } catch (InterruptedException | ExecutionException e) {
                System.err.println("agon: the input has failed: " + e);
            }
            server.ended.complete(true);
        });
        return server.ended.join();
    }

    void connect(AgonClient client) {
        editor.connect(client);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        editor.initialise(params);
        documents.configure(params.getInitializationOptions());
        if (params.getProcessId() != null) {
            // In a container the client's process cannot be seen; then the end of the input has to do.
            ProcessHandle.of(params.getProcessId())
                    .ifPresent(parent -> Threads.start("agon-parent", () -> outlive(parent)));
        }
        return CompletableFuture.completedFuture(new InitializeResult(capabilities(), new ServerInfo("Agon")));
    }

    private void outlive(ProcessHandle parent) {
        while (parent.isAlive()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PARENT_POLL_MILLIS));
        }
        ended.complete(true);
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(new SaveOptions(false));
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setInlayHintProvider(true);
        capabilities.setCodeLensProvider(new CodeLensOptions(false));
        capabilities.setHoverProvider(true);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of("[", "(")));
        capabilities.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setDocumentHighlightProvider(true);
        capabilities.setRenameProvider(new RenameOptions(true));
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setFoldingRangeProvider(true);
        capabilities.setSemanticTokensProvider(
                new SemanticTokensWithRegistrationOptions(SemanticHighlighting.legend(), true));
        capabilities.setDocumentFormattingProvider(true);
        capabilities.setCodeActionProvider(true);
        capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(WorkspaceRequests.COMMANDS));
        return capabilities;
    }

    @Override
    public void initialized(InitializedParams params) {
        documents.warmUp();
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        documents.closeAll();
        CompletableFuture<Object> done = new CompletableFuture<>();
        done.complete(null);
        return done;
    }

    @Override
    public void exit() {
        ended.complete(shutDown);
    }

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams params) {
        editor.cancelProgress(String.valueOf(params.getToken().get()));
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server writes no trace of its own; the client can log the messages.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return textService;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return workspaceService;
    }

    @JsonDelegate
    public GraphService getGraphService() {
        return graphService;
    }
}
