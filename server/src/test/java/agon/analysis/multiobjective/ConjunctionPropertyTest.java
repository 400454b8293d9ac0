package agon.analysis.multiobjective;

import static org.assertj.core.api.Assertions.assertThat;

import agon.analysis.multiobjective.SmallGame.Edge;
import agon.cli.Run;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * The oracle tries each positional strategy of Adam's, and decides what is left from its simple cycles. Whether cycles can be
 * mixed to meet the bounds is decided by Farkas' lemma, with Fourier and Motzkin's elimination.
 */
class ConjunctionPropertyTest {
    /** The bound is in halves. */
    private record Bound(int number, String payoff, String comparison, int halves) {
        boolean isLower() {
            return comparison.startsWith(">");
        }

        boolean isStrict() {
            return comparison.length() == 1 && !payoff.equals("energy");
        }

        boolean isSupremum() {
            return !payoff.equals("energy") && payoff.equals("meanpayoffsup") == isLower();
        }

        long surplus(List<Edge> cycle) {
            long sum = cycle.stream()
                    .mapToLong(edge -> 2L * edge.weights().get(number) - halves)
                    .sum();
            return isLower() || payoff.equals("energy") ? sum : -sum;
        }

        @Override
        public String toString() {
            return payoff + "(w" + number + ") " + comparison
                    + (payoff.equals("energy") ? " infinity" : " " + halves + "/2");
        }
    }

    /** Says that the sum of the factors times the unknowns is at most 0, or below it. */
    private record Row(List<Long> factors, boolean isStrict) {}

    private static boolean isSolvable(List<Row> system, int unknowns) {
        Set<Row> rows = new HashSet<>(system);
        IntStream.range(0, unknowns)
                .forEach(i -> rows.add(new Row(
                        IntStream.range(0, unknowns)
                                .mapToObj(j -> i == j ? -1L : 0L)
                                .toList(),
                        false)));
        for (int i = 0; i < unknowns; i++) {
            int x = i;
            List<Row> above =
                    rows.stream().filter(row -> row.factors.get(x) > 0).toList();
            List<Row> below =
                    rows.stream().filter(row -> row.factors.get(x) < 0).toList();
            rows.removeIf(row -> row.factors.get(x) != 0);
            above.forEach(a -> below.forEach(b -> rows.add(new Row(
                    IntStream.range(0, unknowns)
                            .mapToObj(j -> b.factors.get(j) * a.factors.get(x) - a.factors.get(j) * b.factors.get(x))
                            .toList(),
                    a.isStrict || b.isStrict))));
        }
        return rows.stream().noneMatch(Row::isStrict);
    }

    private static Row row(List<Edge> cycle, List<Bound> bounds, boolean isStrict) {
        return new Row(bounds.stream().map(bound -> bound.surplus(cycle)).toList(), isStrict);
    }

    private static boolean isSpoilt(List<List<Edge>> cycles, List<Bound> bounds, Row further) {
        return isSolvable(
                Stream.concat(cycles.stream().map(cycle -> row(cycle, bounds, false)), Stream.of(further))
                        .toList(),
                bounds.size());
    }

    private static boolean canMix(List<List<Edge>> cycles, List<Bound> bounds) {
        return !isSolvable(
                        cycles.stream().map(cycle -> row(cycle, bounds, true)).toList(), bounds.size())
                && !isSpoilt(
                        cycles,
                        bounds,
                        new Row(
                                bounds.stream()
                                        .map(bound -> bound.isStrict() ? -1L : 0L)
                                        .toList(),
                                true));
    }

    private static boolean winsUnlimited(List<List<Edge>> cycles, List<Bound> bounds) {
        return canMix(
                        cycles,
                        bounds.stream().filter(bound -> !bound.isSupremum()).toList())
                && IntStream.range(0, bounds.size())
                        .allMatch(one -> canMix(
                                cycles,
                                IntStream.range(0, bounds.size())
                                        .filter(i -> i == one || !bounds.get(i).isSupremum())
                                        .mapToObj(bounds::get)
                                        .toList()));
    }

    /** With finite memory the cycles that are mixed must hang together. */
    private static boolean winsFinitely(List<List<Edge>> cycles, List<Bound> bounds) {
        List<List<Edge>> usable = cycles.stream()
                .filter(cycle -> !isSpoilt(cycles, bounds, row(cycle, bounds, true)))
                .toList();
        Collection<List<List<Edge>>> parts = SmallGame.components(usable);
        return usable.size() == cycles.size() && parts.size() == 1
                ? canMix(cycles, bounds)
                : parts.stream().anyMatch(part -> winsFinitely(part, bounds));
    }

    private static boolean wins(List<Edge> left, int start, List<Bound> bounds, boolean finitely) {
        Collection<List<List<Edge>>> components = SmallGame.cycles(start, left).stream()
                .collect(Collectors.groupingBy(
                        cycle -> SmallGame.reachable(cycle.get(0).from(), left)))
                .values();
        return components.stream()
                .anyMatch(cycles -> finitely ? winsFinitely(cycles, bounds) : winsUnlimited(cycles, bounds));
    }

    private static boolean wins(SmallGame game, int start, List<Bound> bounds, boolean finitely) {
        return game.strategies(false, edge -> true).stream().allMatch(left -> wins(left, start, bounds, finitely));
    }

    private static Bound bound(Random random, int number, boolean mayBeEnergy) {
        return mayBeEnergy && random.nextBoolean()
                ? new Bound(number, "energy", "<", 0)
                : new Bound(
                        number,
                        random.nextInt(3) == 0 ? "meanpayoffsup" : "meanpayoff",
                        List.of(">=", ">=", ">=", ">=", ">", ">", "<=", "<").get(random.nextInt(8)),
                        List.of(0, 0, 0, -1, 1).get(random.nextInt(5)));
    }

    @Property(seed = "14", tries = 400)
    void winnersMemoryAndAdamsStrategyAgreeWithTheCycles(@ForAll long seed) {
        Random random = new Random(seed);
        SmallGame game = SmallGame.random(random, 4);
        boolean finitely = random.nextBoolean();
        List<Bound> bounds = IntStream.range(0, 2 + random.nextInt(2))
                .mapToObj(number -> bound(random, number, finitely))
                .toList();
        String source = game.source() + "game G = A with "
                + bounds.stream().map(Bound::toString).collect(Collectors.joining(" and "))
                + (finitely ? " using finite memory" : "");

        Run run = Run.withInput(source, "solve", "--json", "--strategy", "-");

        assertThat(run.status()).as(source + run.out()).isZero();
        Map<String, Integer> moves = new HashMap<>();
        run.firstGame()
                .getAsJsonObject("strategies")
                .getAsJsonObject("adam")
                .getAsJsonArray("moves")
                .forEach(move -> moves.put(
                        move.getAsJsonObject().get("vertex").getAsString(),
                        move.getAsJsonObject().get("edge").getAsInt()));
        List<Edge> underAdam = IntStream.range(0, game.size())
                .boxed()
                .flatMap(v -> moves.containsKey("v" + v)
                        ? Stream.of(game.edges().get(v).get(moves.get("v" + v)))
                        : game.edges().get(v).stream())
                .toList();
        for (int v = 0; v < game.size(); v++) {
            JsonObject result = run.firstGame().getAsJsonArray("results").get(v).getAsJsonObject();
            boolean won = wins(game, v, bounds, finitely);
            assertThat(result.get("winner").getAsString()).as(source).isEqualTo(won ? "eve" : "adam");
            assertThat(wins(underAdam, v, bounds, finitely)).as(source).isEqualTo(won);
            if (won) {
                assertThat(result.get("needsInfiniteMemory").getAsBoolean())
                        .as(source)
                        .isEqualTo(!wins(game, v, bounds, true));
            }
        }
    }

    /** The oracle caps the sums well above what these arenas can need. */
    @Property(seed = "15", tries = 80)
    void givenCreditsAgreeWithTheGameOnSums(@ForAll long seed) {
        Random random = new Random(seed);
        SmallGame game = SmallGame.random(random, 3);
        int cap = 30;
        boolean[][][] lost = new boolean[game.size()][cap + 1][cap + 1];
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = 0; i < game.size() * (cap + 1) * (cap + 1); i++) {
                int v = i % game.size();
                int x = i / game.size() % (cap + 1);
                int y = i / game.size() / (cap + 1);
                Predicate<Edge> loses = e -> x + e.weights().get(0) < 0
                        || y + e.weights().get(1) < 0
                        || lost[e.to()][Math.min(cap, x + e.weights().get(0))][
                                Math.min(cap, y + e.weights().get(1))];
                if (!lost[v][x][y]
                        && (game.isEves().get(v)
                                ? game.edges().get(v).stream().allMatch(loses)
                                : game.edges().get(v).stream().anyMatch(loses))) {
                    lost[v][x][y] = true;
                    changed = true;
                }
            }
        }
        int x = random.nextInt(4);
        int y = random.nextInt(4);
        String claims = IntStream.range(0, game.size())
                .mapToObj(v -> " expect G: " + (lost[v][x][y] ? "adam" : "eve") + " wins v" + v)
                .collect(Collectors.joining());
        String source =
                game.source() + "game G = A with energy(w0) <= " + x + " + 1/2 and energy(w1) < " + (y + 1) + claims;

        assertThat(Run.withInput(source, "check", "-").status()).as(source).isZero();
    }
}
