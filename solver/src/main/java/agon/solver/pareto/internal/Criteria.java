package agon.solver.pareto.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.NotSolvedException.Kind;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.pareto.Event;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.Quantity;
import agon.solver.pareto.internal.Literal.Mean;
import agon.solver.pareto.internal.Literal.Recurs;
import agon.solver.pareto.internal.Watcher.Letter;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.payoff.Threshold.Comparison;
import agon.solver.regular.Objective;
import agon.solver.regular.Priorities;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The dimensions of a query, each turned so that more is better. A play's worth in a dimension is what a watcher earns on
 * the way, or a mean payoff, or the best level whose demands it meets in the long run.
 */
public final class Criteria {
    record Level(Rational value, List<Literal> demands) {}

    /**
     * One dimension.
     *
     * @param levels best first; the last has no demands
     * @param sum the watcher that earns, or -1
     * @param unfinished the sign of the infinity that a play is worth whose sum never ends, or 0 if it keeps the sum
     */
    record Dimension(
            List<Level> levels,
            int sum,
            int unfinished,
            @Nullable Mean mean) {
        private static final List<Level> FLAT = List.of(new Level(Rational.ZERO, List.of()));
    }

    private static final int MAX_DIMENSIONS = 200;
    private static final int MAX_ALTERNATIVES = 1000;

    final List<Dimension> dimensions = new ArrayList<>();
    final List<Watcher> watchers = new ArrayList<>();
    final List<BitSet> vertexSets = new ArrayList<>();
    /** 1 unless all dimensions are discounted. */
    final Rational discount;

    private final StochasticArena arena;
    private final Budget budget;
    private final Map<Event, Literal> literals = new HashMap<>();

    public Criteria(ParetoQuery query, Budget budget) {
        arena = query.arena();
        this.budget = budget;
        List<ParetoQuery.Aim> aims = query.dimensions();
        if (aims.size() > MAX_DIMENSIONS) {
            throw new NotSolvedException(Kind.SIZE_LIMIT, "a query may have at most " + MAX_DIMENSIONS + " objectives");
        }
        List<Rational> discounts = aims.stream()
                .map(aim -> aim.quantity() instanceof Quantity.Expectation expectation
                                && expectation.measure() instanceof Measure.Discounted discounted
                        ? discounted.discount()
                        : Rational.ONE)
                .distinct()
                .toList();
        if (discounts.size() > 1) {
            throw new NotSolvedException(
                    Kind.NOT_SUPPORTED,
                    "a discounted sum is combined only with sums of the same discount, since otherwise the best"
                            + " strategies change with time and the curve may have infinitely many corners");
        }
        discount = discounts.get(0);
        aims.forEach(aim -> dimensions.add(dimension(aim.quantity(), aim.maximise())));
    }

    /** Whether a mean payoff's expectation is at stake, so that an end component offers a continuum of outcomes. */
    boolean expectsMeans() {
        return dimensions.stream().anyMatch(dimension -> dimension.mean() != null);
    }

    boolean readsMeans() {
        return expectsMeans() || literals.values().stream().anyMatch(Literal.Exceeds.class::isInstance);
    }

    private Dimension dimension(Quantity quantity, boolean maximise) {
        if (quantity instanceof Quantity.Probability probability) {
            return probability(probability.event(), maximise);
        } else if (quantity instanceof Quantity.Limit limit) {
            return limit(limit.kind(), limit.number(), maximise);
        }
        Measure measure = ((Quantity.Expectation) quantity).measure();
        Rational sign = Rational.of(maximise ? 1 : -1);
        if (measure instanceof Measure.Probability probability) {
            return probability(new Event.Regular(probability.objective()), maximise);
        } else if (measure instanceof Measure.ReachWithin reach) {
            return probability(new Event.Within(reach), maximise);
        } else if (measure instanceof Measure.MeanPayoff mean) {
            return limit(Payoff.Kind.MEAN_PAYOFF, mean.number(), maximise);
        } else if (measure instanceof Measure.Cost cost) {
            return sum(Watchers.sum(goal(cost.target()), scaled(cost.number(), sign)), sign.signum());
        } else if (measure instanceof Measure.Total total) {
            return sum(Watchers.sum(goal(total.stop()), scaled(total.number(), sign)), 0);
        } else if (measure instanceof Measure.SumWithin sum) {
            return sum(Watchers.window(0, sum.steps(), scaled(sum.number(), sign)), 0);
        } else if (measure instanceof Measure.WeightAfter after) {
            return sum(Watchers.window(after.steps(), after.steps() + 1, scaled(after.number(), sign)), 0);
        }
        Measure.Discounted discounted = (Measure.Discounted) measure;
        Rational factor = discounted.normalised() ? sign.multiply(Rational.ONE.subtract(discount)) : sign;
        return sum(Watchers.sum(Watchers.Goal.NONE, scaled(discounted.number(), factor)), 0);
    }

    private static Function<Letter, Rational> scaled(int number, Rational factor) {
        return letter -> letter.weight(number).multiply(factor);
    }

    private Dimension sum(Watcher watcher, int unfinished) {
        return new Dimension(Dimension.FLAT, add(watcher), unfinished, null);
    }

    private int add(Watcher watcher) {
        watchers.add(watcher);
        return watchers.size() - 1;
    }

    private Predicate<Letter> from(BitSet vertices) {
        int index = vertexSets.size();
        vertexSets.add(vertices);
        return letter -> letter.sets().get(index);
    }

    private Watchers.Goal goal(Target target) {
        return new Watchers.Goal(
                from(target.vertices()), letter -> target.edges().holds(letter.label()));
    }

    private Dimension probability(Event event, boolean maximise) {
        Rational best = maximise ? Rational.ONE : Rational.ZERO;
        List<Level> levels = new ArrayList<>();
        alternatives(event, maximise).forEach(demands -> levels.add(new Level(best, demands)));
        levels.add(new Level(best.subtract(Rational.ONE), List.of()));
        return new Dimension(levels, -1, 0, null);
    }

    /** The disjunctive normal form of the event, or of its complement. */
    private List<List<Literal>> alternatives(Event event, boolean wanted) {
        if (event instanceof Event.Not not) {
            return alternatives(not.operand(), !wanted);
        } else if (!(event instanceof Event.And) && !(event instanceof Event.Or)) {
            Literal literal = literals.computeIfAbsent(event, this::literal);
            return List.of(List.of(wanted ? literal : literal.negate()));
        }
        boolean all = event instanceof Event.And == wanted;
        List<List<Literal>> joined = all ? List.of(List.of()) : List.of();
        for (Event operand : event instanceof Event.And and ? and.operands() : ((Event.Or) event).operands()) {
            List<List<Literal>> parts = alternatives(operand, wanted);
            if ((all ? joined.size() * parts.size() : joined.size() + parts.size()) > MAX_ALTERNATIVES) {
                throw new NotSolvedException(
                        Kind.SIZE_LIMIT, "multiplied out, an event has more than 1,000 alternatives");
            }
            joined = all
                    ? joined.stream()
                            .flatMap(left -> parts.stream().map(right -> concat(left, right)))
                            .toList()
                    : concat(joined, parts);
        }
        return joined;
    }

    private static <T> List<T> concat(List<T> left, List<T> right) {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    private Literal literal(Event event) {
        if (event instanceof Event.Meets meets) {
            Threshold threshold = meets.threshold();
            return threshold.comparison() == Comparison.AT_MOST || threshold.comparison() == Comparison.LESS
                    ? below(threshold, meets.targets())
                    : below(threshold.negate(), meets.targets()).negate();
        } else if (event instanceof Event.Within within) {
            Measure.ReachWithin reach = within.reach();
            Rational steps = Rational.of(reach.steps());
            return Recurs.even(add(Watchers.deadline(
                    goal(reach.target()),
                    false,
                    from(reach.avoided()),
                    letter -> Rational.ONE,
                    taken -> taken.compareTo(steps) <= 0)));
        }
        return regular(((Event.Regular) event).objective());
    }

    private Literal regular(Objective objective) {
        objective.terms().distinct().forEach(term -> {
            if (term instanceof Objective.Parity parity) {
                Priorities.require(arena.support(), parity.number(), budget);
            }
        });
        return Recurs.even(add(Watchers.regular(objective, arena.labels(), budget)));
    }

    /** The literal of a threshold that asks for a small payoff. */
    private Literal below(Threshold threshold, BitSet targets) {
        Payoff payoff = threshold.payoff();
        Payoff.Kind kind = payoff.kind();
        Predicate<Letter> small = letter -> threshold.holds(Value.of(letter.weight(payoff.number())));
        return switch (kind) {
            case HIGHEST, LIMSUP ->
                new Recurs(add(Watchers.ranks(l -> small.test(l) ? 0 : 1, 1, kind == Payoff.Kind.LIMSUP)), 1, false);
            case LOWEST, LIMINF ->
                new Recurs(add(Watchers.ranks(l -> small.test(l) ? 1 : 0, 1, kind == Payoff.Kind.LIMINF)), 1, true);
            case MEAN_PAYOFF, MEAN_PAYOFF_SUP ->
                threshold.bound().isFinite()
                        ? new Literal.Exceeds(
                                new Mean(payoff.number(), true, kind == Payoff.Kind.MEAN_PAYOFF),
                                threshold.bound().rational().negate(),
                                threshold.comparison() == Comparison.LESS)
                        : regular(Objective.constant(threshold.holds(Value.of(0))));
            case SHORTEST_PATH, TOTAL_PAYOFF -> deadline(threshold, targets);
            case DISCOUNTED, DISCOUNTED_SUM ->
                throw new NotSolvedException(
                        Kind.OPEN_PROBLEM,
                        "whether the probability that a discounted sum meets a bound can be decided is an open problem");
            case ENERGY ->
                throw new NotSolvedException(
                        Kind.NOT_SUPPORTED,
                        "the probability that a credit suffices is not solved, since it may be irrational");
        };
    }

    private Literal deadline(Threshold threshold, BitSet targets) {
        Payoff payoff = threshold.payoff();
        boolean path = payoff.kind() == Payoff.Kind.SHORTEST_PATH;
        boolean counts = threshold.bound().isFinite();
        if (threshold.holds(Value.INFINITY)) {
            return regular(Objective.constant(true));
        } else if ((counts || !path)
                && arena.labels().stream()
                        .anyMatch(label -> payoff.weight(label).signum() < 0)) {
            throw new NotSolvedException(
                    path ? Kind.UNDECIDABLE : Kind.NOT_SUPPORTED,
                    path
                            ? "percentile queries on shortest paths are undecidable if a weight is negative,"
                                    + " since the sums can simulate the counters of a machine"
                            : "the probability that a total payoff meets a bound is solved only if no weight is negative");
        } else if (!path && !counts) {
            return threshold.holds(Value.of(0))
                    ? new Recurs(
                            add(Watchers.ranks(l -> l.weight(payoff.number()).signum(), 1, true)), 1, false)
                    : regular(Objective.constant(false));
        }
        return Recurs.even(add(Watchers.deadline(
                path ? goal(new Target(targets, payoff.target())) : Watchers.Goal.NONE,
                !path,
                letter -> false,
                letter -> counts ? letter.weight(payoff.number()) : Rational.ZERO,
                sum -> threshold.holds(Value.of(sum)))));
    }

    private Dimension limit(Payoff.Kind kind, int number, boolean maximise) {
        if (kind == Payoff.Kind.MEAN_PAYOFF || kind == Payoff.Kind.MEAN_PAYOFF_SUP) {
            Mean mean = new Mean(number, false, kind == Payoff.Kind.MEAN_PAYOFF_SUP);
            return new Dimension(Dimension.FLAT, -1, 0, maximise ? mean : mean.negate());
        }
        boolean upwards = kind == Payoff.Kind.HIGHEST || kind == Payoff.Kind.LIMSUP;
        Comparator<Rational> order = upwards ? Comparator.naturalOrder() : Comparator.reverseOrder();
        List<Rational> weights = arena.labels().stream()
                .map(label -> label.number(number).orElse(Rational.ZERO))
                .distinct()
                .sorted(order)
                .toList();
        int top = weights.size() - 1;
        int watcher = add(Watchers.ranks(
                letter -> Collections.binarySearch(weights, letter.weight(number), order),
                top,
                kind == Payoff.Kind.LIMSUP || kind == Payoff.Kind.LIMINF));
        boolean climbs = upwards == maximise;
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i <= top; i++) {
            int rank = climbs ? top - i : i;
            levels.add(new Level(
                    maximise ? weights.get(rank) : weights.get(rank).negate(),
                    i == top ? List.of() : List.of(new Recurs(watcher, climbs ? rank : rank + 1, climbs))));
        }
        return new Dimension(levels, -1, 0, null);
    }
}
