package agon.solver.pareto.internal;

import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.linear.LinearProgram;
import agon.solver.linear.LinearProgram.Relation;
import agon.solver.linear.LinearSolution;
import agon.solver.linear.LinearSolver;
import agon.solver.pareto.Proof.Average;
import agon.solver.pareto.internal.Literal.Mean;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Several mean payoffs in one end component. The points that the averages keep coming back to are mixes of the
 * gains of recurrent classes, and infinite memory achieves any set of them. A lim inf counts the worst of these points,
 * and a lim sup the best. So each peak gets a mix of its own, which must serve all lim infs too. The classes are found as
 * the linear program asks for them.
 */
final class Averages {
    /** A piece in which all choices are equally likely, with its gain in each average. */
    record Cycle(Piece piece, List<Rational> gains) {}

    /**
     * The optimum of one of the programs.
     *
     * @param bound what no mixes exceed, once nothing better was found
     * @param mixes one for each peak, or one in all
     * @param weights by mix, the dual's weights of the averages
     */
    record Optimum(Rational value, Rational bound, List<Map<Cycle, Rational>> mixes, List<List<Rational>> weights) {}

    /** What is maximised: the margin on all bounds or on the strict ones, the weighted sum, or the share of a tour. */
    private enum Goal {
        MARGIN,
        STRICT_MARGIN,
        SUM,
        TOUR
    }

    private final Cycles source;
    private final List<Mean> means;
    private final List<Average> averages;
    private final Engine engine;
    /** The average that each mix peaks in, or -1. */
    private final int[] peaks;

    private final List<Cycle> cycles = new ArrayList<>();
    private @Nullable Rational floor;
    private @Nullable Cycle tour;

    private Averages(Cycles source, List<Mean> means, List<Average> averages) {
        this.source = source;
        this.means = means;
        this.averages = averages;
        engine = source.engine;
        int[] peaking = IntStream.range(0, averages.size())
                .filter(i -> averages.get(i).peak())
                .toArray();
        peaks = peaking.length == 0 ? new int[] {-1} : peaking;
        if (source.known.isEmpty()) {
            source.best(means, Vectors.of(means.size(), i -> Rational.ONE));
        }
        source.known.forEach(piece -> cycles.add(cycle(piece)));
    }

    static Averages exact(Cycles source, List<Mean> means, List<Average> averages) {
        return new Averages(source.exactly(), means, averages);
    }

    /** In floating point where only bounds are at stake, and that shows clearly whether they can be met. */
    static Averages of(Cycles source, List<Mean> means, List<Average> averages) {
        if (!source.engine.isExact() && !weighs(averages)) {
            Averages rough = new Averages(source, means, averages);
            Optimum margin = rough.solve(Goal.MARGIN, value -> value.signum() > 0);
            if (margin.value().signum() > 0 || margin.bound().signum() < 0) {
                return rough;
            }
        }
        return exact(source, means, averages);
    }

    static boolean weighs(List<Average> averages) {
        return averages.stream().anyMatch(average -> average.weight().signum() > 0);
    }

    /** Mixes that exceed all bounds, if there are any. */
    Optional<Optimum> loose() {
        return Optional.of(solve(Goal.MARGIN, value -> value.signum() > 0))
                .filter(margin -> margin.value().signum() > 0);
    }

    /** From now on, the weighted sum must be at least this. */
    void demand(Rational sum) {
        floor = sum;
    }

    /** Mixes that meet the bounds if {@link #meets} says so, and otherwise the weights that refute them. */
    Optimum feasible() {
        Optimum weak = solve(Goal.MARGIN, value -> value.signum() > 0 || (value.signum() == 0 && !isStrict()));
        return weak.value().signum() != 0 || !isStrict()
                ? weak
                : solve(Goal.STRICT_MARGIN, value -> value.signum() > 0);
    }

    boolean meets(Optimum feasible) {
        return feasible.value().signum() >= (isStrict() ? 1 : 0);
    }

    boolean isStrict() {
        return averages.stream().anyMatch(Average::strict);
    }

    /** The best weighted sum under bounds that can be met, with the strict ones relaxed. */
    Optimum best() {
        return solve(Goal.SUM, value -> false);
    }

    /** A mix that makes every choice for a positive share of the time, if the value is positive. Strict bounds are relaxed. */
    Optimum touring() {
        StochasticArena component = source.component;
        Piece all = Piece.of(component);
        Map<Integer, Rational> frequencies = Flows.frequencies(all, engine.budget);
        List<Rational> gains = Vectors.zero(means.size());
        for (int outcome = 0; outcome < component.edgeCount(); outcome++) {
            engine.budget.tick(1024);
            Label label = component.label(outcome);
            gains = Vectors.plus(
                    gains,
                    Objects.requireNonNull(frequencies.get(component.choiceOf(outcome)))
                            .multiply(component.probability(outcome)),
                    means.stream()
                            .map(mean -> mean.signed(Gains.number(label, mean.number())))
                            .toList());
        }
        tour = new Cycle(all, gains);
        cycles.add(tour);
        return solve(Goal.TOUR, value -> value.signum() > 0);
    }

    Gains gains(List<Rational> weights) {
        return source.best(means, weights).gains();
    }

    private Cycle cycle(Piece piece) {
        return new Cycle(piece, source.gains(piece, means));
    }

    private Optimum solve(Goal goal, Predicate<Rational> enough) {
        while (true) {
            Optimum optimum = mix(goal);
            if (enough.test(optimum.value())) {
                return optimum;
            }
            Rational bound = optimum.value();
            Set<Cycle> better = new LinkedHashSet<>();
            for (List<Rational> weights : optimum.weights()) {
                if (Vectors.sum(weights).signum() == 0) {
                    continue;
                }
                Cycles.Best best = source.best(means, weights);
                Rational price = cycles.stream()
                        .map(known -> worth(goal, weights, known))
                        .reduce(Rational::max)
                        .orElseThrow();
                bound = bound.add(best.bound().subtract(price).max(Rational.ZERO));
                if (best.bound().compareTo(price) > 0
                        && worth(goal, weights, cycle(best.cycle())).compareTo(price) > 0) {
                    better.add(cycle(best.cycle()));
                }
            }
            if (better.isEmpty()) {
                return new Optimum(optimum.value(), bound, optimum.mixes(), optimum.weights());
            }
            cycles.addAll(better);
        }
    }

    private Rational worth(Goal goal, List<Rational> weights, Cycle cycle) {
        return Vectors.dot(weights, cycle.gains()).add(Rational.of(goal == Goal.TOUR && cycle.equals(tour) ? 1 : 0));
    }

    /** The best mixes of the cycles known. */
    private Optimum mix(Goal goal) {
        LinearProgram.Builder program = LinearProgram.builder();
        int count = cycles.size();
        IntStream.range(0, peaks.length * count).forEach(i -> program.variable());
        int[] limit = averages.stream().mapToInt(a -> program.freeVariable()).toArray();
        int margin = program.freeVariable();
        program.constraint(Map.of(margin, Rational.ONE), Relation.AT_MOST, Rational.ONE);
        int[][] rows = new int[peaks.length][];
        for (int mix = 0; mix < peaks.length; mix++) {
            rows[mix] = addMix(program, mix, limit);
        }
        Map<Integer, Rational> sum = new HashMap<>();
        for (int i = 0; i < limit.length; i++) {
            Average average = averages.get(i);
            sum.put(limit[i], average.weight());
            if (average.bound().isPresent()) {
                boolean gives = goal == Goal.MARGIN || (goal == Goal.STRICT_MARGIN && average.strict());
                program.constraint(
                        Map.of(limit[i], Rational.ONE, margin, Rational.of(gives ? -1 : 0)),
                        Relation.AT_LEAST,
                        average.bound().get());
            }
        }
        if (floor != null) {
            Map<Integer, Rational> terms = new HashMap<>(sum);
            terms.put(margin, Rational.of(goal == Goal.MARGIN ? -1 : 0));
            program.constraint(terms, Relation.AT_LEAST, floor);
        }
        Map<Integer, Rational> objective =
                goal == Goal.SUM ? sum : Map.of(goal == Goal.TOUR ? cycles.indexOf(tour) : margin, Rational.ONE);
        LinearSolution.Optimal optimal =
                (LinearSolution.Optimal) LinearSolver.solve(program.maximise(objective), engine.budget);
        List<Map<Cycle, Rational>> mixes = new ArrayList<>();
        List<List<Rational>> weights = new ArrayList<>();
        for (int[] row : rows) {
            Map<Cycle, Rational> shares = new LinkedHashMap<>();
            for (int c = 0; c < count; c++) {
                shares.merge(cycles.get(c), optimal.point().get(mixes.size() * count + c), Rational::add);
            }
            shares.values().removeIf(share -> share.signum() == 0);
            mixes.add(shares);
            weights.add(Vectors.of(
                    row.length,
                    i -> row[i] < 0
                            ? Rational.ZERO
                            : optimal.multipliers().get(row[i]).negate()));
        }
        return new Optimum(optimal.value(), Rational.ONE, mixes, weights);
    }

    /** Returns the constraint that ties each average to the mix, or -1 for the peak of another mix. */
    private int[] addMix(LinearProgram.Builder program, int mix, int[] limit) {
        int first = mix * cycles.size();
        Map<Integer, Rational> shares = new HashMap<>();
        IntStream.range(0, cycles.size()).forEach(c -> shares.put(first + c, Rational.ONE));
        program.constraint(shares, Relation.EQUAL, Rational.ONE);
        int[] rows = new int[limit.length];
        for (int i = 0; i < limit.length; i++) {
            Map<Integer, Rational> terms = new HashMap<>(Map.of(limit[i], Rational.ONE.negate()));
            for (int c = 0; c < cycles.size(); c++) {
                terms.put(first + c, cycles.get(c).gains().get(i));
            }
            rows[i] = averages.get(i).peak() && peaks[mix] != i
                    ? -1
                    : program.constraint(terms, Relation.AT_LEAST, Rational.ZERO);
        }
        return rows;
    }

    /** The limit of one of the averages when the mixes take turns. */
    static Rational limit(List<Map<Cycle, Rational>> mixes, int average, boolean peak) {
        Optional<Rational> limit = mixes.stream()
                .map(mix -> mix.entrySet().stream()
                        .map(part ->
                                part.getValue().multiply(part.getKey().gains().get(average)))
                        .reduce(Rational.ZERO, Rational::add))
                .reduce(peak ? Rational::max : Rational::min);
        return limit.orElseThrow();
    }
}
