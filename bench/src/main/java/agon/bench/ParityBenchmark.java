package agon.bench;

import agon.solver.check.ParityCheck;
import agon.solver.core.Budget;
import agon.solver.format.PgSolverFile;
import agon.solver.format.TextFiles;
import agon.solver.parity.ParityGame;
import agon.solver.parity.ParitySolver;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Agon's default against Oink's best solver for each game, with verification on for both. See docs/parity.md. */
public final class ParityBenchmark {
    private static final String USAGE = """
            usage: bench/run Parity OINK warm [FILE...]  solving in a warm JVM: generated games, or these files
                   bench/run Parity OINK process         whole processes on games of a million vertices
                   bench/run Parity OINK launch          whole processes on a tiny game
                   bench/run Parity OINK scale           Agon alone, on a million and ten million vertices""";

    /** Games that Oink solves faster than this, in seconds, say more about noise than about solvers. */
    private static final double LEAST_SECONDS = 0.010;

    private static final int WARM_LIMIT_SECONDS = 2;
    private static final int REPEATS = 3;

    private final Oink oink;
    private final Path folder;

    private ParityBenchmark(Oink oink, Path folder) {
        this.oink = oink;
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length < 2
                || !List.of("warm", "process", "launch", "scale").contains(arguments[1])) {
            System.err.println(USAGE);
            System.exit(2);
        }
        List<String> rest = List.of(arguments).subList(2, arguments.length);
        Path folder = Files.createTempDirectory("agon-parity");
        ParityBenchmark benchmark = new ParityBenchmark(new Oink(arguments[0]), folder);
        try {
            switch (arguments[1]) {
                case "warm" ->
                    benchmark.warm(
                            rest.isEmpty()
                                    ? benchmark.generated()
                                    : rest.stream().map(Path::of).toList());
                case "process" -> benchmark.process();
                case "scale" -> benchmark.scale();
                default -> benchmark.launch();
            }
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private List<Path> generated() throws IOException {
        int n = 200_000;
        return List.of(
                write("bipartite-8", ParityFamilies.bipartite(n, 8)),
                write("bipartite-100", ParityFamilies.bipartite(n, 100)),
                write("bipartite-10000", ParityFamilies.bipartite(n / 4, 10_000)),
                write("sparse-4", ParityFamilies.random(n, 4, 3, n / 2)),
                write("sparse-1000", ParityFamilies.random(n, 1000, 3, n / 2)),
                write("dense-1000", ParityFamilies.random(n / 10, 1000, 100, n / 20)),
                write("local-10", ParityFamilies.random(n, 10, 4, 10)),
                write("local-1000", ParityFamilies.random(n / 4, 1000, 4, 10)));
    }

    private void warm(List<Path> files) throws IOException, InterruptedException {
        List<ParityGame> games = new ArrayList<>();
        for (Path file : files) {
            try (InputStream text = TextFiles.open(file)) {
                games.add(PgSolverFile.read(text, Budget.standard()).game());
            }
        }
        double slowest =
                games.stream().mapToDouble(ParityBenchmark::solve).max().orElseThrow();
        games.forEach(ParityBenchmark::solve);
        System.out.println("| Game | Vertices | Edges | Oink's best | Oink, ms | Agon, ms | Ratio |");
        System.out.println("|---|--:|--:|---|--:|--:|--:|");
        List<Double> ratios = new ArrayList<>();
        for (int i = 0; i < games.size(); i++) {
            Oink.Timing best = oink.best(files.get(i), Oink.SOLVERS, WARM_LIMIT_SECONDS, LEAST_SECONDS);
            double theirs = best.seconds();
            for (int run = 1; run < REPEATS && best.finished() && theirs >= LEAST_SECONDS; run++) {
                theirs = Math.min(
                        theirs,
                        oink.run(files.get(i), best.solver(), WARM_LIMIT_SECONDS)
                                .seconds());
            }
            if (theirs >= LEAST_SECONDS) {
                ParityGame game = games.get(i);
                double ours = IntStream.range(0, REPEATS)
                        .mapToDouble(run -> solve(game))
                        .min()
                        .orElseThrow();
                ratios.add(ours / theirs);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %,d | %,d | %s | %.1f | %.1f | %.2f |%n",
                        files.get(i).getFileName(),
                        game.vertexCount(),
                        game.edgeCount(),
                        best.label(),
                        1000 * theirs,
                        1000 * ours,
                        ours / theirs);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%nGeometric mean over the %d of %d games that take Oink 10 ms or more: %.2f.%n"
                        + "Agon's slowest game, before the JVM was warm: %.2f s.%n",
                ratios.size(),
                games.size(),
                Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN)),
                slowest);
    }

    private static double solve(ParityGame game) {
        long start = System.nanoTime();
        ParityCheck.verify(game, ParitySolver.solve(game, Budget.standard()), Budget.standard());
        return (System.nanoTime() - start) / 1e9;
    }

    /** Only the two solvers that lead on random games are tried, for ten seconds each. */
    private void process() throws IOException, InterruptedException {
        int vertices = 1_000_000;
        System.out.println("| Vertices | Priorities | Oink's best | Oink, s | Agon, s | Ratio | Oink, MB | Agon, MB |");
        System.out.println("|--:|--:|---|--:|--:|--:|--:|--:|");
        for (int priorities : new int[] {8, 10_000}) {
            Path game = write("bipartite", ParityFamilies.bipartite(vertices, priorities));
            MeasuredRun ours = agon(game, REPEATS);
            Oink.Timing best = oink.best(game, Oink.SOLVERS.subList(0, 2), 10, 0);
            MeasuredRun theirs = best.process();
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %,d | %s | %.2f | %.2f | %.2f | %.0f | %.0f |%n",
                    vertices,
                    priorities,
                    best.label(),
                    theirs.seconds(),
                    ours.seconds(),
                    ours.seconds() / theirs.seconds(),
                    theirs.megabytes(),
                    ours.megabytes());
            if (!best.finished()) {
                System.out.printf(
                        Locale.ROOT, "(Before it began to verify, Oink had solved for %.2f s.)%n", best.solving());
            }
        }
    }

    private void scale() throws IOException, InterruptedException {
        for (int priorities : new int[] {8, 10_000}) {
            MeasuredRun small = agon(write("bipartite", ParityFamilies.bipartite(1_000_000, priorities)), 1);
            MeasuredRun large = agon(write("bipartite", ParityFamilies.bipartite(10_000_000, priorities)), 1);
            System.out.printf(
                    Locale.ROOT,
                    "%,d priorities: ten million vertices take %.1f s in %.0f MB, %.1f times the time of one million.%n",
                    priorities,
                    large.seconds(),
                    large.megabytes(),
                    large.seconds() / small.seconds());
        }
    }

    private void launch() throws IOException, InterruptedException {
        Path game = write("tiny", ParityFamilies.bipartite(10, 4));
        System.out.printf(
                Locale.ROOT,
                "Ten vertices, from launch to exit: Agon %.3f s, Oink %.3f s.%n",
                agon(game, 11).seconds(),
                oink.run(game, "zlk", 1).process().seconds());
    }

    /** The median of that many runs. */
    private static MeasuredRun agon(Path game, int repeats) throws IOException, InterruptedException {
        List<MeasuredRun> runs = new ArrayList<>();
        for (int i = 0; i < repeats; i++) {
            MeasuredRun run = MeasuredRun.of(Checkout.agon("solve", "--summary", game.toString()));
            if (run.status() != 0 || !run.output().contains("Verified")) {
                throw new IOException("Agon failed on " + game + ":\n" + run.output());
            }
            runs.add(run);
        }
        runs.sort(Comparator.comparingDouble(MeasuredRun::seconds));
        return runs.get(repeats / 2);
    }

    private Path write(String name, ParityGame game) throws IOException {
        Path file = folder.resolve(name + ".pg");
        try (Writer out = Files.newBufferedWriter(file)) {
            PgSolverFile.write(game, OptionalInt.empty(), vertex -> "", out);
        }
        return file;
    }
}
