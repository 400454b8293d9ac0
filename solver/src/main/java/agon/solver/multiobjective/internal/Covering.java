package agon.solver.multiobjective.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.multiobjective.MeanSolution;
import agon.solver.multiobjective.MeanSolution.Layer;
import agon.solver.multiobjective.MultiGame;
import agon.solver.multiobjective.Subarena;
import agon.solver.payoff.PayoffSolution;
import agon.solver.payoff.PayoffSolver;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a plan of Eve's for every weighting, within one region. A cone of weightings gets the optimal strategy for its
 * centre. If that leaves a negative cycle at a corner, the cone is cut where the cycle's weight is 0. There are finitely many
 * simple cycles, so this ends, unless it finds a weighting that Adam wins.
 */
final class Covering {
    private static final int RECENT_PLANS = 3;
    private static final int MOST_STEPS = 2_000_000;

    /** The cone is still to be cut by the vector, if that is positive at one corner and negative at another. */
    private record Open(List<List<BigInteger>> corners, List<BigInteger> cut, int likelyPlan) {}

    private record Trial(int plan, List<BigInteger> weighting) {}

    private final MultiGame game;
    private final BitSet region;
    private final BigInteger fineness;
    private final int[] adamMoves;
    private final Budget budget;
    /** The total weights of a negative cycle; an empty list if there is none. */
    private final Map<Trial, List<BigInteger>> faults = new HashMap<>();

    final List<Strategy> plans = new ArrayList<>();
    final List<List<MeanSolution.Step>> covers = new ArrayList<>();

    /** Adam's moves in a layer that is found are written to the array. */
    Covering(MultiGame game, BitSet region, BigInteger fineness, int[] adamMoves, Budget budget) {
        this.game = game;
        this.region = region;
        this.fineness = fineness;
        this.adamMoves = adamMoves;
        this.budget = budget;
    }

    /** A part of the region that Adam wins; empty once the covers are complete. */
    Optional<Layer> search() {
        for (int dimension = 0; dimension < game.dimensions().size(); dimension++) {
            Optional<Layer> lost = planFor(game.unit(dimension));
            if (lost.isPresent()) {
                return lost;
            }
        }
        return game.groups().stream()
                .map(this::cover)
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(lost -> lost);
    }

    private Optional<Layer> cover(List<Integer> group) {
        List<MeanSolution.Step> steps = new ArrayList<>();
        covers.add(steps);
        Deque<Open> open =
                new ArrayDeque<>(List.of(new Open(group.stream().map(game::unit).toList(), List.of(), group.get(0))));
        while (!open.isEmpty()) {
            budget.tick(64);
            if (steps.size() > MOST_STEPS) {
                throw new NotSolvedException(
                        NotSolvedException.Kind.SIZE_LIMIT,
                        "the weightings of these mean payoffs fall into more than 1,000,000 cones");
            }
            Open cone = open.pop();
            Optional<MeanSolution.Split> split = split(cone);
            if (split.isPresent()) {
                steps.add(split.get());
                List<List<List<BigInteger>>> halves = split.get().halves(cone.corners());
                Stream.of(1, 0).forEach(half -> open.push(new Open(halves.get(half), cone.cut(), cone.likelyPlan())));
                continue;
            }
            OptionalInt known = IntStream.concat(
                            IntStream.of(cone.likelyPlan()),
                            IntStream.range(Math.max(0, plans.size() - RECENT_PLANS), plans.size()))
                    .filter(plan -> fault(plan, cone.corners()).isEmpty())
                    .findFirst();
            if (known.isPresent()) {
                steps.add(new MeanSolution.Covered(known.getAsInt()));
                continue;
            }
            Optional<Layer> lost = planFor(centre(cone.corners()));
            if (lost.isPresent()) {
                return lost;
            }
            open.push(new Open(cone.corners(), fault(plans.size() - 1, cone.corners()), plans.size() - 1));
        }
        return Optional.empty();
    }

    private static Optional<MeanSolution.Split> split(Open cone) {
        List<BigInteger> sides = cone.corners().stream()
                .map(corner -> IntStream.range(0, cone.cut().size())
                        .mapToObj(d -> corner.get(d).multiply(cone.cut().get(d)))
                        .reduce(BigInteger.ZERO, BigInteger::add))
                .toList();
        List<Integer> signs = sides.stream().map(BigInteger::signum).toList();
        int above = signs.indexOf(1);
        int below = signs.indexOf(-1);
        return above < 0 || below < 0
                ? Optional.empty()
                : Optional.of(new MeanSolution.Split(above, sides.get(below).negate(), below, sides.get(above)));
    }

    /** Inside the cone. The corners are first brought to about the same length. */
    private static List<BigInteger> centre(List<List<BigInteger>> corners) {
        List<Integer> bits = corners.stream()
                .map(corner -> Collections.max(corner).bitLength())
                .toList();
        int most = Collections.max(bits);
        return IntStream.range(0, corners.get(0).size())
                .mapToObj(d -> IntStream.range(0, corners.size())
                        .mapToObj(i -> corners.get(i).get(d).shiftLeft(most - bits.get(i)))
                        .reduce(BigInteger.ZERO, BigInteger::add))
                .toList();
    }

    private List<BigInteger> fault(int plan, List<List<BigInteger>> corners) {
        for (List<BigInteger> corner : corners) {
            List<BigInteger> fault = faults.computeIfAbsent(
                    new Trial(plan, corner),
                    trial -> totals(NegativeCycle.under(
                            game.arena(), region, Player.EVE, plans.get(plan), game.weigh(corner, fineness), budget)));
            if (!fault.isEmpty()) {
                return fault;
            }
        }
        return List.of();
    }

    private List<BigInteger> totals(IntList cycle) {
        return IntStream.range(0, cycle.isEmpty() ? 0 : game.dimensions().size())
                .mapToObj(d -> IntStream.of(cycle.toArray())
                        .mapToObj(edge -> game.weight(game.arena().labelId(edge), d, fineness))
                        .reduce(BigInteger.ZERO, BigInteger::add))
                .toList();
    }

    /** Adds a plan, unless Adam wins somewhere with this weighting. */
    private Optional<Layer> planFor(List<BigInteger> weighting) {
        BigInteger[] weights = game.weigh(weighting, fineness);
        Subarena part = Subarena.of(game.arena(), region, edge -> true, label -> Rational.of(weights[label]), budget);
        PayoffSolution solution = PayoffSolver.solve(part.game(), budget);
        BitSet lost = part.where(vertex -> solution.value(vertex).rational().signum() < 0);
        if (!lost.isEmpty()) {
            lost.stream()
                    .filter(vertex -> game.arena().owner(vertex) == Player.ADAM)
                    .forEach(vertex -> adamMoves[vertex] = part.move(solution.adam(), vertex));
            return Optional.of(new Layer(lost, weighting));
        }
        budget.checkSize("Eve's plans", 0, (plans.size() + 1L) * adamMoves.length);
        int[] moves = new int[adamMoves.length];
        Arrays.setAll(
                moves,
                vertex -> region.get(vertex) && game.arena().owner(vertex) == Player.EVE
                        ? part.move(solution.eve(), vertex)
                        : Strategy.ANY_EDGE);
        plans.add(Strategy.positional(moves));
        return Optional.empty();
    }
}
