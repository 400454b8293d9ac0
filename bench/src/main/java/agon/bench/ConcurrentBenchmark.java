package agon.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds, solves and verifies ever larger games with simultaneous moves or signals, until one takes over 10 s. */
public final class ConcurrentBenchmark {
    private static final double LIMIT_SECONDS = 10;
    private static final Pattern SIZE = Pattern.compile("Verified\\. ([\\d,]+) vertices, ([\\d,]+) edges");

    private record Series(String file, String game, String constant, List<Integer> sizes) {}

    private static final List<Series> ALL = List.of(
            new Series("bench/models/pursuit.game", "Chase", "N", List.of(50, 100, 200, 300, 400)),
            new Series("examples/signals/kuhn-poker.game", "Kuhn", "CARDS", List.of(100, 200, 300, 400)),
            new Series("examples/signals/corridor.game", "Charge", "LENGTH", List.of(50, 75, 100, 125, 150)));

    private ConcurrentBenchmark() {}

    /** The arguments are the games to run; without any, all. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println(
                "| Game | Size | Vertices | Edges | Seconds | Processor seconds | Peak MB |\n|---|--:|--:|--:|--:|--:|--:|");
        for (Series series : ALL) {
            boolean wanted = arguments.length == 0 || List.of(arguments).contains(series.game);
            for (int i = 0; wanted && i < series.sizes.size(); i++) {
                wanted = run(series, series.constant + "=" + series.sizes.get(i)) <= LIMIT_SECONDS;
            }
        }
    }

    private static double run(Series series, String size) throws IOException, InterruptedException {
        String model = Checkout.ROOT.resolve(series.file).toString();
        MeasuredRun run =
                MeasuredRun.of(Checkout.agon("solve", model, "--summary", "--game", series.game, "--const", size));
        Matcher verified = SIZE.matcher(run.output());
        if (run.status() != 0 || !verified.find() || run.output().contains("did not meet")) {
            throw new IllegalStateException(run.output());
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %.1f | %.1f | %,.0f |%n",
                series.game,
                size,
                verified.group(1),
                verified.group(2),
                run.seconds(),
                run.cpuSeconds(),
                run.megabytes());
        return run.seconds();
    }
}
