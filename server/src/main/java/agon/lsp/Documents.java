package agon.lsp;

import agon.analysis.Analysis;
import agon.analysis.regular.SmallStrategies;
import agon.analysis.task.Options;
import agon.language.text.Edit;
import agon.language.text.SourceText;
import agon.lsp.features.Ranges;
import agon.report.Diagnostic;
import agon.report.Report;
import agon.solver.core.Budget;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/**
 * The open documents. An edit is validated; opening and saving solve. Both happen on threads of their own, on a snapshot,
 * so no request ever waits for a solver. The methods are called by the thread that reads messages, and return at once.
 */
final class Documents {
    /** Solves one snapshot. Tests put their own in its place. */
    interface Analyser {
        Report analyse(Snapshot snapshot, Budget budget);
    }

    private static final String SAMPLE =
            "colours a arena A { eve v -> v [a], v } game G = A with inf(a) expect G: eve wins v";

    private final Editor editor;
    private final Analyser analyser;
    private final Map<String, Document> open = new ConcurrentHashMap<>();
    private final Executor validators = Threads.pool("agon-validate", 2);
    private final Executor solvers = Threads.elastic("agon-solve");
    private volatile Settings settings = Settings.DEFAULT;

    Documents(Editor editor, Analyser analyser) {
        this.editor = editor;
        this.analyser = analyser;
    }

    static Report analyse(Snapshot snapshot, Budget budget) {
        Report report = snapshot.foreign.isPresent()
                ? snapshot.foreign.get().analyse(Options.Purpose.EDITOR, budget)
                : Analysis.of(() -> snapshot.fullValidation(budget), Options.of(Options.Purpose.EDITOR), budget);
        return SmallStrategies.inReport(report, snapshot.leastMemoryWanted::contains, budget);
    }

    /** Loads the parser and the solvers before the first document needs them. */
    void warmUp() {
        solvers.execute(() -> analyse(new Snapshot("", new SourceText(SAMPLE), 0, settings), settings.budget()));
    }

    void configure(@Nullable Object json) {
        settings = settings.updated(json);
    }

    Optional<Document> get(String uri) {
        return Optional.ofNullable(open.get(Uris.key(uri)));
    }

    void open(String uri, int version, String text) {
        Document document = new Document(uri, new Snapshot(Uris.key(uri), new SourceText(text), version, settings));
        Optional.ofNullable(open.put(Uris.key(uri), document)).ifPresent(before -> before.snapshot.supersede());
        validate(document, document.snapshot);
        solve(document);
    }

    void change(Document document, int version, List<TextDocumentContentChangeEvent> changes) {
        Snapshot before = document.snapshot;
        SourceText text = before.source;
        for (TextDocumentContentChangeEvent change : changes) {
            text = change.getRange() == null
                    ? new SourceText(change.getText())
                    : text.apply(List.of(new Edit(Ranges.span(text, change.getRange()), change.getText())));
        }
        synchronized (document) {
            before.supersede();
            document.snapshot = new Snapshot(Uris.key(document.uri), text, version, settings);
            if (before.isSolving() || before.report().isPresent()) {
                editor.withdraw(document);
            }
        }
        validate(document, document.snapshot);
    }

    void close(Document document) {
        open.remove(Uris.key(document.uri));
        synchronized (document) {
            document.snapshot.supersede();
            editor.forget(document);
        }
    }

    void closeAll() {
        open.values().forEach(document -> document.snapshot.supersede());
        open.clear();
    }

    private void validate(Document document, Snapshot snapshot) {
        validators.execute(() -> {
            if (snapshot.isSuperseded()) {
                return;
            }
            List<Diagnostic> diagnostics = snapshot.diagnostics();
            synchronized (document) {
                if (!snapshot.isSuperseded() && snapshot.report().isEmpty()) {
                    editor.publish(document, diagnostics);
                }
            }
        });
    }

    /** The text of a foreign document as a model; see {@link ForeignText#asModel}. */
    CompletableFuture<String> convert(ForeignText text) {
        return CompletableFuture.supplyAsync(() -> text.asModel(settings.budget()), solvers);
    }

    void solve(Document document) {
        Snapshot snapshot = document.snapshot;
        AtomicBoolean cancelled;
        synchronized (document) {
            boolean hadResults = snapshot.report().isPresent();
            cancelled = snapshot.startSolving();
            editor.solving(document, hadResults);
        }
        Settings limits = settings;
        solvers.execute(() -> {
            Report report;
            try (Editor.Progress progress = editor.progress(cancelled)) {
                Budget budget = limits.budget()
                        .withCancellation(() -> cancelled.get() || snapshot.isSuperseded())
                        .withProgress(progress::report);
                report = Analysis.guarded(() -> analyser.analyse(snapshot, budget));
            }
            synchronized (document) {
                if (snapshot.finishSolving(cancelled, report)) {
                    editor.solved(document, report);
                }
            }
        });
    }
}
