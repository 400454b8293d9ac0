package agon.lsp;

import static agon.Project.example;
import static agon.lsp.Session.await;
import static agon.lsp.Session.next;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import agon.report.Report;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which language servers are known to let their users down. */
class RobustnessTest {
    private static final String SERVER = example("regular/server");

    private final BlockingQueue<String> solver = new LinkedBlockingQueue<>();

    /** A solve that ends only when its budget does. */
    private Report endless(Snapshot snapshot, Budget budget) {
        solver.add("started " + snapshot.version);
        try {
            while (true) {
                budget.check();
                LockSupport.parkNanos(1_000_000);
            }
        } catch (NotSolvedException e) {
            solver.add("stopped " + snapshot.version);
            throw e;
        }
    }

    @Test
    void anEditWithdrawsEveryResultAtOnce() {
        Session session = Session.on(SERVER);
        int refreshes = session.refreshes.get();
        session.edit("[ans1]", "[ans2]");

        assertThat(session.statuses.remove().state()).isEqualTo("outdated");
        assertThat(session.refreshes.get()).isGreaterThan(refreshes);
        assertThat(session.hints()).isEmpty();
        assertThat(session.lenses()).containsExactly("Edited: save, or click here, to solve");
        assertThat(session.at("both [").hover()).doesNotContain("wins");
        assertThat(session.awaitDiagnostics()).isEmpty();
    }

    @Test
    void aLateAnswerIsDropped() {
        CompletableFuture<Void> edited = new CompletableFuture<>();
        CompletableFuture<Thread> answering = new CompletableFuture<>();
        Session session = Session.start((snapshot, budget) -> {
            Report report = Documents.analyse(snapshot, Budget.standard());
            answering.complete(Thread.currentThread());
            edited.join();
            return report;
        });
        session.open(SERVER);
        Thread thread = await(answering);
        session.edit("[ans1]", "[ans2]");
        edited.complete(null);
        while (thread.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }

        assertThat(session.hints()).isEmpty();
        assertThat(session.statuses).extracting(AgonClient.Status::state).containsExactly("solving", "outdated");
    }

    @Test
    void aModelWithErrorsGetsNoVerdict() {
        Session session = Session.start().open(SERVER + "arena B { eve v }");

        assertThat(session.awaitVerdict().state()).isEqualTo("failed");
        assertThat(session.hints()).isEmpty();
        assertThat(session.lenses()).isEmpty();
    }

    @Test
    void anEditASaveOrACloseStopsTheSolve() {
        List<Consumer<Session>> events = List.of(
                session -> session.edit("idle", "idle"),
                Session::save,
                session -> session.service().didClose(new DidCloseTextDocumentParams(session.id())));
        for (Consumer<Session> event : events) {
            Session session = Session.start(this::endless).open(SERVER);
            next(solver, "started 1"::equals);
            event.accept(session);

            assertThat(next(solver, "stopped 1"::equals)).isNotNull();
            await(session.server.shutdown());
        }
    }

    @Test
    void aLongSolveShowsProgressAndCanBeCancelled() {
        Session session = Session.start(this::endless).open(SERVER);
        ProgressParams begin = next(session.progress, params -> true);
        session.server.cancelProgress(new WorkDoneProgressCancelParams(begin.getToken()));

        assertThat(begin.getValue().getLeft()).isInstanceOf(WorkDoneProgressBegin.class);
        assertThat(session.awaitVerdict().state()).isEqualTo("unsolved");
        assertThat(session.messages()).singleElement().asString().contains("Not solved: cancelled");
        assertThat(session.progress)
                .last()
                .matches(params -> params.getValue().getLeft() instanceof WorkDoneProgressEnd);
    }

    @Test
    void reachingALimitReadsNotSolved() {
        Session session = Session.start();
        configure(session, "{agon: {timeLimit: 0, maxVertices: 500}}");
        session.open("arena A { initial v(0) eve v(n in 0..pow(10, 12)) -> v(n + 1) } game G = A with true")
                .awaitSolved();
        assertThat(session.lenses()).contains("Not solved: the arena exceeds the limit of 500 vertices");

        configure(session, "{agon: {timeLimit: 0.05, maxVertices: 2000000000}}");
        assertThat(session.save().awaitVerdict().message()).contains("time limit of 0.05 s");
        assertThat(session.hints()).isEmpty();
    }

    @Test
    void aLowerLimitAppliesToAnUnchangedText() {
        Session session = Session.on(SERVER);
        configure(session, "{agon: {maxVertices: 2}}");

        assertThat(session.save().awaitVerdict().message()).contains("the arena exceeds the limit of 2 vertices");
    }

    @Test
    void requestsAreAnsweredWhileASolveRuns() {
        Session session = Session.start(this::endless).open(SERVER);
        next(solver, "started 1"::equals);

        assertThat(session.at("inf(").hover()).contains("infinitely often");
        assertThat(session.lenses()).containsExactly("Solving...");
        assertThat(solver).isEmpty();
        await(session.server.shutdown());
    }

    @Test
    void aCrashIsReportedOnItsFileAndTheNextSaveWorks() {
        Documents.Analyser analyser = mock(Documents.Analyser.class);
        when(analyser.analyse(any(), any()))
                .thenThrow(new StackOverflowError(), new OutOfMemoryError(), new IllegalStateException("a bug"))
                .thenAnswer(call -> Documents.analyse(call.getArgument(0), call.getArgument(1)));
        Session session = Session.start(analyser);

        assertThat(session.open(SERVER).awaitSolved().messages())
                .singleElement()
                .asString()
                .contains("Internal error", "StackOverflowError");
        assertThat(session.save().awaitSolved().messages())
                .singleElement()
                .asString()
                .contains("memory limit");
        assertThat(session.save().awaitSolved().messages())
                .singleElement()
                .asString()
                .contains("a bug");
        assertThat(session.save().awaitVerdict().state()).isEqualTo("verified");
    }

    @Test
    void noRequestThrowsOnHalfTypedText() {
        String text = example("families/arbiter").replaceAll("//.*\n", "");
        for (int end = 0; end < text.length(); end += 7) {
            Session session = Session.start()
                    .open(text.substring(0, end) + "|\n" + text.substring(Math.min(text.length(), end + 9)));
            TextDocumentIdentifier id = session.id();
            List<CompletableFuture<?>> answers = List.of(
                    session.service().completion(new CompletionParams(id, session.cursor)),
                    session.service().signatureHelp(new SignatureHelpParams(id, session.cursor)),
                    session.service().hover(new HoverParams(id, session.cursor)),
                    session.service().definition(new DefinitionParams(id, session.cursor)),
                    session.service().documentSymbol(new DocumentSymbolParams(id)),
                    session.service().foldingRange(new FoldingRangeRequestParams(id)),
                    session.service().semanticTokensFull(new SemanticTokensParams(id)));
            answers.forEach(Session::await);

            assertThat(session.awaitSolved().messages()).noneMatch(message -> message.contains("Internal error"));
        }
    }

    @Test
    void anUntitledBufferIsValidatedAndSolvedOnCommand() {
        Session session = Session.start();
        session.uri = "untitled:Untitled-1";
        session.open("").awaitSolved().edit("", SERVER + "colours");
        assertThat(session.awaitDiagnostics()).hasSize(1);

        session.edit("adam\ncolours", "adam").click("Edited");
        assertThat(session.awaitVerdict().state()).isEqualTo("verified");
    }

    @Test
    void aUriIsOneDocumentInAnySpellingAndIsAnsweredInTheClients() {
        Session session = Session.start();
        String opened = "file:///c%3A/My%20Games/gr%C3%BCn+1.game";
        session.uri = opened;
        session.open(SERVER).awaitSolved();
        session.uri = "file:///C:/My Games/grün%2B1.game";

        assertThat(session.edit("idle", "idle").save().awaitVerdict().uri()).isEqualTo(opened);
        assertThat(session.hints()).hasSize(4);
        assertThat(session.published)
                .extracting(PublishDiagnosticsParams::getUri)
                .containsOnly(opened);
    }

    @Test
    void positionsCountUtf16UnitsAndAreClamped() {
        Session session = Session.on("/* 😀 */ arena 𝒜 {\r\n  /* 😀 */ eve v -> oops\r\n}");
        assertThat(session.diagnostics().get(0).getRange())
                .isEqualTo(new Range(new Position(1, 20), new Position(1, 24)));

        session.edit("oops\r\n}", "v\r\n} game G = 𝒜 with true").save().awaitSolved();
        assertThat(session.hints(new Range(new Position(1, 0), new Position(1, 999)))
                        .get(0)
                        .getPosition())
                .isEqualTo(new Position(1, 21));
        session.cursor = new Position(99, 99);
        assertThat(session.hover()).isEmpty();
    }

    @Test
    void aByteOrderMarkIsNoError() {
        assertThat(Session.start().open("\uFEFF" + SERVER).awaitVerdict().state())
                .isEqualTo("verified");
    }

    @Test
    void syntaxErrorsAreInPlainWords() {
        assertThat(Session.on("arena A { eve sink -> v }").messages())
                .singleElement()
                .asString()
                .contains("'sink' is a reserved word");
    }

    @Test
    void aLargeFileGetsHintsForTheRangeAskedAndShortRegions() {
        String vertices = IntStream.range(0, 3000)
                .mapToObj(v -> "sink v" + v + (v % 2 == 0 ? " [a]\n" : "\n"))
                .collect(Collectors.joining());
        Session session = Session.on("arena A {\n" + vertices + "} colours a game G = A with inf(a)");

        assertThat(session.hints(new Range(new Position(100, 0), new Position(110, 0))))
                .hasSize(10);
        assertThat(session.lenses()).contains("Eve wins at 1,500 of 3,000 vertices: v0, v2, v4, v6, ...");
    }

    @Test
    void onlyOpenFilesAreReadAndAClientIsAskedOnlyWhatItSupports(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("closed.game"), "broken");
        AgonClient client = mock(AgonClient.class);
        AgonServer server = new AgonServer(Documents::analyse);
        server.connect(client);
        InitializeParams params = new InitializeParams();
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "games")));
        await(server.initialize(params));
        server.initialized(new InitializedParams());
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(Session.URI, "agon", 1, SERVER)));

        verify(client, timeout(60_000))
                .status(new AgonClient.Status(Session.URI, "verified", "1 game solved and verified"));
        verify(client, never())
                .publishDiagnostics(argThat(published -> !published.getUri().equals(Session.URI)));
        verify(client, never()).refreshCodeLenses();
    }

    @Test
    void namesNeverCrossFiles() {
        Session session = Session.on("arena A { eve v0 -> v0  sink onlyHere }");
        session.uri = "file:///models/b.game";
        session.open("arena A { eve |v0 -> onlyHere }").awaitSolved();

        assertThat(session.messages()).containsExactly("Error: Unknown vertex 'onlyHere'.");
        assertThat(await(session.service().rename(new RenameParams(session.id(), session.cursor, "w")))
                        .getChanges())
                .containsOnlyKeys(session.uri);
    }

    private static void configure(Session session, String json) {
        session.server
                .getWorkspaceService()
                .didChangeConfiguration(new DidChangeConfigurationParams(JsonParser.parseString(json)));
    }
}
