package agon.solver.multiobjective.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.multiobjective.MeanSolution;
import agon.solver.multiobjective.MeanSolution.Layer;
import agon.solver.multiobjective.MultiGame;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes away what Adam wins with some weighting, until Eve has a plan for every one. */
public final class Peeling {
    /** Weightings are shown to users, so ones with factors up to this are tried in their place. */
    private static final int SIMPLE = 12;

    private final MultiGame game;
    private final Budget budget;
    private final int[] adamMoves;

    private Peeling(MultiGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
        adamMoves = new int[game.arena().vertexCount()];
    }

    /** Strict bounds are first raised by a lot, which keeps the numbers short, and by less whenever Adam wins only by that. */
    public static MeanSolution solve(MultiGame game, Budget budget) {
        return new Peeling(game, budget).run();
    }

    private MeanSolution run() {
        Arrays.fill(adamMoves, Strategy.ANY_EDGE);
        BitSet region = new BitSet();
        region.set(0, adamMoves.length);
        List<Layer> layers = new ArrayList<>();
        BigInteger exact = game.exactFineness();
        BigInteger fineness = exact.min(BigInteger.TWO);
        while (!region.isEmpty()) {
            budget.doing(() -> "weighing the mean payoffs: " + region.cardinality() + " vertices left");
            Covering covering = new Covering(game, region, fineness, adamMoves, budget);
            Optional<Layer> lost = covering.search();
            if (lost.isEmpty()) {
                return new MeanSolution(
                        region, layers, Strategy.positional(adamMoves), covering.plans, covering.covers, fineness);
            }
            Optional<Layer> sure = simplest(lost.get(), exact);
            if (sure.isPresent()) {
                layers.add(sure.get());
                region.andNot(sure.get().vertices());
            } else {
                lost.get().vertices().stream().forEach(vertex -> adamMoves[vertex] = Strategy.ANY_EDGE);
                fineness = exact.min(fineness.pow(2));
            }
        }
        return new MeanSolution(region, layers, Strategy.positional(adamMoves), List.of(), List.of(), fineness);
    }

    /** The layer with the simplest weighting nearby under which it holds; empty if it does not hold even under its own. */
    private Optional<Layer> simplest(Layer layer, BigInteger fineness) {
        BigInteger largest = Collections.max(layer.weighting());
        Stream<List<BigInteger>> rounded = IntStream.rangeClosed(1, SIMPLE)
                .mapToObj(most -> layer.weighting().stream()
                        .map(factor -> factor.multiply(BigInteger.valueOf(2L * most))
                                .add(largest)
                                .divide(largest.shiftLeft(1)))
                        .toList());
        return Stream.concat(rounded, Stream.of(layer.weighting()))
                .filter(weighting -> holds(layer.vertices(), weighting, fineness))
                .findFirst()
                .map(weighting -> new Layer(layer.vertices(), weighting));
    }

    /** A cycle of at most n integers is negative exactly if it is not positive once each is multiplied by n and raised by 1. */
    private boolean holds(BitSet vertices, List<BigInteger> weighting, BigInteger fineness) {
        BigInteger[] weights = game.weigh(weighting, fineness);
        BigInteger n = BigInteger.valueOf(adamMoves.length);
        Arrays.setAll(
                weights, label -> weights[label].multiply(n).add(BigInteger.ONE).negate());
        return NegativeCycle.under(game.arena(), vertices, Player.ADAM, Strategy.positional(adamMoves), weights, budget)
                .isEmpty();
    }
}
