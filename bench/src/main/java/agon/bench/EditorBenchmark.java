package agon.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;

/** The delays that a user of the editor feels, measured on the packaged server over standard input and output. */
public final class EditorBenchmark {
    private static final TextDocumentIdentifier DOCUMENT = new TextDocumentIdentifier("file:///bench.game");
    private static final String SLOW = """
            colours a
            arena A { initial v(0) eve v(n in 0..pow(10, 9)) -> v(n + 1) [a if count(i * n mod 7 == 0 for i in 0..9999) > 5] }
            game G = A with inf(a)
            """;

    private interface Step {
        void run() throws IOException, InterruptedException;
    }

    private final ServerProcess server;
    private int version;

    private EditorBenchmark(ServerProcess server) {
        this.server = server;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println("| Measure | Median | 90th percentile |\n|---|--:|--:|");
        measure("Launch to the first reply", 1, 5, () -> new ServerProcess().close());
        try (ServerProcess server = new ServerProcess()) {
            new EditorBenchmark(server).run();
        }
        System.exit(0);
    }

    private void run() throws IOException, InterruptedException {
        open(written(1_000));
        server.await("verified");
        measure("Edit and save to fresh hints, 1,000 written vertices", 50, 50, this::editAndSave);
        double before = server.liveMegabytes();
        for (int round = 0; round < 1_000; round++) {
            editAndSave();
        }
        double after = server.liveMegabytes();

        open(written(10_000));
        server.await("verified");
        measure("The same, 10,000 written vertices", 5, 15, this::editAndSave);

        open(SLOW);
        server.await("solving");
        measure("Hover while a solve runs", 50, 200, () -> {
            Objects.requireNonNull(server.documents()
                    .hover(new HoverParams(DOCUMENT, new Position(2, 17)))
                    .join());
        });
        System.out.printf(
                Locale.ROOT,
                "%nLive heap before and after 1,000 edit-and-save rounds: %.1f MB, %.1f MB%n",
                before,
                after);
    }

    private void open(String text) {
        server.documents().didClose(new DidCloseTextDocumentParams(DOCUMENT));
        server.documents()
                .didOpen(new DidOpenTextDocumentParams(
                        new TextDocumentItem(DOCUMENT.getUri(), "agon", ++version, text)));
    }

    /** Changes the owner of the first vertex, saves, and fetches a screenful of hints. */
    private void editAndSave() throws InterruptedException {
        Range owner = new Range(new Position(2, 0), new Position(2, 4));
        TextDocumentContentChangeEvent change =
                new TextDocumentContentChangeEvent(owner, version % 2 == 0 ? "eve " : "adam");
        server.documents()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(DOCUMENT.getUri(), ++version), List.of(change)));
        server.documents().didSave(new DidSaveTextDocumentParams(DOCUMENT));
        server.await("verified");
        Range screen = new Range(new Position(0, 0), new Position(102, 0));
        if (server.documents()
                        .inlayHint(new InlayHintParams(DOCUMENT, screen))
                        .join()
                        .size()
                != 100) {
            throw new IllegalStateException("hints are missing");
        }
    }

    /** A random arena with three coloured edges per vertex, and two Streett pairs. */
    private static String written(int vertices) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("colours a, b, c, d\narena A {\n");
        for (int vertex = 0; vertex < vertices; vertex++) {
            text.append(random.nextBoolean() ? "eve " : "adam")
                    .append(" v")
                    .append(vertex)
                    .append(" ->");
            for (int edge = 0; edge < 3; edge++) {
                text.append(edge == 0 ? " v" : ", v")
                        .append(random.nextInt(vertices))
                        .append(" [")
                        .append("abcd".charAt(random.nextInt(4)))
                        .append("]");
            }
            text.append("\n");
        }
        return text.append("}\ngame G = A with streett((a, b), (c, d))\n").toString();
    }

    private static void measure(String name, int warmUps, int runs, Step step)
            throws IOException, InterruptedException {
        double[] milliseconds = new double[runs];
        for (int run = -warmUps; run < runs; run++) {
            long start = System.nanoTime();
            step.run();
            milliseconds[Math.max(0, run)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(milliseconds);
        System.out.printf(
                Locale.ROOT,
                "| %s | %,.1f ms | %,.1f ms |%n",
                name,
                milliseconds[runs / 2],
                milliseconds[runs * 9 / 10]);
    }
}
