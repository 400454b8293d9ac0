package agon.bench;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.memory.LeastMemory;
import agon.solver.memory.ObjectiveMemory;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolver;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The least memory of random games of 50 vertices, and the analysis of large objectives. The argument is the games per row. */
public final class MemoryBenchmark {
    private static final int VERTICES = 50;
    private static final int SECONDS_PER_GAME = 10;

    private MemoryBenchmark() {}

    public static void main(String[] arguments) {
        int games = arguments.length == 0 ? 200 : Integer.parseInt(arguments[0]);
        System.out.println(
                "| Objective | Need 1 | 2 | 3 or more | Not settled | Smaller than the solver's | Mean s | Slowest s |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        games("3 colours recur, behind a bottleneck", all(3, Objective::inf), MemoryBenchmark::bottleneck, games / 10);
        games(
                "3 colours are seen, behind a bottleneck",
                all(3, Objective::reach),
                MemoryBenchmark::bottleneck,
                games / 10);
        games("3 colours recur", all(3, Objective::inf), 3, games);
        games("5 colours recur", all(5, Objective::inf), 5, games);
        games("3 Streett pairs", streett(3), 6, games);
        games("3 colours are seen", all(3, Objective::reach), 3, games);
        games("one of 4 is never seen", Objective.not(all(4, Objective::reach)), 4, games);

        System.out.println("\n| Objective | Eve's memory | Seconds |\n|---|--:|--:|");
        Objective safe = Objective.avoid(ColourFormula.colour(100));
        objective("40 colours recur", all(40, Objective::inf));
        objective("40 colours are seen", all(40, Objective::reach));
        objective("10 Streett pairs, and a colour is avoided", Objective.and(streett(10), safe));
        objective("10 Rabin pairs, or a colour is avoided", Objective.or(Objective.not(streett(10)), safe));
    }

    private static void games(String name, Objective objective, int colours, int games) {
        games(name, objective, (random, game) -> arena(random, colours, game), games);
    }

    private static void games(String name, Objective objective, BiFunction<Random, Integer, Arena> arenas, int games) {
        int[] needing = new int[4];
        int smaller = 0;
        double total = 0;
        double slowest = 0;
        Random random = new Random(1);
        for (int game = 0; game < games; game++) {
            Arena arena = arenas.apply(random, game);
            Strategy solvers = RegularSolver.solve(arena, objective, Budget.standard())
                    .solution()
                    .strategy(Player.EVE);
            double start = processorSeconds();
            // The limit is on processor time, which a busy machine does not change.
            Budget budget = Budget.standard().withProgress(activity -> {
                if (processorSeconds() - start > SECONDS_PER_GAME) {
                    throw new NotSolvedException(NotSolvedException.Kind.TIME_LIMIT, "out of time");
                }
            });
            LeastMemory least = LeastMemory.of(arena, objective, Player.EVE, solvers, budget);
            double seconds = processorSeconds() - start;
            needing[least.isExact() ? Math.min(3, least.upper()) : 0]++;
            smaller += least.upper() < solvers.memorySize() ? 1 : 0;
            total += seconds;
            slowest = Math.max(slowest, seconds);
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %d | %d | %d | %.3f | %.1f |%n",
                name,
                needing[1],
                needing[2],
                needing[3],
                needing[0],
                smaller,
                total / games,
                slowest);
    }

    /** The games cycle through degrees, shares of coloured edges, and shares of Eve's vertices. */
    private static Arena arena(Random random, int colours, int game) {
        int leastDegree = 1 + game % 2;
        double coloured = List.of(0.3, 0.6, 1.0).get(game % 3);
        double eves = game % 5 < 2 ? 0.5 : 0.7;
        Arena.Builder builder = Arena.builder();
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            builder.vertex(random.nextDouble() < eves ? Player.EVE : Player.ADAM);
            for (int degree = random.nextInt(leastDegree, 4); degree > 0; degree--) {
                builder.edge(
                        random.nextInt(VERTICES),
                        random.nextDouble() < coloured ? Label.ofColours(random.nextInt(colours)) : Label.EMPTY);
            }
        }
        return builder.build();
    }

    /** Each colour ends a random region of its own and leads to vertex 0, which has one edge. No vertex shows the need. */
    private static Arena bottleneck(Random random, int game) {
        int hall = 11;
        int size = (VERTICES - hall) / 3;
        Arena.Builder builder = Arena.builder().vertex(Player.EVE).edge(1);
        for (int vertex = 1; vertex < hall; vertex++) {
            builder.vertex(Player.EVE).edge(vertex + 1);
            builder.edge(vertex >= hall - 3 ? hall + size * (vertex % 3) : random.nextInt(vertex + 1, hall));
        }
        for (int vertex = hall; vertex < VERTICES; vertex++) {
            int colour = (vertex - hall) / size;
            int end = hall + (colour + 1) * size;
            boolean adams = game % 2 == 1 && random.nextDouble() < 0.4;
            builder.vertex(adams ? Player.ADAM : Player.EVE);
            if (vertex == end - 1) {
                builder.edge(0, Label.ofColours(colour));
                continue;
            }
            builder.edge(vertex + 1).edge(random.nextInt(vertex + 1, end));
            if (!adams) {
                builder.edge(random.nextBoolean() ? random.nextInt(end - size, end) : random.nextInt(hall));
            }
        }
        return builder.build();
    }

    private static void objective(String name, Objective objective) {
        double start = processorSeconds();
        ObjectiveMemory memory = ObjectiveMemory.of(objective, Budget.standard());
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.2f |%n",
                name,
                memory.memory(Player.EVE).upper(),
                processorSeconds() - start);
    }

    private static Objective all(int colours, Function<ColourFormula, Objective> term) {
        return new Objective.And(IntStream.range(0, colours)
                .mapToObj(ColourFormula::colour)
                .map(term)
                .toList());
    }

    private static Objective streett(int pairs) {
        return Objective.streett(IntStream.range(0, pairs)
                .mapToObj(i -> new Objective.Pair(ColourFormula.colour(2 * i), ColourFormula.colour(2 * i + 1)))
                .toList());
    }

    private static double processorSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
