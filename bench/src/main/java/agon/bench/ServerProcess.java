package agon.bench;

import agon.lsp.AgonClient;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The packaged language server in a process of its own, initialised, and the least client that can talk to it. */
final class ServerProcess implements AutoCloseable {
    private final BlockingQueue<String> states = new LinkedBlockingQueue<>();
    private final Process process;
    private final LanguageServer server;

    @SuppressWarnings("FutureReturnValueIgnored")
    ServerProcess() throws IOException {
        process = new ProcessBuilder(Checkout.agon("lsp"))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(new Client(), process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        server.initialize(params).join();
        server.initialized(new InitializedParams());
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    /** Waits until the server reports this state of a document. Any verdict but that one is a fault. */
    void await(String wanted) throws InterruptedException {
        for (String state = states.take(); !state.equals(wanted); state = states.take()) {
            if (!List.of("solving", "outdated").contains(state)) {
                throw new IllegalStateException("the document is " + state);
            }
        }
    }

    /** The heap in use after a full collection, which asking for a class histogram brings about. */
    double liveMegabytes() throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, String.valueOf(process.pid()), "GC.class_histogram").start();
        Matcher total = Pattern.compile("Total\\s+\\d+\\s+(\\d+)")
                .matcher(new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        if (!total.find()) {
            throw new IOException("jcmd gave no histogram");
        }
        return Double.parseDouble(total.group(1)) / (1 << 20);
    }

    @Override
    public void close() {
        process.destroy();
    }

    private final class Client implements AgonClient {
        @Override
        public void status(Status status) {
            states.add(status.state());
        }

        @Override
        public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {}

        @Override
        public void telemetryEvent(Object event) {}

        @Override
        public void showMessage(MessageParams message) {}

        @Override
        public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
            return new CompletableFuture<>();
        }

        @Override
        public void logMessage(MessageParams message) {}
    }
}
