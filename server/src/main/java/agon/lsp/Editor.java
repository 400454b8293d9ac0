package agon.lsp;

import agon.language.text.Words;
import agon.lsp.features.Diagnostics;
import agon.report.Diagnostic;
import agon.report.Diagnostic.Kind;
import agon.report.GameReport;
import agon.report.Report;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Everything that the server tells the client unasked, as far as the client supports it. It never waits for a reply. */
@SuppressWarnings("FutureReturnValueIgnored")
final class Editor {
    private final AtomicLong progressCount = new AtomicLong();
    private final Map<String, AtomicBoolean> cancellable = new ConcurrentHashMap<>();
    private volatile @Nullable AgonClient client;
    private volatile ClientCapabilities capabilities = new ClientCapabilities();
    private volatile boolean hasGraphView;

    void connect(AgonClient connected) {
        client = connected;
    }

    void initialise(InitializeParams params) {
        capabilities = Objects.requireNonNullElse(params.getCapabilities(), capabilities);
        hasGraphView = params.getInitializationOptions() instanceof JsonObject options
                && new JsonPrimitive(true).equals(options.get("graphView"));
    }

    boolean hasGraphView() {
        return hasGraphView;
    }

    AgonClient client() {
        return Objects.requireNonNull(client);
    }

    /** The one place from which diagnostics go out: each list replaces the one before. */
    void publish(Document document, List<Diagnostic> diagnostics) {
        client().publishDiagnostics(new PublishDiagnosticsParams(
                document.uri, Diagnostics.of(diagnostics), document.snapshot.version));
    }

    void withdraw(Document document) {
        status(document, "outdated", "The text has changed. Save to solve.");
        refresh();
    }

    void forget(Document document) {
        client().publishDiagnostics(new PublishDiagnosticsParams(document.uri, List.of()));
    }

    void solving(Document document, boolean hadResults) {
        status(document, "solving", "Solving");
        if (hadResults) {
            refresh();
        }
    }

    void solved(Document document, Report report) {
        publish(document, report.diagnostics());
        long errors = report.count(Kind.BAD_INPUT) + report.count(Kind.INTERNAL_ERROR);
        long failed = report.count(Kind.FAILED_EXPECTATION);
        Optional<GameReport> unsolved =
                report.games().stream().filter(game -> game.result().isEmpty()).findFirst();
        if (errors > 0 || failed > 0) {
            status(
                    document,
                    "failed",
                    errors > 0 ? Words.count(errors, "error") : Words.count(failed, "failed expectation"));
        } else if (unsolved.isPresent()) {
            status(
                    document,
                    "unsolved",
                    unsolved.get().name() + " is not solved: " + unsolved.get().reason());
        } else if (report.count(Kind.NOT_SOLVED) > 0
                || report.games().stream()
                        .anyMatch(game -> !game.result().orElseThrow().verified())) {
            status(document, "unsolved", "Not everything could be confirmed");
        } else if (report.games().isEmpty()) {
            status(document, "none", "No game to solve");
        } else {
            status(document, "verified", Words.count(report.games().size(), "game") + " solved and verified");
        }
        refresh();
    }

    /** Asks the client to fetch hints and lenses again. */
    void refresh() {
        Optional<WorkspaceClientCapabilities> workspace = Optional.ofNullable(capabilities.getWorkspace());
        if (workspace
                .map(WorkspaceClientCapabilities::getCodeLens)
                .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
                .orElse(false)) {
            client().refreshCodeLenses();
        }
        if (workspace
                .map(WorkspaceClientCapabilities::getInlayHint)
                .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
                .orElse(false)) {
            client().refreshInlayHints();
        }
    }

    private void status(Document document, String state, String message) {
        client().status(new AgonClient.Status(document.uri, state, message));
    }

    /** Progress whose Cancel button sets the flag. */
    Progress progress(AtomicBoolean cancelled) {
        return new Progress("agon-" + progressCount.incrementAndGet(), cancelled);
    }

    void cancelProgress(String token) {
        Optional.ofNullable(cancellable.get(token)).ifPresent(flag -> flag.set(true));
    }

    /** Nothing is shown until the first report, so a quick solve does not flicker. */
    final class Progress implements AutoCloseable {
        private final String token;
        private final AtomicBoolean cancelled;
        /** Completes when the client has accepted the token and everything so far has been sent. */
        private @Nullable CompletableFuture<Void> sent;

        private Progress(String token, AtomicBoolean cancelled) {
            this.token = token;
            this.cancelled = cancelled;
        }

        synchronized void report(String activity) {
            if (sent != null) {
                WorkDoneProgressReport update = new WorkDoneProgressReport();
                update.setMessage(activity);
                sent = sent.thenRun(() -> send(update));
            } else if (Optional.ofNullable(capabilities.getWindow())
                    .map(WindowClientCapabilities::getWorkDoneProgress)
                    .orElse(false)) {
                WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
                begin.setTitle("Agon");
                begin.setMessage(activity);
                begin.setCancellable(true);
                cancellable.put(token, cancelled);
                sent = client().createProgress(new WorkDoneProgressCreateParams(Either.forLeft(token)))
                        .thenRun(() -> send(begin));
            }
        }

        @Override
        public synchronized void close() {
            cancellable.remove(token);
            if (sent != null) {
                sent = sent.thenRun(() -> send(new WorkDoneProgressEnd()));
            }
        }

        private void send(WorkDoneProgressNotification notification) {
            client().notifyProgress(new ProgressParams(Either.forLeft(token), Either.forLeft(notification)));
        }
    }
}
