package agon.lsp;

import static agon.Project.example;
import static agon.lsp.Session.await;
import static agon.lsp.Session.next;
import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The packaged jar, over real standard input and output. */
class PackagedServerIT {
    private static final String SLOW = """
            fun slow(n) = count(i * n mod 7 == 0 for i in 0..1000000)
            arena A { initial v(0) eve v(n in 0..1000000) -> v(n + 1) [slow(n)] }
            game G = A with true""";

    private final Session session = new Session();
    private Process process;

    @SuppressWarnings("FutureReturnValueIgnored")
    private InitializeResult launch(Integer parent) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        process = new ProcessBuilder(
                        java,
                        "-jar",
                        Project.ROOT.resolve("server/target/agon.jar").toString(),
                        "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        var launcher = LSPLauncher.createClientLauncher(session, process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        LanguageServer server = launcher.getRemoteProxy();
        InitializeResult result = session.initialise(server, parent);
        server.initialized(new InitializedParams());
        return result;
    }

    @AfterEach
    void stop() {
        process.destroyForcibly();
    }

    @Test
    void opensEditsSavesAndAnswers() throws Exception {
        assertThat(launch(null)
                        .getCapabilities()
                        .getTextDocumentSync()
                        .getRight()
                        .getSave())
                .isNotNull();

        assertThat(session.open(example("regular/server")).awaitVerdict().state())
                .isEqualTo("verified");
        assertThat(session.hints()).hasSize(4).allMatch(hint -> hint.startsWith("Eve wins"));
        assertThat(session.lenses()).contains("Eve wins from idle", "✓ verified");
        assertThat(session.at("both [req1").hover()).contains("waiting for ans2");

        assertThat(session.edit("idle [ans1], idle [ans2]", "idel")
                        .awaitDiagnostics()
                        .get(0)
                        .getMessage()
                        .getLeft())
                .contains("Did you mean 'idle'?");
        assertThat(session.hints()).isEmpty();

        assertThat(session.edit("idel", "idle [ans1]").save().awaitVerdict().state())
                .isEqualTo("failed");
        assertThat(session.hints().get(0)).isEqualTo("Adam wins → both");
        assertThat(session.messages()).contains("Information: Eve loses from the initial vertex 'idle'.");

        await(session.server.shutdown());
        session.server.exit();
        assertExits(0);
    }

    @Test
    void exitsMidSolveOnExit() throws Exception {
        launch(null);
        startSlowSolve();
        session.server.exit();

        assertExits(1);
    }

    @Test
    void exitsMidSolveAtTheEndOfInput() throws Exception {
        launch(null);
        startSlowSolve();
        process.getOutputStream().close();

        assertExits(0);
    }

    @Test
    void exitsMidSolveWhenTheClientDies() throws Exception {
        Process parent = new ProcessBuilder("sleep", "600").start();
        try {
            launch((int) parent.pid());
            startSlowSolve();
        } finally {
            parent.destroyForcibly();
        }

        assertExits(0);
    }

    private void startSlowSolve() {
        session.open(SLOW);
        next(session.statuses, status -> status.state().equals("solving"));
    }

    private void assertExits(int status) throws InterruptedException {
        assertThat(process.waitFor(20, TimeUnit.SECONDS)).isTrue();
        assertThat(process.exitValue()).isEqualTo(status);
    }
}
