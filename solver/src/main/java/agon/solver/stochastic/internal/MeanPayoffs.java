package agon.solver.stochastic.internal;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.Valuation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Expected mean payoff. With one player's moves fixed, the other steers for the end components of the best gain (theorem
 * 6-thm:general-mp-main).
 *
 * <p>With two players, moves that are optimal for a discount close enough to 1 are optimal here. Nothing says how close,
 * so the discount is raised until the best replies to both players' moves meet. In floating point, {@link SteadyMoves}
 * are tried first.
 */
public final class MeanPayoffs {
    /** What fixed moves guarantee, with the bias that proves it. The moves include the best reply. */
    private record Reply(Valuation bound, Valuation bias, int[] moves) {}

    private static final int MAX_FLOATING_BITS = 32;

    private final StochasticArena arena;
    private final Attractors graph;
    private final Weights weights;
    private final Player maximiser;
    private final Attempt attempt;

    public MeanPayoffs(StochasticGame game, int number, Attempt attempt) {
        this.arena = game.arena();
        this.attempt = attempt;
        maximiser = game.maximiser();
        graph = new Attractors(arena, attempt.budget());
        weights = Weights.of(arena, number, Rational.ONE, attempt.budget());
    }

    public StochasticSolution solve() {
        for (Player idle : Player.values()) {
            if (!Choices.decides(arena, idle)) {
                Reply best = reply(idle, Choices.first(arena, Choices.all(arena)));
                Reply attained = reply(idle.opponent(), best.moves());
                return idle == maximiser
                        ? solution(best, attained, best.moves())
                        : solution(attained, best, best.moves());
            }
        }
        Optional<StochasticSolution> found = attempt.isExact()
                ? Optional.empty()
                : SteadyMoves.guess(arena, weights, maximiser, attempt.budget()).flatMap(this::ifOptimal);
        for (int bits = 4; found.isEmpty() && (attempt.isExact() || bits <= MAX_FLOATING_BITS); bits *= 2) {
            found = ifOptimal(discountedMoves(
                    Rational.ONE.subtract(Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits)))));
        }
        return found.orElseThrow(() -> new GaveUp("the discount is too close to 1 for floating point"));
    }

    private Optional<StochasticSolution> ifOptimal(int[] moves) {
        Reply lower = reply(maximiser, moves);
        Reply upper = reply(maximiser.opponent(), moves);
        boolean meet = attempt.isExact()
                ? IntStream.range(0, moves.length)
                        .allMatch(v -> lower.bound().get(v).equals(upper.bound().get(v)))
                : attempt.excess(lower.bound(), upper.bound()) <= 1;
        return meet ? Optional.of(solution(lower, upper, moves)) : Optional.empty();
    }

    private int[] discountedMoves(Rational discount) {
        Passage passage = Sums.discounted(graph, weights, discount, maximiser);
        if (attempt.isExact()) {
            return Passages.solve(passage, attempt).moves();
        }
        FloatingPass.estimate(passage, passage.moves(), 1e-13, attempt);
        return passage.moves();
    }

    private StochasticSolution solution(Reply lower, Reply upper, int[] moves) {
        Strategy both = Strategy.positional(moves);
        Certificate certificate =
                new Certificate(lower.bound(), upper.bound(), lower.bias(), upper.bias(), Certificate.Phases.NONE);
        return new StochasticSolution(arena.vertexCount(), both, both, certificate, attempt.name());
    }

    private Reply reply(Player fixed, int[] fixedMoves) {
        int n = arena.vertexCount();
        boolean maximises = fixed != maximiser;
        BitSet allowed = Choices.following(arena, fixed, fixedMoves, Choices.all(arena));
        Decomposition ends = Decomposition.of(graph, allowed);
        Components components = ends.components();
        Value[] bias = new Value[n];
        Arrays.fill(bias, Value.of(0));
        @Nullable Label[] prices = new Label[components.count()];
        int[] staying = new int[n];
        int[] nodeOf = new int[n];
        attempt.budget().doing(() -> "finding the gains of the end components");
        for (int component = 0; component < components.count(); component++) {
            if (graph.hasChoice(components.member(component, 0), ends.choices())) {
                int[] members = components.members(component);
                IntStream.range(0, members.length).forEach(node -> nodeOf[members[node]] = node);
                Gain gain = Gain.of(
                        arena, new Block(arena, members, nodeOf, ends.choices()), weights, maximises, attempt.finer());
                for (int node = 0; node < members.length; node++) {
                    bias[members[node]] = Value.of(gain.bias()[node]);
                    staying[members[node]] = gain.moves()[node];
                }
                prices[component] = Label.EMPTY.withNumber(
                        Label.BARE_NUMBER, maximises ? gain.value().negate() : gain.value());
            }
        }

        // The one who replies may stop in any end component, at the price of its gain, and pays as little as possible.
        StochasticArena.Builder builder = Choices.builderLike(arena);
        IntList origin = new IntList();
        for (int vertex = 0; vertex < n; vertex++) {
            builder.vertex(Player.EVE);
            for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                if (allowed.get(choice)) {
                    builder.choice();
                    origin.add(choice);
                    for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                        builder.outcome(arena.target(outcome), arena.probabilityId(outcome), 0);
                    }
                }
            }
            Label price = prices[components.componentOf(vertex)];
            if (price != null) {
                builder.choice().outcome(n, Rational.ONE, price);
                origin.add(-1);
            }
        }
        BitSet sink = new BitSet();
        sink.set(n);
        StochasticArena stopping =
                builder.chanceVertex().choice().outcome(n, Rational.ONE).build();
        Valued cheapest = Sums.cost(stopping, sink, Label.BARE_NUMBER, Player.ADAM, attempt.finer());

        BitSet stops = new BitSet();
        IntStream.range(0, n)
                .filter(v -> origin.get(cheapest.moves()[v]) < 0)
                .map(components::componentOf)
                .forEach(stops::set);
        int[] moves = new int[n];
        Arrays.setAll(moves, v -> stops.get(components.componentOf(v)) ? staying[v] : origin.get(cheapest.moves()[v]));
        return new Reply(maximises ? cheapest.lower().negate() : cheapest.lower(), Valuation.of(bias), moves);
    }
}
