package agon.solver.multiobjective;

import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Who wins a conjunction of mean payoffs if memory is unlimited. A <em>weighting</em> is a factor, at least 0, for each
 * dimension. Adam wins by keeping one weighted mean below 0. Eve has a positional <em>plan</em> for every weighting, and plays
 * in ever longer phases, each by the plan for the weighting of what she then lacks.
 *
 * @param layers Adam's region: a play stays in a layer, or moves to an earlier one
 * @param adam positional
 * @param covers for each of the game's {@linkplain MultiGame#groups groups}, how its weightings are shared out among the plans
 * @param fineness the plans meet each strict bound with 1 / fineness to spare
 */
public record MeanSolution(
        BitSet eveWins,
        List<Layer> layers,
        Strategy adam,
        List<Strategy> plans,
        List<List<Step>> covers,
        BigInteger fineness) {
    /** Under Adam's strategy, each cycle among these vertices is negative for the weighting. */
    public record Layer(BitSet vertices, List<BigInteger> weighting) {}

    /**
     * What becomes of a cone of weightings. The first cone has the group's dimensions for its corners, and the steps follow in
     * preorder.
     */
    public sealed interface Step {}

    /** The plan of this index makes no cycle negative, for any weighting in the cone. */
    public record Covered(int plan) implements Step {}

    /** The sum of two corners, each times a positive factor, replaces the first in one half and the second in the next. */
    public record Split(int first, BigInteger firstFactor, int second, BigInteger secondFactor) implements Step {
        /** The two halves of the cone, with the new corner in lowest terms. */
        public List<List<List<BigInteger>>> halves(List<List<BigInteger>> corners) {
            List<BigInteger> sum = IntStream.range(0, corners.get(first).size())
                    .mapToObj(d -> corners.get(first)
                            .get(d)
                            .multiply(firstFactor)
                            .add(corners.get(second).get(d).multiply(secondFactor)))
                    .toList();
            BigInteger divisor = sum.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
            List<BigInteger> middle =
                    sum.stream().map(entry -> entry.divide(divisor)).toList();
            return Stream.of(first, second)
                    .map(replaced -> IntStream.range(0, corners.size())
                            .mapToObj(i -> i == replaced ? middle : corners.get(i))
                            .toList())
                    .toList();
        }
    }

    /** A cone of weightings, by its corners, and the index of its plan. */
    public record Cone(List<List<BigInteger>> corners, int plan) {}

    public Player winner(int vertex) {
        return eveWins.get(vertex) ? Player.EVE : Player.ADAM;
    }

    /**
     * The cones into which the steps of a group cut its weightings.
     *
     * @throws VerificationException if they leave some out
     */
    public List<Cone> cones(MultiGame game, int group) {
        List<Cone> cones = new ArrayList<>();
        Deque<List<List<BigInteger>>> open = new ArrayDeque<>();
        open.push(game.groups().get(group).stream().map(game::unit).toList());
        for (Step step : covers.get(group)) {
            List<List<BigInteger>> corners = open.poll();
            if (corners != null && step instanceof Covered covered) {
                cones.add(new Cone(corners, covered.plan()));
            } else if (corners != null
                    && step instanceof Split split
                    && split.first() != split.second()
                    && split.firstFactor().signum() > 0
                    && split.secondFactor().signum() > 0) {
                List<List<List<BigInteger>>> halves = split.halves(corners);
                open.push(halves.get(1));
                open.push(halves.get(0));
            } else {
                throw new VerificationException("a step does not cut a cone of weightings in two");
            }
        }
        if (!open.isEmpty()) {
            throw new VerificationException("Eve has no plan for some weightings");
        }
        return cones;
    }
}
