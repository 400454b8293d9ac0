package agon.solver.testing;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The values of tiny stochastic games, from the definitions: every pair of positional strategies is played out as a
 * Markov chain, by dense Gaussian elimination.
 */
public final class StochasticBruteForce {
    private final StochasticArena arena;
    private final int n;
    private final int[] moves;

    private StochasticBruteForce(StochasticArena arena) {
        this.arena = arena;
        n = arena.vertexCount();
        moves = IntStream.range(0, n).map(arena::firstChoice).toArray();
    }

    /** An objective must be a single reach, inf or parity, or the negation of one, since those are positional. */
    public static List<Value> values(StochasticGame game) {
        StochasticBruteForce oracle = new StochasticBruteForce(game.arena());
        if (game.measure() instanceof Measure.ReachWithin reach) {
            return oracle.each(v -> Value.of(oracle.reach(game, reach, v, reach.steps())));
        } else if (game.measure() instanceof Measure.SumWithin sum) {
            return oracle.each(v -> Value.of(oracle.sum(game, v, 0, sum.steps())));
        } else if (game.measure() instanceof Measure.WeightAfter weight) {
            return oracle.each(v -> Value.of(oracle.sum(game, v, weight.steps(), weight.steps() + 1)));
        }
        Player maximiser = game.maximiser();
        return oracle.best(
                maximiser, 1, 0, () -> oracle.best(maximiser.opponent(), -1, 0, () -> oracle.chain(game.measure())));
    }

    private List<Value> each(IntFunction<Value> value) {
        return IntStream.range(0, n).mapToObj(value).toList();
    }

    private List<Value> best(Player player, int sign, int vertex, Supplier<List<Value>> then) {
        if (vertex == n) {
            return then.get();
        } else if (!arena.owns(player, vertex)) {
            return best(player, sign, vertex + 1, then);
        }
        List<List<Value>> options = new ArrayList<>();
        for (moves[vertex] = arena.firstChoice(vertex); moves[vertex] < arena.endChoice(vertex); moves[vertex]++) {
            options.add(best(player, sign, vertex + 1, then));
        }
        return each(v -> options.stream()
                .map(option -> option.get(v))
                .max((a, b) -> sign * a.compareTo(b))
                .orElseThrow());
    }

    private List<Value> chain(Measure measure) {
        if (measure instanceof Measure.Probability probability) {
            return probability(probability.objective()).stream().map(Value::of).toList();
        } else if (measure instanceof Measure.Discounted discounted) {
            Rational factor = discounted.normalised() ? Rational.ONE.subtract(discounted.discount()) : Rational.ONE;
            List<Rational> sums = solve(v -> true, o -> true, this::weight, discounted.discount());
            return each(v -> Value.of(sums.get(v).multiply(factor)));
        } else if (measure instanceof Measure.MeanPayoff) {
            return limit(this::gain).stream().map(Value::of).toList();
        }
        Target target = measure instanceof Measure.Cost cost ? cost.target() : ((Measure.Total) measure).stop();
        IntPredicate goesOn =
                o -> !target.edges().holds(arena.label(o)) && !target.vertices().get(arena.target(o));
        IntPredicate endless = v ->
                !target.vertices().get(v) && recurrent(v) && outcomesFrom(v).allMatch(goesOn);
        IntPredicate diverges = v -> endless.test(v)
                && (measure instanceof Measure.Cost
                        || outcomesFrom(v).anyMatch(o -> weight(o).signum() > 0));
        List<Rational> sums =
                solve(v -> !target.vertices().get(v) && !endless.test(v), goesOn, this::weight, Rational.ONE);
        return each(
                v -> !target.vertices().get(v) && reachable(v, goesOn).stream().anyMatch(diverges)
                        ? Value.INFINITY
                        : Value.of(sums.get(v)));
    }

    private List<Rational> probability(Objective objective) {
        if (objective instanceof Objective.Not not) {
            return probability(not.operand()).stream()
                    .map(Rational.ONE::subtract)
                    .toList();
        } else if (objective instanceof Objective.Reach reach) {
            IntPredicate hits = o -> reach.target().holds(arena.label(o));
            return solve(
                    v -> outcomesFrom(v).anyMatch(hits), hits.negate(), o -> indicator(hits.test(o)), Rational.ONE);
        }
        return limit(v -> indicator(BruteForce.satisfies(
                objective, List.of(), outcomesFrom(v).mapToObj(arena::label).toList())));
    }

    /** The expectation of a number that depends only on the recurrent class in which the play ends up. */
    private List<Rational> limit(IntFunction<Rational> ofClass) {
        Rational[] fixed = IntStream.range(0, n)
                .mapToObj(v -> recurrent(v) ? ofClass.apply(v) : null)
                .toArray(Rational[]::new);
        List<Rational> passing = solve(
                v -> fixed[v] == null,
                o -> true,
                o -> Objects.requireNonNullElse(fixed[arena.target(o)], Rational.ZERO),
                Rational.ONE);
        return IntStream.range(0, n)
                .mapToObj(v -> Objects.requireNonNullElse(fixed[v], passing.get(v)))
                .toList();
    }

    private Rational gain(int home) {
        BitSet members = reachable(home, o -> true);
        IntPredicate away = o -> arena.target(o) != home;
        return solve(members::get, away, this::weight, Rational.ONE)
                .get(home)
                .divide(solve(members::get, away, o -> Rational.ONE, Rational.ONE)
                        .get(home));
    }

    /** x(v) = Σ p (reward + λ x(target) if the play goes on) at the active vertices, and 0 elsewhere. */
    private List<Rational> solve(
            IntPredicate active, IntPredicate goesOn, IntFunction<Rational> reward, Rational discount) {
        Rational[][] rows = new Rational[n][n + 1];
        for (int v = 0; v < n; v++) {
            Arrays.fill(rows[v], Rational.ZERO);
            rows[v][v] = Rational.ONE;
            for (int o : active.test(v) ? outcomes(moves[v]).toArray() : new int[0]) {
                rows[v][n] = rows[v][n].add(arena.probability(o).multiply(reward.apply(o)));
                if (goesOn.test(o)) {
                    rows[v][arena.target(o)] =
                            rows[v][arena.target(o)].subtract(discount.multiply(arena.probability(o)));
                }
            }
        }
        for (int pivot = 0; pivot < n; pivot++) {
            for (int v = 0; v < n; v++) {
                if (v != pivot && rows[v][pivot].signum() != 0) {
                    Rational factor = rows[v][pivot].divide(rows[pivot][pivot]);
                    for (int column = pivot; column <= n; column++) {
                        rows[v][column] = rows[v][column].subtract(factor.multiply(rows[pivot][column]));
                    }
                }
            }
        }
        return IntStream.range(0, n)
                .mapToObj(v -> rows[v][n].divide(rows[v][v]))
                .toList();
    }

    private boolean recurrent(int vertex) {
        return reachable(vertex, o -> true).stream()
                .allMatch(v -> reachable(v, o -> true).get(vertex));
    }

    private IntStream outcomesFrom(int vertex) {
        return reachable(vertex, o -> true).stream().flatMap(v -> outcomes(moves[v]));
    }

    private BitSet reachable(int vertex, IntPredicate usable) {
        BitSet seen = Arenas.set(vertex);
        for (int size = 0; size < seen.cardinality(); ) {
            size = seen.cardinality();
            for (int v = seen.nextSetBit(0); v >= 0; v = seen.nextSetBit(v + 1)) {
                for (int o = arena.firstOutcome(moves[v]); o < arena.endOutcome(moves[v]); o++) {
                    seen.set(usable.test(o) ? arena.target(o) : vertex);
                }
            }
        }
        return seen;
    }

    private Rational reach(StochasticGame game, Measure.ReachWithin reach, int vertex, int steps) {
        if (reach.target().vertices().get(vertex) || reach.avoided().get(vertex) || steps == 0) {
            return indicator(reach.target().vertices().get(vertex));
        }
        return step(
                game,
                vertex,
                o -> reach.target().edges().holds(arena.label(o))
                        ? Rational.ONE
                        : reach(game, reach, arena.target(o), steps - 1));
    }

    private Rational sum(StochasticGame game, int vertex, int skipped, int steps) {
        return steps == 0
                ? Rational.ZERO
                : step(
                        game,
                        vertex,
                        o -> sum(game, arena.target(o), skipped - 1, steps - 1)
                                .add(skipped > 0 ? Rational.ZERO : weight(o)));
    }

    private Rational step(StochasticGame game, int vertex, IntFunction<Rational> after) {
        return IntStream.range(arena.firstChoice(vertex), arena.endChoice(vertex))
                .mapToObj(choice -> outcomes(choice)
                        .mapToObj(o -> arena.probability(o).multiply(after.apply(o)))
                        .reduce(Rational.ZERO, Rational::add))
                .reduce(arena.owns(game.maximiser(), vertex) ? Rational::max : Rational::min)
                .orElseThrow();
    }

    private IntStream outcomes(int choice) {
        return IntStream.range(arena.firstOutcome(choice), arena.endOutcome(choice));
    }

    private Rational weight(int outcome) {
        return arena.label(outcome).number(Label.BARE_NUMBER).orElse(Rational.ZERO);
    }

    private static Rational indicator(boolean holds) {
        return holds ? Rational.ONE : Rational.ZERO;
    }
}
