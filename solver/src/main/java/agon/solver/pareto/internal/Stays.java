package agon.solver.pareto.internal;

import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.pareto.Proof.Average;
import agon.solver.pareto.internal.Averages.Cycle;
import agon.solver.pareto.internal.Literal.Exceeds;
import agon.solver.pareto.internal.Literal.Mean;
import agon.solver.pareto.internal.Literal.Recurs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The ways to meet some demands almost surely inside an end component, and the best mean payoffs that they leave. */
final class Stays {
    /**
     * One such way.
     *
     * @param means by dimension: the expected mean payoff, or 0
     * @param bound what no way exceeds in the weighted sum of these
     */
    record Found(Stay stay, List<Rational> means, Rational bound) {}

    private static final Rational HALF = Rational.of(1, 2);
    /** In a larger end component, the exact odds of a strategy without memory are too long to find or to read. */
    private static final int SMALL = 100;

    private final Product product;
    private final Engine engine;
    private final boolean finiteMemory;
    private final Function<Piece, Cycles> cycles;
    private final List<Recurs> recurring = new ArrayList<>();
    private final List<Exceeds> bounds = new ArrayList<>();
    /** The dimensions with a mean payoff. Their averages come first, and those with a bound follow. */
    private final int[] expected;

    private final List<Mean> means = new ArrayList<>();

    Stays(
            Product product,
            Collection<Literal> demands,
            boolean finiteMemory,
            Function<Piece, Cycles> cycles,
            Engine engine) {
        this.cycles = cycles;
        this.product = product;
        this.engine = engine;
        this.finiteMemory = finiteMemory;
        List<Criteria.Dimension> dimensions = product.criteria.dimensions;
        expected = IntStream.range(0, dimensions.size())
                .filter(i -> dimensions.get(i).mean() != null)
                .toArray();
        Arrays.stream(expected)
                .forEach(i -> means.add(Objects.requireNonNull(dimensions.get(i).mean())));
        for (Literal demand : demands) {
            if (demand instanceof Exceeds bound) {
                bounds.add(bound);
                means.add(bound.mean());
            } else {
                recurring.add((Recurs) demand);
            }
        }
    }

    /** The maximal end components whose recurring priorities meet the demands. */
    List<Piece> accepting(List<Piece> pieces) {
        List<Piece> accepting = new ArrayList<>();
        for (Deque<Piece> open = new ArrayDeque<>(pieces); !open.isEmpty(); ) {
            Piece piece = open.pop();
            engine.budget.tick(piece.choices().length);
            Optional<Recurs> unmet = unmet(piece);
            if (unmet.isEmpty()) {
                accepting.add(piece);
            } else {
                int top = top(piece, unmet.get());
                open.addAll(piece.keeping(choice -> top(piece, choice, unmet.get()) < top, engine.budget));
            }
        }
        return accepting;
    }

    private Optional<Recurs> unmet(Piece piece) {
        return recurring.stream()
                .filter(demand -> !demand.accepts(top(piece, demand)))
                .findFirst();
    }

    private int top(Piece piece, Recurs demand) {
        return piece.outcomes().map(outcome -> priority(outcome, demand)).max().orElseThrow();
    }

    private int top(Piece piece, int choice, Recurs demand) {
        return piece.outcomes(choice)
                .map(outcome -> priority(outcome, demand))
                .max()
                .orElseThrow();
    }

    private int priority(int outcome, Recurs demand) {
        return product.effect(outcome).priorities().get(demand.watcher());
    }

    /**
     * The best way in an accepting piece. With finite memory there is none unless it is as good as the best whose
     * averages converge, since the ways that come close to that have no best among them.
     */
    Optional<Found> best(Piece piece, List<Rational> weights) {
        if (means.isEmpty()) {
            return Optional.of(new Found(round(piece), Vectors.zero(weights.size()), Rational.ZERO));
        }
        List<Average> averages = averages(weights);
        Cycles source = cycles.apply(piece);
        List<Map<Cycle, Rational>> mixes;
        Rational bound = Rational.ZERO;
        boolean loose = false;
        if (bounds.isEmpty() && averages.stream().noneMatch(Average::peak)) {
            Cycles.Best best =
                    source.best(means, averages.stream().map(Average::weight).toList());
            mixes = List.of(Map.of(new Cycle(best.cycle(), source.gains(best.cycle(), means)), Rational.ONE));
            bound = best.bound();
        } else {
            Averages program = Averages.of(source, means, averages);
            Averages.Optimum met = program.feasible();
            if (!program.meets(met)) {
                return Optional.empty();
            } else if (Averages.weighs(averages)) {
                bound = program.best().value();
                program.demand(bound);
                met = program.feasible();
            } else if (expected.length == 0 && met.mixes().size() == 1 && piece.nodes().length > SMALL) {
                Optional<Averages.Optimum> roomy = program.loose();
                loose = roomy.isPresent();
                met = roomy.orElse(met);
            }
            if (!program.meets(met) && finiteMemory) {
                return Optional.empty();
            } else if (!program.meets(met)) {
                throw new NotSolvedException(
                        NotSolvedException.Kind.NOT_SUPPORTED,
                        "an expected mean payoff has no best value under a strict bound on a mean payoff");
            }
            mixes = met.mixes();
        }
        Optional<Found> simple = single(piece, mixes, bound);
        if (simple.isPresent()) {
            return simple;
        }
        return finiteMemory && !loose
                ? finite(piece, averages, bound)
                : Optional.of(found(rotation(piece, mixes, loose), mixes, bound));
    }

    private List<Average> averages(List<Rational> weights) {
        List<Average> averages = new ArrayList<>();
        for (int dimension : expected) {
            Rational weight = weights.get(dimension);
            boolean peak = means.get(averages.size()).peak() && weight.signum() > 0;
            averages.add(new Average(peak && !finiteMemory, weight, Optional.empty(), false));
        }
        for (Exceeds bound : bounds) {
            averages.add(new Average(
                    bound.mean().peak() && !finiteMemory, Rational.ZERO, Optional.of(bound.bound()), bound.strict()));
        }
        return averages;
    }

    private Found found(Stay stay, List<Map<Cycle, Rational>> mixes, Rational bound) {
        List<Rational> limits = Vectors.of(product.dimensions(), dimension -> {
            int average = Arrays.binarySearch(expected, dimension);
            return average < 0
                    ? Rational.ZERO
                    : Averages.limit(mixes, average, means.get(average).peak());
        });
        return new Found(stay, limits, bound);
    }

    /** The way without memory, if the mixes are one recurrent class that meets the other demands too. */
    private Optional<Found> single(Piece piece, List<Map<Cycle, Rational>> mixes, Rational bound) {
        List<Cycle> used =
                mixes.stream().flatMap(mix -> mix.keySet().stream()).distinct().toList();
        Piece cycle = piece.embed(used.get(0).piece());
        return used.size() == 1 && unmet(cycle).isEmpty()
                ? Optional.of(found(new Stay.Round(cycle, new int[0]), mixes, bound))
                : Optional.empty();
    }

    private Stay round(Piece piece) {
        List<Integer> marks = new ArrayList<>();
        for (Recurs demand : recurring) {
            int top = top(piece, demand);
            if (!piece.outcomes().allMatch(outcome -> demand.accepts(priority(outcome, demand)))) {
                int mark = IntStream.concat(marks.stream().mapToInt(Integer::intValue), Arrays.stream(piece.choices()))
                        .filter(choice -> top(piece, choice, demand) == top)
                        .findFirst()
                        .orElseThrow();
                marks.add(mark);
            }
        }
        return new Stay.Round(
                piece, marks.stream().mapToInt(Integer::intValue).distinct().toArray());
    }

    private static Stay rotation(Piece piece, List<Map<Cycle, Rational>> mixes, boolean loose) {
        List<Map<Piece, Rational>> blends = new ArrayList<>();
        for (Map<Cycle, Rational> mix : mixes.stream().distinct().toList()) {
            Map<Piece, Rational> blend = new LinkedHashMap<>();
            mix.forEach((cycle, share) -> blend.put(piece.embed(cycle.piece()), share));
            blends.add(blend);
        }
        return new Stay.Rotation(piece, blends, loose);
    }

    /**
     * With finite memory, the choices that recur each take a positive share of the time. If no mix gives all choices
     * one, the dual shows which cannot have it, and the search goes on without them.
     */
    private Optional<Found> finite(Piece start, List<Average> averages, Rational bound) {
        if (!engine.isExact() && start.nodes().length > SMALL) {
            throw engine.undecided();
        }
        for (Deque<Piece> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            Piece piece = open.pop();
            Averages program = Averages.exact(cycles.apply(piece), means, averages);
            program.demand(bound);
            Averages.Optimum inside = program.feasible();
            if (!program.meets(inside)) {
                continue;
            }
            Optional<Found> simple = single(piece, inside.mixes(), bound);
            if (simple.isPresent()) {
                return simple;
            }
            Averages.Optimum touring = program.touring();
            if (touring.value().signum() > 0) {
                Map<Cycle, Rational> mix = new LinkedHashMap<>();
                for (Averages.Optimum half : List.of(inside, touring)) {
                    half.mixes()
                            .get(0)
                            .forEach((cycle, share) -> mix.merge(cycle, share.multiply(HALF), Rational::add));
                }
                return Optional.of(found(spread(piece, mix), List.of(mix), bound));
            }
            Gains gains = program.gains(touring.weights().get(0));
            open.addAll(accepting(piece.keeping(
                    choice -> gains.isTight(Arrays.binarySearch(piece.choices(), choice)), engine.budget)));
        }
        return Optional.empty();
    }

    private Stay spread(Piece piece, Map<Cycle, Rational> mix) {
        Map<Integer, Rational> frequencies = new TreeMap<>();
        mix.forEach((cycle, share) -> Flows.frequencies(cycle.piece(), engine.budget)
                .forEach((choice, often) ->
                        frequencies.merge(piece.choices()[choice], share.multiply(often), Rational::add)));
        return new Stay.Spread(piece, frequencies);
    }
}
