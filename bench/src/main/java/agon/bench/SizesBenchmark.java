package agon.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * For each model in {@code bench/models}, the largest {@code N} at which the whole of {@code ./agon solve} takes at most
 * 10 s. Arguments pick models by name.
 */
public final class SizesBenchmark {
    private static final int SECONDS = 10;
    private static final Pattern SCALE = Pattern.compile("(?m)^const N = (\\d+)");

    private SizesBenchmark() {}

    public static void main(String[] names) throws IOException, InterruptedException {
        List<Path> models;
        try (Stream<Path> files = Files.list(Checkout.ROOT.resolve("bench/models"))) {
            models = files.filter(file -> file.toString().endsWith(".game")
                            && (names.length == 0 || List.of(names).contains(name(file))))
                    .sorted()
                    .toList();
        }
        System.out.println("| Model | N | Seconds | Peak MB | Fails at |\n|---|--:|--:|--:|--:|");
        for (Path model : models) {
            Matcher written = SCALE.matcher(Files.readString(model));
            if (written.find()) {
                search(model, Long.parseLong(written.group(1)));
            }
        }
    }

    private static String name(Path model) {
        return model.getFileName().toString().replace(".game", "");
    }

    /** Doubles the model's own N until that fails, then halves the gap until it is within an eighth. */
    private static void search(Path model, long start) throws IOException, InterruptedException {
        long solved = 0;
        long failed = Long.MAX_VALUE;
        MeasuredRun best = new MeasuredRun(0, "", 0, 0, 0);
        for (long n = start;
                failed - solved > Math.max(1, solved / 8);
                n = failed == Long.MAX_VALUE ? 2 * n : (solved + failed) / 2) {
            MeasuredRun run = MeasuredRun.of(Checkout.agon(
                    "solve", model.toString(), "--summary", "--const", "N=" + n, "--timeout", String.valueOf(SECONDS)));
            if (run.status() != 0 && run.status() != 3) {
                throw new IOException(name(model) + " fails with N = " + n + ": " + run.output());
            } else if (run.status() == 0 && run.seconds() <= SECONDS) {
                solved = n;
                best = run;
            } else {
                failed = n;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.1f | %,.0f | %,d |%n",
                name(model),
                solved,
                best.seconds(),
                best.megabytes(),
                failed);
    }
}
