package agon.solver.pareto.internal;

import agon.solver.core.Rational;
import agon.solver.linear.LinearProgram;
import agon.solver.linear.LinearProgram.Relation;
import agon.solver.linear.LinearSolution;
import agon.solver.linear.LinearSolver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Mixes plans to meet some bounds, by column generation (Dantzig and Wolfe). The linear program knows only the plans found
 * so far, and its dual asks the oracle for a better one.
 *
 * <p>A cycle that gains can be repeated at will, but only by a strategy that gets there. So before a mix may use one, it
 * must give some probability to a plan that goes everywhere. If the bounds allow none, they rule out some choices, and
 * the search starts again in a narrower region.
 */
final class Master {
    /**
     * The best mix for a goal.
     *
     * @param bound a value that no mix exceeds, as the weights show
     */
    record Optimum(Mix mix, Rational value, Rational bound, List<Rational> weights) {}

    /** What is maximised: the margin on all bounds or on the strict ones, a weighted sum, or going everywhere. */
    private enum Goal {
        MARGIN,
        STRICT_MARGIN,
        SUM,
        EVERYWHERE
    }

    /** The price is the weighted sum that a new plan has to beat. */
    private record Priced(Mix mix, Rational value, List<Rational> weights, Rational price) {}

    private static final Rational HALF = Rational.of(1, 2);

    final Bounds bounds;
    final List<List<Rational>> narrowings = new ArrayList<>();
    /** By the weights that the oracle was asked for in the present region: the most that it found possible. */
    final Map<List<Rational>, Rational> asked = new LinkedHashMap<>();

    private final Engine engine;
    private final int dimensions;
    private final List<Column> columns = new ArrayList<>();
    private Oracle oracle;
    private @Nullable List<Rational> refutation;

    Master(Region region, Bounds bounds, Engine engine) {
        this(new Oracle(region, engine), bounds, engine);
    }

    private Master(Oracle oracle, Bounds bounds, Engine engine) {
        this.oracle = oracle;
        this.bounds = bounds;
        this.engine = engine;
        dimensions = oracle.region.product.dimensions();
    }

    /** A master for other bounds, which starts from all that this one knows. */
    Master under(Bounds other) {
        Master copy = new Master(oracle, other, engine);
        copy.columns.addAll(columns);
        copy.asked.putAll(asked);
        return copy;
    }

    Oracle oracle() {
        return oracle;
    }

    List<Column> columns() {
        return columns;
    }

    /** After {@link #achieve} has failed: the weights that separate. None if the region is empty. */
    List<List<Rational>> refutation() {
        return refutation == null ? List.of() : List.of(refutation);
    }

    /** A strategy that meets the bounds. */
    Optional<Mix> achieve() {
        while (true) {
            Optional<Mix> mix = meet();
            if (mix.isEmpty() || mix.get().isStrategy()) {
                return mix;
            }
            Optional<Mix> everywhere = everywhere();
            if (everywhere.isPresent()) {
                return Optional.of(mix.get().with(HALF, everywhere.get()));
            }
        }
    }

    /** For bounds that can be met: a strategy that does so and makes every choice that any such strategy makes. */
    Mix widest() {
        while (true) {
            Mix mix = meet().orElseThrow();
            Optional<Mix> everywhere = everywhere();
            if (everywhere.isPresent()) {
                return mix.with(HALF, everywhere.get());
            }
        }
    }

    /**
     * For bounds that can be met: the supremum of a weighted sum, or nothing if it is infinite. The mix may only touch
     * strict bounds, and may be only a limit of strategies.
     *
     * @param close whether a value and a bound are near enough to stop
     */
    Optional<Optimum> optimise(List<Rational> direction, BiPredicate<Rational, Rational> close) {
        Optional<Optimum> optimum = improve(Goal.SUM, direction, close);
        if (optimum.isPresent() && optimum.get().mix().isStrategy()) {
            return optimum;
        }
        int narrowed = narrowings.size();
        widest();
        return narrowings.size() == narrowed ? optimum : improve(Goal.SUM, direction, close);
    }

    private Optional<Mix> meet() {
        refutation = null;
        if (oracle.region.nodes.isEmpty()) {
            return Optional.empty();
        }
        for (List<Rational> weights : List.of(bounds.evenWeights(dimensions), Vectors.zero(dimensions))) {
            if (columns.stream().allMatch(Column::isDirection)) {
                Oracle.Reply reply = oracle.best(weights);
                columns.add(
                        reply instanceof Oracle.Best best
                                ? oracle.column(remember(weights, best))
                                : ((Oracle.Growth) reply).direction());
            }
        }
        Optimum margin = margin(Goal.MARGIN, 0);
        if (margin.value().signum() >= 0 && !bounds.areMetBy(margin.mix().values())) {
            margin = margin(Goal.STRICT_MARGIN, 1);
        }
        if (bounds.areMetBy(margin.mix().values())) {
            return Optional.of(margin.mix());
        } else if (!bounds.areRefutedBy(margin.weights(), margin.bound().add(bounds.weighted(margin.weights())))) {
            throw engine.undecided();
        }
        refutation = margin.weights();
        return Optional.empty();
    }

    private Optimum margin(Goal goal, int wanted) {
        return improve(
                        goal,
                        Vectors.zero(dimensions),
                        (value, bound) -> value.signum() >= wanted || bound.signum() < wanted)
                .orElseThrow();
    }

    /** A mix that meets the relaxed bounds and goes everywhere. If there is none, the region gets narrower. */
    private Optional<Mix> everywhere() {
        Optimum share = improve(Goal.EVERYWHERE, Vectors.zero(dimensions), (value, bound) -> value.signum() > 0)
                .orElseThrow();
        if (share.value().signum() > 0) {
            return Optional.of(share.mix());
        }
        Oracle.Best best = (Oracle.Best) oracle.best(share.weights());
        narrowings.add(share.weights());
        oracle = new Oracle(oracle.region.keeping(best::isTight), engine);
        columns.clear();
        asked.clear();
        return Optional.empty();
    }

    private Plan.Policy remember(List<Rational> weights, Oracle.Best best) {
        asked.put(weights, best.bound().apply(0));
        return best.policy();
    }

    private Optional<Optimum> improve(Goal goal, List<Rational> direction, BiPredicate<Rational, Rational> enough) {
        while (true) {
            int known = columns.size();
            engine.budget.doing(() -> "weighing the objectives: " + known + " strategies");
            engine.budget.checkSize("the table of strategies", 0, (long) known * oracle.region.arena.vertexCount());
            Optional<Priced> solved = mix(goal, direction);
            if (solved.isEmpty()) {
                return Optional.empty();
            }
            Priced mix = solved.get();
            List<Rational> weights = mix.weights();
            // Margins and shares are at most 1.
            if (goal != Goal.SUM && enough.test(mix.value(), Rational.ONE)) {
                return Optional.of(new Optimum(mix.mix(), mix.value(), Rational.ONE, weights));
            }
            Rational most = goal == Goal.EVERYWHERE ? null : asked.get(weights);
            if (most != null && (most.equals(mix.price()) || enough.test(mix.value(), bound(mix, most)))) {
                return Optional.of(new Optimum(mix.mix(), mix.value(), bound(mix, most), weights));
            }
            Oracle.Reply reply = oracle.best(weights);
            if (reply instanceof Oracle.Best best) {
                Plan.Policy policy = remember(weights, best);
                most = best.bound().apply(0);
                if (most.compareTo(mix.price()) > 0 && !enough.test(mix.value(), bound(mix, most))) {
                    add(oracle.column(policy), mix, Rational.ZERO);
                }
                if (goal == Goal.EVERYWHERE) {
                    add(oracle.everywhere(policy.settlements()), mix, Rational.ONE);
                }
                if (columns.size() == known) {
                    return Optional.of(new Optimum(mix.mix(), mix.value(), bound(mix, most), weights));
                }
            } else {
                columns.add(((Oracle.Growth) reply).direction());
            }
        }
    }

    private static Rational bound(Priced mix, Rational most) {
        return mix.value().add(most).subtract(mix.price());
    }

    private void add(Column point, Priced mix, Rational bonus) {
        if (Vectors.dot(mix.weights(), point.values).add(bonus).compareTo(mix.price()) > 0) {
            columns.add(point);
        }
    }

    /** The best mix of the columns known, or nothing if the goal is unbounded. */
    private Optional<Priced> mix(Goal goal, List<Rational> direction) {
        LinearProgram.Builder program = LinearProgram.builder();
        Map<Integer, Rational> probabilities = new HashMap<>();
        Map<Integer, Rational> objective = new HashMap<>();
        for (Column column : columns) {
            engine.budget.tick(16 * dimensions);
            int variable = program.variable();
            probabilities.put(variable, column.isDirection() ? Rational.ZERO : Rational.ONE);
            boolean counts = goal == Goal.EVERYWHERE && column.goesEverywhere();
            objective.put(variable, counts ? Rational.ONE : Vectors.dot(direction, column.values));
        }
        int margin = program.freeVariable();
        objective.put(margin, Rational.of(goal == Goal.MARGIN || goal == Goal.STRICT_MARGIN ? 1 : 0));
        int total = program.constraint(probabilities, Relation.EQUAL, Rational.ONE);
        program.constraint(Map.of(margin, Rational.ONE), Relation.AT_MOST, Rational.ONE);
        Map<Integer, Integer> rows = new HashMap<>();
        bounds.least().forEach((dimension, least) -> {
            boolean gives = goal == Goal.MARGIN
                    || (goal == Goal.STRICT_MARGIN && bounds.strict().contains(dimension));
            Map<Integer, Rational> terms = new HashMap<>(Map.of(margin, Rational.of(gives ? -1 : 0)));
            for (int c = 0; c < columns.size(); c++) {
                terms.put(c, columns.get(c).values.get(dimension));
            }
            rows.put(dimension, program.constraint(terms, Relation.AT_LEAST, least));
        });
        LinearSolution solution = LinearSolver.solve(program.maximise(objective), engine.budget);
        if (solution instanceof LinearSolution.Unbounded) {
            return Optional.empty();
        }
        LinearSolution.Optimal optimal = (LinearSolution.Optimal) solution;
        Map<Column, Rational> shares = new LinkedHashMap<>();
        for (int c = 0; c < columns.size(); c++) {
            if (optimal.point().get(c).signum() > 0) {
                shares.put(columns.get(c), optimal.point().get(c));
            }
        }
        List<Rational> weights = Vectors.of(dimensions, i -> {
            Integer row = rows.get(i);
            return row == null
                    ? direction.get(i)
                    : direction.get(i).subtract(optimal.multipliers().get(row));
        });
        return Optional.of(new Priced(
                new Mix(shares), optimal.value(), weights, optimal.multipliers().get(total)));
    }
}
