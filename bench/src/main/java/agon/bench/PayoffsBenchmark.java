package agon.bench;

import agon.solver.check.PayoffCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.format.TextFiles;
import agon.solver.format.WeightedFile;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.PayoffGame;
import agon.solver.payoff.PayoffSolution;
import agon.solver.payoff.PayoffSolver;
import agon.solver.regular.ColourFormula;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Games with payoffs, beside the book's plain value iteration.
 *
 * <p>{@code bench/run Payoffs corpus FOLDER}, {@code random VERTICES [SHAPE]}, {@code weights} or {@code kinds}.
 */
public final class PayoffsBenchmark {
    private static final Payoff ENERGY = Payoff.of(Payoff.Kind.ENERGY);
    private static final Payoff MEAN = Payoff.of(Payoff.Kind.MEAN_PAYOFF);
    private static final int HEAVIEST = 10_000;
    private static final double BASELINE_SECONDS = 60;

    private enum Shape {
        /** Random owners, 2 to 5 edges each, weights from −W to W. */
        MIXED,
        /** The players take turns, with 2 edges each. The values are near 0, which is the hard case. */
        ALTERNATING,
        /** Like that with weights from −W/2 to W, so that Eve survives everywhere: the baseline's best case. */
        FAVOURABLE
    }

    private record Timed(PayoffSolution solution, double solving, double checking) {}

    private PayoffsBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> words = List.of(arguments);
        switch (words.isEmpty() ? "" : words.get(0) + words.size()) {
            case "corpus2" -> corpus(Path.of(words.get(1)));
            case "random2" -> random(Integer.parseInt(words.get(1)), List.of(Shape.values()));
            case "random3" ->
                random(
                        Integer.parseInt(words.get(1)),
                        List.of(Shape.valueOf(words.get(2).toUpperCase(Locale.ROOT))));
            case "weights1" -> weights();
            case "kinds1" -> kinds();
            default -> System.err.println("usage: Payoffs corpus FOLDER | random VERTICES [SHAPE] | weights | kinds");
        }
    }

    private static void corpus(Path folder) throws IOException, InterruptedException {
        warmUp();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                try (InputStream text = TextFiles.open(file)) {
                    compare(
                            String.valueOf(file.getFileName()),
                            WeightedFile.readEgSolver(text, Budget.standard()).arena());
                }
                for (String objective : List.of("energy", "meanpayoff")) {
                    MeasuredRun run = MeasuredRun.of(
                            Checkout.agon("solve", "--summary", "--objective", objective, file.toString()));
                    print("  %-10s whole command %.2f s, exit status %d", objective, run.seconds(), run.status());
                }
            }
        }
    }

    private static void random(int vertices, List<Shape> shapes) {
        warmUp();
        for (Shape shape : shapes) {
            compare(shape.name().toLowerCase(Locale.ROOT), arena(shape, vertices, Label::ofNumber));
        }
    }

    /** The noise keeps the weights from having a common factor, which would simply be divided out. */
    private static void weights() {
        warmUp();
        for (String scale : List.of("1", "10^9", "10^9 with noise", "10^30 with noise")) {
            BigInteger factor = BigInteger.TEN.pow(scale.equals("1") ? 0 : scale.contains("30") ? 30 : 9);
            Random noise = new Random(2);
            Arena arena = arena(Shape.ALTERNATING, 100_000, weight -> {
                BigInteger scaled = factor.multiply(BigInteger.valueOf(weight))
                        .add(BigInteger.valueOf(scale.endsWith("noise") ? noise.nextInt(1000) : 0));
                return Label.EMPTY.withNumber(Label.BARE_NUMBER, Rational.of(scaled));
            });
            print(
                    "weights times %-17s energy %.2f s, mean payoff %.2f s",
                    scale,
                    time(new PayoffGame(arena, ENERGY)).solving(),
                    time(new PayoffGame(arena, MEAN)).solving());
        }
    }

    private static void kinds() {
        warmUp();
        Arena arena = arena(Shape.MIXED, 100_000, Label::ofNumber);
        BitSet targets = new BitSet();
        targets.set(0, arena.vertexCount() / 5);
        for (Payoff payoff : List.of(
                Payoff.of(Payoff.Kind.HIGHEST),
                Payoff.of(Payoff.Kind.LIMSUP),
                Payoff.of(Payoff.Kind.TOTAL_PAYOFF),
                Payoff.shortestPath(ColourFormula.constant(false)),
                Payoff.discounted(Rational.of(9, 10)))) {
            Timed timed = time(new PayoffGame(arena, payoff, targets));
            print("%-28s solve %.2f s, check %.2f s", payoff, timed.solving(), timed.checking());
        }
    }

    private static void compare(String name, Arena arena) {
        print("%s: %,d vertices, %,d edges", name, arena.vertexCount(), arena.edgeCount());
        PlainValueIteration baseline = new PlainValueIteration(arena);
        Timed energy = time(new PayoffGame(arena, ENERGY));
        print(
                "  energy     solve %.3f s, check %.3f s; %s",
                energy.solving(), energy.checking(), energyBaseline(baseline, energy));
        Timed mean = time(new PayoffGame(arena, MEAN));
        print(
                "  meanpayoff solve %.3f s, check %.3f s; baseline %.0e s by extrapolation",
                mean.solving(), mean.checking(), baseline.secondsForMeanPayoffs());
    }

    /** A step raises no credit by more than W, so it takes over n steps to find an infinite one. */
    private static String energyBaseline(PlainValueIteration baseline, Timed agon) {
        List<Value> values = agon.solution().values();
        double least = values.contains(Value.INFINITY) ? values.size() * baseline.secondsPerStep() : 0;
        if (least > BASELINE_SECONDS) {
            return format("baseline over %.0f s by extrapolation, ratio over %.0f", least, least / agon.solving());
        }
        long start = System.nanoTime();
        Optional<long[]> credits = baseline.credits(BASELINE_SECONDS);
        double seconds = (System.nanoTime() - start) / 1e9;
        credits.ifPresent(known -> requireEqual(known, agon.solution()));
        String over = credits.isPresent() ? "" : "over ";
        return format("baseline %s%.3f s, ratio %s%.1f", over, seconds, over, seconds / agon.solving());
    }

    private static void requireEqual(long[] credits, PayoffSolution solution) {
        for (int vertex = 0; vertex < credits.length; vertex++) {
            Value credit = credits[vertex] == PlainValueIteration.INFINITE ? Value.INFINITY : Value.of(credits[vertex]);
            if (!credit.equals(solution.value(vertex))) {
                throw new IllegalStateException("the baseline disagrees at vertex " + vertex);
            }
        }
    }

    private static Timed time(PayoffGame game) {
        long start = System.nanoTime();
        PayoffSolution solution = PayoffSolver.solve(game, Budget.standard());
        long solved = System.nanoTime();
        PayoffCheck.verify(game, solution, Budget.standard());
        return new Timed(solution, (solved - start) / 1e9, (System.nanoTime() - solved) / 1e9);
    }

    /** So that both sides run compiled code. */
    private static void warmUp() {
        for (Shape shape : Shape.values()) {
            Arena arena = arena(shape, 20_000, Label::ofNumber);
            time(new PayoffGame(arena, ENERGY));
            time(new PayoffGame(arena, MEAN));
            new PlainValueIteration(arena).credits(0.1);
        }
    }

    private static Arena arena(Shape shape, int vertices, IntFunction<Label> labelOfWeight) {
        Random random = new Random(1);
        Arena.Builder arena = Arena.builder();
        int lightest = shape == Shape.FAVOURABLE ? -HEAVIEST / 2 : -HEAVIEST;
        for (int vertex = 0; vertex < vertices; vertex++) {
            boolean mixed = shape == Shape.MIXED;
            arena.vertex((mixed ? random.nextBoolean() : vertex % 2 == 0) ? Player.EVE : Player.ADAM);
            for (int degree = mixed ? random.nextInt(2, 6) : 2; degree > 0; degree--) {
                int target = mixed ? random.nextInt(vertices) : 2 * random.nextInt(vertices / 2) + 1 - vertex % 2;
                arena.edge(target, labelOfWeight.apply(random.nextInt(lightest, HEAVIEST + 1)));
            }
        }
        return arena.build();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(format(format, values));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
