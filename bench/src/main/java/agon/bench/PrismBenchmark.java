package agon.bench;

import agon.solver.core.Rational;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs {@code ./agon} and the explicit engine of PRISM-games on the same models, each as a whole process. The arguments
 * are PRISM-games' launcher, a folder under which the models lie, and optionally the names of some of them.
 */
public final class PrismBenchmark {
    /** The reference is the published value, or for the last two that of iterating to 1e-12. */
    private record Case(String file, String constants, String property, double reference) {}

    private static final List<Case> CASES = List.of(
            new Case("consensus.4.prism", "K=4", "Pmax=? [ F \"finished\"&!\"agree\" ]", 0.156073063988),
            new Case("wlan.4.prism", "COL=0", "R{\"time\"}max=? [ F s1=12 & s2=12 ]", 3883.49784743),
            new Case("csma.4-2.prism", "", "Pmax=? [ !\"collision_max_backoff\" U \"all_delivered\" ]", 0.776460149313),
            new Case("dice.prism", "N=50", "<<P1>> Pmax=? [ F \"p1win\" ]", 0.5353067693),
            new Case("investors2.prism", "vmax=10", "<<investor1>> Pmax=? [ F (\"done1\"&v>5) ]", 0.480298005));

    private static final Pattern RESULT = Pattern.compile("(?m)^Result: (\\S+)");

    private PrismBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length < 2) {
            System.err.println("usage: bench/run Prism PRISM_LAUNCHER MODEL_FOLDER [MODEL...]");
            System.exit(2);
        }
        List<String> wanted = List.of(arguments).subList(2, arguments.length);
        System.out.println(
                "| Model | States | Agon CPU s | PRISM CPU s | Ratio | Agon MB | PRISM MB | Ratio | Agon's width | PRISM's error |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
        for (Case each : CASES) {
            if (wanted.isEmpty() || wanted.stream().anyMatch(each.file()::startsWith)) {
                compare(each, arguments[0], find(Path.of(arguments[1]), each.file()));
            }
        }
    }

    private static String find(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.endsWith(name))
                    .findFirst()
                    .orElseThrow(() -> new IOException("there is no " + name + " under " + folder))
                    .toString();
        }
    }

    private static void compare(Case each, String launcher, String model) throws IOException, InterruptedException {
        List<String> ours = Checkout.agon("solve", model, "--json", "--property", each.property());
        List<String> theirs =
                new ArrayList<>(List.of(launcher, model, "-explicit", "-javamaxmem", "8g", "-pf", each.property()));
        if (!each.constants().isEmpty()) {
            ours.addAll(List.of("--const", each.constants()));
            theirs.addAll(List.of("-const", each.constants()));
        }
        MeasuredRun agon = MeasuredRun.of(ours);
        MeasuredRun prism = MeasuredRun.of(theirs);
        Matcher printed = RESULT.matcher(prism.output());
        if (agon.status() != 0 || !printed.find()) {
            throw new IllegalStateException(agon.output() + prism.output());
        }
        JsonObject game = JsonParser.parseString(agon.output())
                .getAsJsonObject()
                .getAsJsonArray("games")
                .get(0)
                .getAsJsonObject();
        JsonObject initial = game.getAsJsonObject("initial");
        double lower = Rational.parse(
                        initial.get(initial.has("value") ? "value" : "lower").getAsString())
                .doubleValue();
        double upper = Rational.parse(
                        initial.get(initial.has("value") ? "value" : "upper").getAsString())
                .doubleValue();
        double reference = each.reference();
        if (!game.get("verified").getAsBoolean() || reference < lower * (1 - 1e-9) || reference > upper * (1 + 1e-9)) {
            throw new IllegalStateException("the answer misses " + reference + ": " + agon.output());
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.1f | %.1f | %.1f | %,.0f | %,.0f | %.1f | %.0e | %.0e |%n",
                each.file().replace(".prism", ""),
                game.get("vertices").getAsInt(),
                agon.cpuSeconds(),
                prism.cpuSeconds(),
                prism.cpuSeconds() / agon.cpuSeconds(),
                agon.megabytes(),
                prism.megabytes(),
                prism.megabytes() / agon.megabytes(),
                (upper - lower) / reference,
                Math.abs(Double.parseDouble(printed.group(1)) - reference) / reference);
    }
}
