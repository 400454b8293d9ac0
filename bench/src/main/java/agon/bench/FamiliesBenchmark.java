package agon.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Builds, solves and verifies a large family with {@code ./agon solve}. The arguments are the sizes. */
public final class FamiliesBenchmark {
    private static final int RUNS = 3;

    private FamiliesBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String model = Checkout.ROOT.resolve("bench/models/scattered.game").toString();
        System.out.println(
                "| Vertices | Edges | Seconds | Peak MB | Seconds per million vertices |\n|--:|--:|--:|--:|--:|");
        for (String size : arguments.length == 0 ? List.of("1000000", "10000000") : List.of(arguments)) {
            List<MeasuredRun> runs = new ArrayList<>();
            while (runs.size() < RUNS) {
                MeasuredRun run = MeasuredRun.of(Checkout.agon("solve", model, "--summary", "--const", "N=" + size));
                if (run.status() != 0 || !run.output().contains("Verified")) {
                    throw new IllegalStateException(run.output());
                }
                runs.add(run);
            }
            runs.sort(Comparator.comparingDouble(MeasuredRun::seconds));
            MeasuredRun median = runs.get(RUNS / 2);
            long n = Long.parseLong(size);
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %,d | %.1f | %,.0f | %.1f |%n",
                    n,
                    5 * n,
                    median.seconds(),
                    median.megabytes(),
                    median.seconds() * 1e6 / n);
        }
    }
}
