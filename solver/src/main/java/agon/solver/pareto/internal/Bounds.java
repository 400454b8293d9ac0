package agon.solver.pareto.internal;

import agon.solver.core.Rational;
import agon.solver.pareto.ParetoQuery;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The least that some dimensions must achieve, and those that must exceed it. */
record Bounds(SortedMap<Integer, Rational> least, Set<Integer> strict) {
    static Bounds of(ParetoQuery query) {
        Bounds bounds = new Bounds(new TreeMap<>(), new HashSet<>());
        List<ParetoQuery.Aim> dimensions = query.dimensions();
        for (int i = query.aims().size(); i < dimensions.size(); i++) {
            ParetoQuery.Constraint constraint =
                    query.constraints().get(i - query.aims().size());
            bounds.least.put(
                    i,
                    dimensions.get(i).maximise()
                            ? constraint.bound()
                            : constraint.bound().negate());
            if (constraint.isStrict()) {
                bounds.strict.add(i);
            }
        }
        return bounds;
    }

    /** These bounds, and that the given dimensions reach their values. */
    Bounds reaching(List<Integer> dimensions, List<Rational> values) {
        SortedMap<Integer, Rational> more = new TreeMap<>(least);
        dimensions.forEach(i -> more.put(i, values.get(i)));
        return new Bounds(more, strict);
    }

    Bounds relaxed() {
        return new Bounds(least, Set.of());
    }

    boolean areMetBy(List<Rational> values) {
        return least.entrySet().stream()
                .allMatch(bound -> values.get(bound.getKey()).compareTo(bound.getValue())
                        >= (strict.contains(bound.getKey()) ? 1 : 0));
    }

    /** The weighted sum of the bounds. */
    Rational weighted(List<Rational> weights) {
        Rational sum = Rational.ZERO;
        for (Map.Entry<Integer, Rational> bound : least.entrySet()) {
            sum = sum.add(weights.get(bound.getKey()).multiply(bound.getValue()));
        }
        return sum;
    }

    /** Whether values whose weighted sum is at most this cannot meet the bounds. Only bounded dimensions may have weight. */
    boolean areRefutedBy(List<Rational> weights, Rational most) {
        int order = most.compareTo(weighted(weights));
        return order < 0
                || (order == 0 && strict.stream().anyMatch(i -> weights.get(i).signum() > 0));
    }

    boolean weighOnlyThese(List<Rational> weights) {
        return IntStream.range(0, weights.size()).allMatch(i -> weights.get(i).signum() == 0 || least.containsKey(i));
    }

    /** Weight 1 for each bounded dimension. */
    List<Rational> evenWeights(int dimensions) {
        return Vectors.of(dimensions, i -> least.containsKey(i) ? Rational.ONE : Rational.ZERO);
    }
}
