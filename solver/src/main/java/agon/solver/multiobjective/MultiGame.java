package agon.solver.multiobjective;

import agon.solver.core.Arena;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.Semantics;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An arena on which Eve must meet several bounds at once. Each bound is one dimension, whose weights are shifted and scaled
 * to integers so that she wants them to be at least 0. Immutable.
 */
public final class MultiGame {
    /** What must not fall below 0. */
    public enum Limit {
        /** The sum so far, plus a credit. */
        ENERGY,
        LIM_INF,
        LIM_SUP
    }

    /**
     * One bound.
     *
     * @param scale the factor from the user's numbers to the dimension's; negative for an upper bound on a mean payoff
     * @param credit the most that Eve may start with, if that is limited; scaled
     */
    public record Dimension(
            Threshold bound, Limit limit, boolean isStrict, Rational scale, Optional<BigInteger> credit) {}

    private final Arena arena;
    private final List<Dimension> dimensions;
    /** By dimension, then by label. */
    private final List<BigInteger[]> weights;

    private MultiGame(Arena arena, List<Dimension> dimensions, List<BigInteger[]> weights) {
        this.arena = arena;
        this.dimensions = List.copyOf(dimensions);
        this.weights = weights;
    }

    /**
     * The game in which Eve must meet all the bounds.
     *
     * @throws IllegalArgumentException unless there are some, and each {@linkplain #takes is taken}
     */
    public static MultiGame of(Arena arena, List<Threshold> bounds) {
        if (bounds.isEmpty() || !bounds.stream().allMatch(MultiGame::takes)) {
            throw new IllegalArgumentException("not a conjunction of bounds on energies and mean payoffs");
        }
        List<Dimension> dimensions = new ArrayList<>();
        List<BigInteger[]> weights = new ArrayList<>();
        for (Threshold bound : bounds) {
            boolean isEnergy = bound.payoff().kind() == Payoff.Kind.ENERGY;
            Rational shift = isEnergy ? Rational.ZERO : bound.bound().rational();
            List<Rational> shifted = arena.labels().stream()
                    .map(label -> bound.payoff().weight(label).subtract(shift))
                    .toList();
            BigInteger common = shifted.stream()
                    .map(Rational::denominator)
                    .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
            Rational scale = Rational.of(isEnergy || isLower(bound) ? common : common.negate());
            weights.add(shifted.stream()
                    .map(weight -> weight.multiply(scale).numerator())
                    .toArray(BigInteger[]::new));
            // An upper bound on a lim inf is a lower bound on the lim sup of the opposite weights.
            Limit limit = (bound.payoff().kind() == Payoff.Kind.MEAN_PAYOFF) == isLower(bound)
                    ? Limit.LIM_INF
                    : Limit.LIM_SUP;
            dimensions.add(
                    isEnergy
                            ? new Dimension(bound, Limit.ENERGY, false, scale, credit(bound, scale))
                            : new Dimension(bound, limit, isStrict(bound), scale, Optional.empty()));
        }
        return new MultiGame(arena, dimensions, weights);
    }

    /** Whether it is a finite bound on a mean payoff, a finite upper bound on an energy, or {@code energy < infinity}. */
    public static boolean takes(Threshold bound) {
        return switch (bound.payoff().kind()) {
            case MEAN_PAYOFF, MEAN_PAYOFF_SUP -> bound.bound().isFinite();
            case ENERGY ->
                !isLower(bound)
                        && (bound.bound().isFinite()
                                || (isStrict(bound) && bound.bound().equals(Value.INFINITY)));
            default -> false;
        };
    }

    private static boolean isLower(Threshold bound) {
        return bound.payoff().maximiser() == Player.EVE;
    }

    private static boolean isStrict(Threshold bound) {
        return bound.comparison() == Threshold.Comparison.LESS || bound.comparison() == Threshold.Comparison.GREATER;
    }

    private static Optional<BigInteger> credit(Threshold bound, Rational scale) {
        return Optional.of(bound.bound())
                .filter(Value::isFinite)
                .map(most -> most.rational().multiply(scale))
                .map(most ->
                        isStrict(bound) && most.isInteger() ? most.floor().subtract(BigInteger.ONE) : most.floor());
    }

    public Arena arena() {
        return arena;
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    /** The game with each dimension under this limit in place of that one. */
    public MultiGame replacing(Limit old, Limit limit) {
        return new MultiGame(
                arena,
                dimensions.stream()
                        .map(d -> d.limit() == old
                                ? new Dimension(d.bound(), limit, d.isStrict(), d.scale(), Optional.empty())
                                : d)
                        .toList(),
                weights);
    }

    /** The weight of a label, times the fineness, if each strict bound is raised by 1 / fineness and then need only be met. */
    public BigInteger weight(int label, int dimension, BigInteger fineness) {
        BigInteger scaled = weights.get(dimension)[label].multiply(fineness);
        return dimensions.get(dimension).isStrict() ? scaled.subtract(BigInteger.ONE) : scaled;
    }

    /** By label, the sum of the dimensions' weights, each times its factor. */
    public BigInteger[] weigh(List<BigInteger> factors, BigInteger fineness) {
        BigInteger[] sums = new BigInteger[arena.labels().size()];
        Arrays.setAll(
                sums,
                label -> IntStream.range(0, factors.size())
                        .mapToObj(d -> factors.get(d).multiply(weight(label, d, fineness)))
                        .reduce(BigInteger.ZERO, BigInteger::add));
        return sums;
    }

    /**
     * A fineness at which raising the strict bounds changes no winner. Against a positional strategy of Adam's, Eve wins by
     * a mix of simple cycles that solves a linear program in k rows, with entries of at most nW. So by Cramer's rule there
     * is an integer solution, even one that uses n given cycles, whose length is below this.
     */
    public BigInteger exactFineness() {
        if (dimensions.stream().noneMatch(Dimension::isStrict)) {
            return BigInteger.ONE;
        }
        BigInteger n = BigInteger.valueOf(arena.vertexCount());
        BigInteger largest =
                weights.stream().flatMap(Stream::of).map(BigInteger::abs).reduce(BigInteger.ONE, BigInteger::max);
        return BigInteger.valueOf(dimensions.size())
                .multiply(n)
                .multiply(largest)
                .pow(dimensions.size() + 1)
                .multiply(n.pow(3))
                .shiftLeft(2);
    }

    /**
     * The multi-energy game with the same vertices and edges. With finite memory, Eve meets a bound on a mean payoff exactly
     * if some credit keeps that counter from running out. Energies keep their scale.
     */
    public CounterGame counters(BigInteger fineness) {
        CounterArena.Builder builder = CounterArena.builder(dimensions.size(), Semantics.ENERGY);
        List<CounterVector> updates = IntStream.range(0, arena.labels().size())
                .mapToObj(label -> CounterVector.of(
                        dimensions.size(),
                        d -> weight(label, d, dimensions.get(d).isStrict() ? fineness : BigInteger.ONE)))
                .toList();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            builder.vertex(arena.owner(vertex));
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                builder.edge(arena.target(edge), updates.get(arena.labelId(edge)));
            }
        }
        return CounterGame.nonTermination(builder.build());
    }

    /**
     * The sets of dimensions that Adam may weigh against each other: those under a lim inf, with one under a lim sup at a
     * time.
     */
    public List<List<Integer>> groups() {
        List<Integer> all = IntStream.range(0, dimensions.size()).boxed().toList();
        List<Integer> suprema = all.stream()
                .filter(d -> dimensions.get(d).limit() == Limit.LIM_SUP)
                .toList();
        return suprema.isEmpty()
                ? List.of(all)
                : suprema.stream()
                        .map(one -> all.stream()
                                .filter(d -> d.equals(one) || !suprema.contains(d))
                                .toList())
                        .toList();
    }

    /** The weighting that counts one dimension alone. */
    public List<BigInteger> unit(int dimension) {
        return IntStream.range(0, dimensions.size())
                .mapToObj(d -> d == dimension ? BigInteger.ONE : BigInteger.ZERO)
                .toList();
    }
}
