package agon.solver.check.internal.pareto;

import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.pareto.Event;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.regular.Automaton;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns events into formulas, and notes what they need to know of a play: entries of its history, and marks on its edges.
 * An entry that has come to a verdict is a Boolean.
 */
final class Chronicle {
    /** An edge, with the places that its source is in. */
    record Edge(Label label, BitSet places) {}

    record Entry(Object initial, BiFunction<Object, Edge, Object> next) {}

    /** A test of the edge's label or, if there is an automaton, of the transition that this takes from the entry's state. */
    record Mark(@Nullable Automaton automaton, int entry, Predicate<Label> test) {}

    final List<Entry> entries = new ArrayList<>();
    final List<Mark> marks = new ArrayList<>();
    final List<BitSet> places = new ArrayList<>();

    private final List<Label> labels;
    private final Map<Object, Integer> shared = new HashMap<>();

    Chronicle(List<Label> labels) {
        this.labels = labels;
    }

    static Rational weight(Label label, int number) {
        return label.number(number).orElse(Rational.ZERO);
    }

    /** Adds an entry. The function is not asked once there is a verdict. */
    int entry(Object initial, BiFunction<Object, Edge, Object> next) {
        entries.add(new Entry(initial, (state, edge) -> state instanceof Boolean ? state : next.apply(state, edge)));
        return entries.size() - 1;
    }

    Predicate<Edge> leaves(BitSet vertices) {
        int place = places.size();
        places.add(vertices);
        return edge -> edge.places().get(place);
    }

    private int mark(@Nullable Automaton automaton, Predicate<Label> test) {
        int entry = automaton == null
                ? -1
                : shared.computeIfAbsent(
                        automaton,
                        key -> entry(
                                automaton.initial(),
                                (state, edge) -> automaton
                                        .step((Integer) state, edge.label())
                                        .target()));
        marks.add(new Mark(automaton, entry, test));
        return marks.size() - 1;
    }

    private static Formula verdict(int entry, boolean otherwise, boolean wanted) {
        return new Formula.Past(
                entry,
                state -> (state instanceof Boolean said ? said : otherwise) == wanted,
                Boolean.class::isInstance);
    }

    private Formula sees(Object key, Predicate<Label> test, boolean wanted) {
        return verdict(
                shared.computeIfAbsent(key, k -> entry(0, (state, edge) -> test.test(edge.label()) ? true : state)),
                false,
                wanted);
    }

    private Formula recurs(@Nullable Automaton source, Predicate<Label> test, boolean wanted) {
        BitSet good = new BitSet();
        good.set(wanted ? 0 : 1);
        return new Formula.First(List.of(mark(source, test)), good);
    }

    /** The formula that the event holds, or that it fails. */
    Formula of(Event event, boolean wanted) {
        if (event instanceof Event.Regular regular) {
            return of(regular.objective(), null, wanted);
        } else if (event instanceof Event.Meets meets) {
            return of(wanted ? meets.threshold() : meets.threshold().negate(), meets.targets());
        } else if (event instanceof Event.Within within) {
            return within(within.reach(), wanted);
        } else if (event instanceof Event.Not not) {
            return of(not.operand(), !wanted);
        }
        List<Event> operands = event instanceof Event.And and ? and.operands() : ((Event.Or) event).operands();
        return new Formula.Join(
                event instanceof Event.And == wanted,
                operands.stream().map(operand -> of(operand, wanted)).toList());
    }

    private Formula of(Objective objective, @Nullable Automaton source, boolean wanted) {
        if (objective instanceof Objective.Reach reach) {
            return sees(reach, reach.target()::holds, wanted);
        } else if (objective instanceof Objective.Inf inf) {
            return recurs(source, inf.recurring()::holds, wanted);
        } else if (objective instanceof Objective.Parity parity) {
            List<Rational> priorities = (source == null ? labels : source.labels())
                    .stream()
                            .flatMap(label -> label.number(parity.number()).stream())
                            .distinct()
                            .sorted(parity.convention().significance().reversed())
                            .toList();
            List<Integer> shown = priorities.stream()
                    .map(priority -> mark(
                            source,
                            label -> label.number(parity.number())
                                    .filter(priority::equals)
                                    .isPresent()))
                    .toList();
            return first(shown, priorities, priority -> parity.convention().favoursEve(priority) == wanted);
        } else if (objective instanceof Objective.Accepts accepts) {
            return of(accepts.automaton().acceptance(), accepts.automaton(), wanted);
        } else if (objective instanceof Objective.Not not) {
            return of(not.operand(), source, !wanted);
        }
        List<Objective> operands =
                objective instanceof Objective.And and ? and.operands() : ((Objective.Or) objective).operands();
        return new Formula.Join(
                objective instanceof Objective.And == wanted,
                operands.stream().map(operand -> of(operand, source, wanted)).toList());
    }

    private static Formula first(List<Integer> shown, List<Rational> numbers, Predicate<Rational> good) {
        BitSet positions = new BitSet();
        IntStream.range(0, numbers.size())
                .filter(i -> good.test(numbers.get(i)))
                .forEach(positions::set);
        return new Formula.First(shown, positions);
    }

    private Formula within(Measure.ReachWithin reach, boolean wanted) {
        Predicate<Edge> arrived = leaves(reach.target().vertices());
        Predicate<Edge> barred = leaves(reach.avoided());
        int entry = entry(reach.steps(), (state, edge) -> {
            int left = (Integer) state;
            if (arrived.test(edge) || left == 0 || barred.test(edge)) {
                return arrived.test(edge);
            }
            return reach.target().edges().holds(edge.label()) ? (Object) true : (Object) (left - 1);
        });
        return verdict(entry, false, wanted);
    }

    private Formula of(Threshold threshold, BitSet targets) {
        Payoff payoff = threshold.payoff();
        Predicate<Label> good = label -> threshold.holds(Value.of(payoff.weight(label)));
        boolean upwards = threshold.comparison() == Threshold.Comparison.AT_LEAST
                || threshold.comparison() == Threshold.Comparison.GREATER;
        // One good weight is enough for a payoff that leans the same way as the comparison. Otherwise a bad one spoils
        // it.
        boolean leans = upwards == (payoff.kind() == Payoff.Kind.HIGHEST || payoff.kind() == Payoff.Kind.LIMSUP);
        return switch (payoff.kind()) {
            case HIGHEST, LOWEST -> sees(threshold, leans ? good : good.negate(), leans);
            case LIMSUP, LIMINF -> recurs(null, leans ? good : good.negate(), leans);
            case MEAN_PAYOFF, MEAN_PAYOFF_SUP ->
                threshold.bound().isFinite()
                        ? new Formula.Mean(threshold)
                        : Formula.Join.constant(threshold.holds(Value.of(0)));
            case SHORTEST_PATH -> path(threshold, new Target(targets, payoff.target()));
            case TOTAL_PAYOFF -> total(threshold);
            case DISCOUNTED, DISCOUNTED_SUM, ENERGY ->
                throw new VerificationException("a bound on " + payoff.kind().keyword() + " cannot be checked");
        };
    }

    private void requireNoNegativeWeight(Payoff payoff) {
        if (labels.stream().anyMatch(label -> payoff.weight(label).signum() < 0)) {
            throw new VerificationException("a bounded sum has a negative weight");
        }
    }

    /** A sum that never falls has its verdict as soon as it fares like infinity. */
    private Formula path(Threshold threshold, Target target) {
        boolean atInfinity = threshold.holds(Value.INFINITY);
        boolean counts = threshold.bound().isFinite();
        if (counts) {
            requireNoNegativeWeight(threshold.payoff());
        }
        Predicate<Edge> arrived = leaves(target.vertices());
        int entry = entry(Rational.ZERO, (state, edge) -> {
            boolean adds = counts && !arrived.test(edge);
            Rational sum = ((Rational) state).add(adds ? threshold.payoff().weight(edge.label()) : Rational.ZERO);
            boolean holds = threshold.holds(Value.of(sum));
            return arrived.test(edge) || target.edges().holds(edge.label()) || holds == atInfinity
                    ? (Object) holds
                    : sum;
        });
        return verdict(entry, atInfinity, true);
    }

    private Formula total(Threshold threshold) {
        Payoff payoff = threshold.payoff();
        boolean atInfinity = threshold.holds(Value.INFINITY);
        if (!threshold.bound().isFinite() && threshold.holds(Value.of(0)) == atInfinity) {
            return Formula.Join.constant(atInfinity);
        }
        requireNoNegativeWeight(payoff);
        if (!threshold.bound().isFinite()) {
            return recurs(null, label -> payoff.weight(label).signum() > 0, atInfinity);
        }
        int entry = entry(Rational.ZERO, (state, edge) -> {
            Rational sum = ((Rational) state).add(payoff.weight(edge.label()));
            return threshold.holds(Value.of(sum)) == atInfinity ? (Object) atInfinity : sum;
        });
        return verdict(entry, !atInfinity, true);
    }

    /** For each value that one of the four extremal payoffs can take, the formula that it is at least or at most that. */
    Map<Rational, Formula> levels(Payoff.Kind kind, int number, boolean atLeast) {
        Comparator<Rational> extremeFirst = kind == Payoff.Kind.HIGHEST || kind == Payoff.Kind.LIMSUP
                ? Comparator.reverseOrder()
                : Comparator.naturalOrder();
        List<Rational> weights = labels.stream()
                .map(label -> weight(label, number))
                .distinct()
                .sorted(extremeFirst)
                .toList();
        boolean limit = kind == Payoff.Kind.LIMSUP || kind == Payoff.Kind.LIMINF;
        List<Integer> shown = weights.stream()
                .filter(value -> limit)
                .map(value -> mark(null, label -> weight(label, number).equals(value)))
                .toList();
        int entry = limit
                ? -1
                : entry(weights.get(weights.size() - 1), (state, edge) -> {
                    Rational seen = weight(edge.label(), number);
                    return extremeFirst.compare(seen, (Rational) state) < 0 ? seen : state;
                });
        Map<Rational, Formula> levels = new HashMap<>();
        for (Rational level : weights) {
            Predicate<Rational> good = value -> value.compareTo(level) * (atLeast ? 1 : -1) >= 0;
            levels.put(
                    level,
                    limit
                            ? first(shown, weights, good)
                            : new Formula.Past(entry, state -> good.test((Rational) state), weights.get(0)::equals));
        }
        return levels;
    }
}
