package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import agon.language.text.Edit;
import agon.language.text.SourceText;
import agon.lsp.features.Ranges;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.eclipse.lsp4j.*;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor for tests, with one document at a time. In a text, {@code |} marks the cursor. */
class Session implements AgonClient {
    static final String URI = "file:///models/a.game";

    final List<PublishDiagnosticsParams> published = new CopyOnWriteArrayList<>();
    final BlockingQueue<Status> statuses = new LinkedBlockingQueue<>();
    final BlockingQueue<ProgressParams> progress = new LinkedBlockingQueue<>();
    final AtomicInteger refreshes = new AtomicInteger();
    LanguageServer server;
    String uri = URI;
    SourceText text;
    Position cursor;

    private final BlockingQueue<PublishDiagnosticsParams> unread = new LinkedBlockingQueue<>();
    private int version;

    /** With a server in this process. */
    static Session start(Documents.Analyser analyser) {
        Session session = new Session();
        AgonServer server = new AgonServer(analyser);
        server.connect(session);
        session.initialise(server, null);
        return session;
    }

    static Session start() {
        return start(Documents::analyse);
    }

    /** With the text opened and solved. */
    static Session on(String marked) {
        return start().open(marked).awaitSolved();
    }

    InitializeResult initialise(LanguageServer connected, Integer processId) {
        server = connected;
        WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
        workspace.setCodeLens(new CodeLensWorkspaceCapabilities(true));
        workspace.setInlayHint(new InlayHintWorkspaceCapabilities(true));
        WindowClientCapabilities window = new WindowClientCapabilities();
        window.setWorkDoneProgress(true);
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities(workspace, null, window, null));
        params.setProcessId(processId);
        return await(server.initialize(params));
    }

    TextDocumentService service() {
        return server.getTextDocumentService();
    }

    TextDocumentIdentifier id() {
        return new TextDocumentIdentifier(uri);
    }

    Session open(String marked) {
        place(marked);
        service().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "agon", ++version, text.text())));
        return this;
    }

    /** Replaces the first occurrence, as an incremental change. */
    Session edit(String old, String replacement) {
        int start = text.text().indexOf(old);
        Range range = new Range(position(start), position(start + old.length()));
        text = text.apply(List.of(new Edit(Ranges.span(text, range), replacement)));
        service()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri, ++version),
                        List.of(new TextDocumentContentChangeEvent(range, replacement))));
        return this;
    }

    Session save() {
        statuses.clear();
        service().didSave(new DidSaveTextDocumentParams(id()));
        return this;
    }

    Session at(String words) {
        cursor = position(text.text().indexOf(words));
        return this;
    }

    Session awaitSolved() {
        awaitVerdict();
        return this;
    }

    Status awaitVerdict() {
        return next(
                statuses,
                status -> !status.state().equals("solving") && !status.state().equals("outdated"));
    }

    /** The next diagnostics for the current text. */
    List<Diagnostic> awaitDiagnostics() {
        return next(unread, params -> Integer.valueOf(version).equals(params.getVersion()))
                .getDiagnostics();
    }

    List<Diagnostic> diagnostics() {
        return published.get(published.size() - 1).getDiagnostics();
    }

    List<String> messages() {
        return diagnostics().stream()
                .map(diagnostic -> diagnostic.getSeverity() + ": "
                        + diagnostic.getMessage().getLeft())
                .toList();
    }

    List<String> hints() {
        return hints(new Range(new Position(0, 0), new Position(Integer.MAX_VALUE, 0))).stream()
                .map(hint -> hint.getLabel().getLeft())
                .toList();
    }

    List<InlayHint> hints(Range range) {
        return await(service().inlayHint(new InlayHintParams(id(), range)));
    }

    List<Command> lensCommands() {
        return await(service().codeLens(new CodeLensParams(id()))).stream()
                .map(CodeLens::getCommand)
                .toList();
    }

    List<String> lenses() {
        return lensCommands().stream().map(Command::getTitle).toList();
    }

    void click(String lens) {
        Command command = lensCommands().stream()
                .filter(each -> each.getTitle().startsWith(lens))
                .findFirst()
                .orElseThrow();
        await(server.getWorkspaceService()
                .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments())));
    }

    /** Empty if there is none. */
    String hover() {
        Hover hover = await(service().hover(new HoverParams(id(), cursor)));
        return hover == null ? "" : hover.getContents().getRight().getValue();
    }

    List<CodeAction> actions() {
        CodeActionParams params =
                new CodeActionParams(id(), new Range(cursor, cursor), new CodeActionContext(List.of()));
        return await(service().codeAction(params)).stream()
                .map(action -> action.getRight())
                .toList();
    }

    /** The text after the action whose title starts so. */
    String afterAction(String title) {
        return after(actions().stream()
                .filter(action -> action.getTitle().startsWith(title))
                .findFirst()
                .orElseThrow()
                .getEdit());
    }

    String after(WorkspaceEdit edit) {
        assertThat(edit.getChanges()).containsOnlyKeys(uri);
        return after(edit.getChanges().get(uri));
    }

    String after(List<? extends TextEdit> edits) {
        return text.apply(edits.stream()
                        .map(edit -> new Edit(Ranges.span(text, edit.getRange()), edit.getNewText()))
                        .toList())
                .text();
    }

    String textOf(Range range) {
        return text.text(Ranges.span(text, range));
    }

    static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(60, TimeUnit.SECONDS).join();
    }

    static <T> T next(BlockingQueue<T> queue, Predicate<T> wanted) {
        try {
            while (true) {
                T item = queue.poll(60, TimeUnit.SECONDS);
                assertThat(item).as("a message from the server").isNotNull();
                if (wanted.test(item)) {
                    return item;
                }
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private void place(String marked) {
        text = new SourceText(marked.replace("|", ""));
        cursor = position(Math.max(0, marked.indexOf('|')));
    }

    private Position position(int offset) {
        return new Position(text.position(offset).line(), text.position(offset).column());
    }

    @Override
    public void status(Status status) {
        statuses.add(status);
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        published.add(params);
        unread.add(params);
    }

    @Override
    public CompletableFuture<Void> refreshCodeLenses() {
        refreshes.incrementAndGet();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<Void> refreshInlayHints() {
        return refreshCodeLenses();
    }

    @Override
    public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void notifyProgress(ProgressParams params) {
        progress.add(params);
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        String edited = after(params.getEdit());
        edit(text.text(), edited);
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public void telemetryEvent(Object object) {}

    @Override
    public void showMessage(MessageParams params) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams params) {}
}
