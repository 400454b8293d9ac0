package agon.analysis.multiobjective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import agon.analysis.multiobjective.SmallGame.Edge;
import agon.cli.Run;
import agon.solver.core.Rational;
import com.google.gson.JsonObject;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The oracle tries every set of vertices as a winning end component, and iterates expectations in floating point. */
class BeyondWorstCasePropertyTest {
    private static final int ROUNDS = 4000;

    private static int weight(Edge edge) {
        return edge.weights().get(2);
    }

    private static boolean isSecure(SmallGame game, int start, Predicate<Edge> allowed) {
        return game.strategies(true, allowed).stream()
                .anyMatch(left -> SmallGame.cycles(start, left).stream()
                        .allMatch(cycle -> cycle.stream()
                                        .mapToInt(BeyondWorstCasePropertyTest::weight)
                                        .sum()
                                > 0));
    }

    private static double step(SmallGame game, int v, Set<Integer> inside, ToDoubleFunction<Edge> worth) {
        List<Edge> edges = game.edges().get(v);
        return game.isEves().get(v)
                ? edges.stream()
                        .filter(edge -> inside.contains(edge.to()))
                        .mapToDouble(worth)
                        .max()
                        .orElseThrow()
                : edges.stream()
                                .mapToDouble(edge -> edge.odds() * worth.applyAsDouble(edge))
                                .sum()
                        / edges.stream().mapToInt(Edge::odds).sum();
    }

    /** Half of each step stays put, so that the increments converge. */
    private static double gain(SmallGame game, Set<Integer> component) {
        double[] total = new double[game.size()];
        double gain = 0;
        for (int round = 0; round < ROUNDS; round++) {
            double[] old = total.clone();
            for (int v : component) {
                total[v] = (old[v] + step(game, v, component, edge -> weight(edge) + old[edge.to()])) / 2;
                gain = 2 * (total[v] - old[v]);
            }
        }
        return gain;
    }

    private static double[] suprema(SmallGame game) {
        Set<Integer> secure = IntStream.range(0, game.size())
                .filter(v -> isSecure(game, v, edge -> true))
                .boxed()
                .collect(Collectors.toSet());
        double[] best = new double[game.size()];
        for (int bits = 1; bits < 1 << game.size(); bits++) {
            Set<Integer> set =
                    BitSet.valueOf(new long[] {bits}).stream().boxed().collect(Collectors.toSet());
            Predicate<Edge> stays = edge -> set.contains(edge.from())
                    && (game.isEves().get(edge.from()) ? set.contains(edge.to()) : edge.odds() > 0);
            List<Edge> graph =
                    game.edges().stream().flatMap(List::stream).filter(stays).toList();
            if (secure.containsAll(set)
                    && !graph.isEmpty()
                    && set.stream()
                            .allMatch(v -> SmallGame.reachable(v, graph).equals(set) && isSecure(game, v, stays))) {
                double gain = gain(game, set);
                set.forEach(v -> best[v] = Math.max(best[v], gain));
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            secure.forEach(v -> best[v] = Math.max(best[v], step(game, v, secure, edge -> best[edge.to()])));
        }
        return best;
    }

    @Property(seed = "16", tries = 150)
    void supremaAgreeWithAllEndComponentsAndAStrategyComesNear(@ForAll long seed) {
        SmallGame game = SmallGame.random(new Random(seed), 5);
        double[] expected = suprema(game);
        String hope = Math.round(expected[0] * 850) + "/1000";
        String source =
                game.source() + "game G = A with meanpayoff(w2) > 0 and expected(meanpayoff(w2), odds) > " + hope;

        Run run = Run.withInput(source, "solve", "--json", "-");

        assertThat(run.status()).as(source + run.out()).isZero();
        for (int v = 0; v < game.size(); v++) {
            String best = run.firstGame()
                    .getAsJsonArray("results")
                    .get(v)
                    .getAsJsonObject()
                    .get("bestExpectation")
                    .getAsString();
            assertThat(best.equals("-infinity") ? 0 : Rational.parse(best).doubleValue())
                    .as(source)
                    .isCloseTo(expected[v], within(1e-6));
        }
        assertThat(run.firstGame().get("answer").getAsBoolean()).as(source).isEqualTo(expected[0] > 0);
        JsonObject witness = run.firstGame().getAsJsonObject("witness");
        assertThat(witness != null).as(source).isEqualTo(expected[0] > 0);
        if (witness != null) {
            assertThat(Rational.parse(witness.get("worstCase").getAsString()).signum())
                    .isOne();
        }
    }
}
