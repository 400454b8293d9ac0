package agon.solver.check.internal.pareto;

import agon.solver.check.internal.pareto.Chronicle.Edge;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.pareto.Event;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.Quantity;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.regular.Automaton;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a play is worth in each dimension of a query, with the minimised ones negated. History 0 is the empty one. */
public final class Semantics {
    record Level(Rational value, Formula formula) {}

    /** The lim sup or lim inf of the averages of a number times a sign. */
    record Average(int number, int sign, boolean limSup) {}

    /** The sum ends when its entry has a verdict. If it never does and must, the play costs infinity. */
    private record Sum(int entry, BiFunction<Object, Edge, Rational> term, boolean mustEnd) {}

    /** A play is worth the first level that it meets, plus its sum, plus its average. */
    record Dimension(
            int sign,
            List<Level> levels,
            @Nullable Sum sum,
            @Nullable Average average) {}

    record Step(int history, BitSet marks, List<Rational> rewards, Label label) {}

    /** The history of a discounted play that has been cut off. */
    static final int CUT_OFF = -1;

    private static final List<Level> NOTHING = List.of(new Level(Rational.ZERO, Formula.Join.constant(true)));

    final ParetoQuery query;
    final StochasticArena arena;
    final List<Dimension> dimensions = new ArrayList<>();
    /** The probability that a play goes on after a step. */
    final Rational discount;

    private final Chronicle chronicle;
    private final Budget budget;
    private final Set<Rational> discounts = new HashSet<>();
    private final Interner<List<Object>> histories = new Interner<>();
    private final List<Optional<List<Rational>>> verdicts = new ArrayList<>();
    private final Interner<BitSet> placeSets = new Interner<>();
    private final int[] placesOf;
    private final LongInterner edges = new LongInterner();
    private final LongInterner keys = new LongInterner();
    private final List<Step> steps = new ArrayList<>();

    public Semantics(ParetoQuery query, Budget budget) {
        this.query = query;
        this.budget = budget;
        arena = query.arena();
        chronicle = new Chronicle(arena.labels());
        query.dimensions().forEach(aim -> dimensions.add(dimension(aim.quantity(), aim.maximise() ? 1 : -1)));
        if (discounts.size() > 1) {
            throw new VerificationException("the dimensions have different discounts");
        }
        discount = discounts.iterator().next();
        placesOf = IntStream.range(0, arena.vertexCount()).map(this::places).toArray();
        history(chronicle.entries.stream().map(Chronicle.Entry::initial).toList());
    }

    private int places(int vertex) {
        budget.tick();
        BitSet places = new BitSet();
        IntStream.range(0, chronicle.places.size())
                .filter(place -> chronicle.places.get(place).get(vertex))
                .forEach(places::set);
        return placeSets.intern(places);
    }

    private Dimension dimension(Quantity quantity, int sign) {
        Measure measure = quantity instanceof Quantity.Expectation expectation ? expectation.measure() : null;
        discounts.add(measure instanceof Measure.Discounted discounted ? discounted.discount() : Rational.ONE);
        if (quantity instanceof Quantity.Probability probability) {
            return probability(probability.event(), sign);
        } else if (quantity instanceof Quantity.Limit limit) {
            return limit(limit, sign);
        } else if (measure instanceof Measure.Probability probability) {
            return probability(new Event.Regular(probability.objective()), sign);
        } else if (measure instanceof Measure.ReachWithin reach) {
            return probability(new Event.Within(reach), sign);
        } else if (measure instanceof Measure.MeanPayoff mean) {
            return limit(new Quantity.Limit(Payoff.Kind.MEAN_PAYOFF, mean.number()), sign);
        }
        return new Dimension(sign, NOTHING, sum(((Quantity.Expectation) quantity).measure()), null);
    }

    private Dimension probability(Event event, int sign) {
        Level good = new Level(Rational.of(Math.max(sign, 0)), chronicle.of(event, sign > 0));
        Level any = new Level(Rational.of(Math.min(sign, 0)), Formula.Join.constant(true));
        return new Dimension(sign, List.of(good, any), null, null);
    }

    private Dimension limit(Quantity.Limit limit, int sign) {
        if (limit.kind() == Payoff.Kind.MEAN_PAYOFF || limit.kind() == Payoff.Kind.MEAN_PAYOFF_SUP) {
            return new Dimension(sign, NOTHING, null, average(limit.kind(), limit.number(), sign));
        }
        Map<Rational, Formula> formulas = chronicle.levels(limit.kind(), limit.number(), sign > 0);
        List<Level> levels = formulas.entrySet().stream()
                .map(level -> new Level(level.getKey().multiply(Rational.of(sign)), level.getValue()))
                .sorted(Comparator.comparing(Level::value).reversed())
                .toList();
        return new Dimension(sign, levels, null, null);
    }

    /** Negated, a lim inf becomes a lim sup. */
    static Average average(Payoff.Kind kind, int number, int sign) {
        return new Average(number, sign, (kind == Payoff.Kind.MEAN_PAYOFF_SUP) == (sign > 0));
    }

    private Sum sum(Measure measure) {
        if (measure instanceof Measure.Cost cost) {
            return until(cost.target(), cost.number(), Rational.ONE, true);
        } else if (measure instanceof Measure.Total total) {
            return until(total.stop(), total.number(), Rational.ONE, false);
        } else if (measure instanceof Measure.SumWithin sum) {
            return counting(sum.steps(), sum.steps(), sum.number());
        } else if (measure instanceof Measure.WeightAfter after) {
            return counting(after.steps() + 1, 1, after.number());
        }
        Measure.Discounted discounted = (Measure.Discounted) measure;
        Rational factor = discounted.normalised() ? Rational.ONE.subtract(discounted.discount()) : Rational.ONE;
        return until(Target.NONE, discounted.number(), factor, false);
    }

    private Sum until(Target target, int number, Rational factor, boolean mustEnd) {
        Predicate<Edge> arrived = chronicle.leaves(target.vertices());
        return new Sum(
                chronicle.entry(
                        0, (state, edge) -> arrived.test(edge) || target.edges().holds(edge.label()) ? true : state),
                (state, edge) -> arrived.test(edge)
                        ? Rational.ZERO
                        : Chronicle.weight(edge.label(), number).multiply(factor),
                mustEnd);
    }

    /** The sum of the last few of the first so many steps. */
    private Sum counting(int steps, int last, int number) {
        return new Sum(
                chronicle.entry(
                        steps == 0 ? (Object) true : (Object) steps,
                        (state, edge) -> state.equals(1) ? (Object) true : (Object) ((Integer) state - 1)),
                (state, edge) -> (Integer) state <= last ? Chronicle.weight(edge.label(), number) : Rational.ZERO,
                false);
    }

    private int history(List<Object> entries) {
        int history = histories.intern(entries);
        if (history == verdicts.size()) {
            verdicts.add(verdict(entries));
        }
        return history;
    }

    List<Object> entries(int history) {
        return histories.get(history);
    }

    /** What is still to come in each dimension, if the rest of the play has no say in it. */
    Optional<List<Rational>> verdict(int history) {
        return history == CUT_OFF
                ? Optional.of(Collections.nCopies(dimensions.size(), Rational.ZERO))
                : verdicts.get(history);
    }

    private Optional<List<Rational>> verdict(List<Object> entries) {
        Formula.View sofar = new Formula.View() {
            @Override
            public List<Object> history() {
                return entries;
            }

            @Override
            public boolean isSettled() {
                return false;
            }

            @Override
            public int recurs(int mark) {
                return inTrap(chronicle.marks.get(mark), entries);
            }

            @Override
            public int meets(Threshold meanPayoff) {
                return Formula.MAYBE;
            }
        };
        List<Rational> values = new ArrayList<>();
        for (Dimension dimension : dimensions) {
            Level level = dimension.levels().stream()
                    .filter(candidate -> candidate.formula().in(sofar) != Formula.NO)
                    .findFirst()
                    .orElseThrow();
            if (dimension.average() != null
                    || isRunning(dimension, entries)
                    || level.formula().in(sofar) != Formula.YES) {
                return Optional.empty();
            }
            values.add(level.value());
        }
        return Optional.of(values);
    }

    /** Whether the mark recurs, if its automaton is in a state that it never leaves and whose transitions agree. */
    private static int inTrap(Chronicle.Mark mark, List<Object> entries) {
        if (mark.automaton() == null) {
            return Formula.MAYBE;
        }
        int state = (Integer) entries.get(mark.entry());
        List<Automaton.Transition> transitions = mark.automaton().transitions(state);
        boolean marked = mark.test().test(transitions.get(0).label());
        return transitions.stream()
                        .allMatch(t -> t.target() == state && mark.test().test(t.label()) == marked)
                ? Formula.truth(marked)
                : Formula.MAYBE;
    }

    private static boolean isRunning(Dimension dimension, List<Object> entries) {
        return dimension.sum() != null && !(entries.get(dimension.sum().entry()) instanceof Boolean);
    }

    /** The sign of the infinity that a play is worth because it keeps this history and so misses a target, or 0. */
    int missing(int history, int index) {
        Dimension dimension = dimensions.get(index);
        return dimension.sum() != null && dimension.sum().mustEnd() && isRunning(dimension, entries(history))
                ? dimension.sign()
                : 0;
    }

    Step step(int id) {
        return steps.get(id);
    }

    int stepCount() {
        return steps.size();
    }

    /** The id of the step along an outcome of the vertex. */
    int step(int history, int vertex, int outcome) {
        int id = keys.intern(
                LongInterner.pair(history, edges.intern(LongInterner.pair(placesOf[vertex], arena.labelId(outcome)))));
        if (id == steps.size()) {
            budget.tick(8 * (chronicle.entries.size() + chronicle.marks.size()));
            steps.add(take(entries(history), new Edge(arena.label(outcome), placeSets.get(placesOf[vertex]))));
        }
        return id;
    }

    private Step take(List<Object> before, Edge edge) {
        BitSet marks = new BitSet();
        for (int i = 0; i < chronicle.marks.size(); i++) {
            Chronicle.Mark mark = chronicle.marks.get(i);
            Label shown = mark.automaton() == null
                    ? edge.label()
                    : mark.automaton()
                            .step((Integer) before.get(mark.entry()), edge.label())
                            .label();
            marks.set(i, mark.test().test(shown));
        }
        List<Rational> rewards = new ArrayList<>();
        for (Dimension dimension : dimensions) {
            Sum sum = dimension.sum();
            rewards.add(
                    sum != null && isRunning(dimension, before)
                            ? sum.term().apply(before.get(sum.entry()), edge).multiply(Rational.of(dimension.sign()))
                            : Rational.ZERO);
        }
        List<Object> after = IntStream.range(0, before.size())
                .mapToObj(i -> chronicle.entries.get(i).next().apply(before.get(i), edge))
                .toList();
        return new Step(history(after), marks, rewards, edge.label());
    }
}
