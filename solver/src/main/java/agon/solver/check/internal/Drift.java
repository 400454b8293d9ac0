package agon.solver.check.internal;

import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Valuation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Whether a choice is worth more or less than the bound at its node: the sign of Σ p (w + λ x(target)) − x(node).
 * The answer is exact. Floating point is used only where its error cannot change the sign.
 */
final class Drift {
    private final StochasticArena arena;
    private final Rational discount;
    private final boolean undiscounted;
    private final double approximateDiscount;
    private final List<Rational> weights;
    private final double[] approximateWeights;
    private final BitSet weighted = new BitSet();
    private final double[] probabilities;

    Drift(StochasticArena arena, Function<Label, Rational> weight, Rational discount) {
        this.arena = arena;
        this.discount = discount;
        undiscounted = discount.equals(Rational.ONE);
        approximateDiscount = discount.doubleValue();
        weights = arena.labels().stream().map(weight).toList();
        approximateWeights = weights.stream().mapToDouble(Rational::doubleValue).toArray();
        IntStream.range(0, weights.size())
                .filter(id -> weights.get(id).signum() != 0)
                .forEach(weighted::set);
        probabilities = arena.probabilities().stream()
                .mapToDouble(Rational::doubleValue)
                .toArray();
    }

    /** The weight of one of the arena's outcomes. */
    Rational weight(int outcome) {
        return weights.get(arena.labelId(outcome));
    }

    /** The bound at the node must be finite. */
    int sign(Mdp mdp, int node, int choice, Valuation bounds) {
        if (bounds.holdsDoubles()) {
            double here = bounds.approximate(node);
            double sum = 0;
            double magnitude = 0;
            boolean level = undiscounted;
            for (int outcome = mdp.firstOutcome(choice); outcome < mdp.firstOutcome(choice + 1); outcome++) {
                int origin = mdp.origin(outcome);
                double there = bounds.approximate(mdp.target(outcome));
                double weight = approximateWeights[arena.labelId(origin)];
                double probability = probabilities[arena.probabilityId(origin)];
                double rise = approximateDiscount * there - here;
                double size = undiscounted ? Math.abs(rise) : Math.abs(there) + Math.abs(here);
                sum += probability * (weight + rise);
                magnitude += Math.max(probability, Double.MIN_NORMAL) * (Math.abs(weight) + size);
                level &= there == here && !weighted.get(arena.labelId(origin));
            }
            int terms = mdp.firstOutcome(choice + 1) - mdp.firstOutcome(choice);
            if (level) {
                return 0;
            } else if (Math.abs(sum) > (terms + 6) * 0x1p-52 * magnitude + 1e-300) {
                return sum > 0 ? 1 : -1;
            }
        }
        Value here = bounds.get(node);
        boolean level = undiscounted
                && mdp.allOutcomes(
                        choice,
                        o -> bounds.get(mdp.target(o)).equals(here)
                                && weight(mdp.origin(o)).signum() == 0);
        return level ? 0 : worth(mdp, choice, bounds::get).compareTo(here);
    }

    Value worth(Mdp mdp, int choice, IntFunction<Value> valueOfNode) {
        Rational sum = Rational.ZERO;
        for (int outcome = mdp.firstOutcome(choice); outcome < mdp.firstOutcome(choice + 1); outcome++) {
            Value there = valueOfNode.apply(mdp.target(outcome));
            if (!there.isFinite()) {
                return there;
            }
            Rational later = undiscounted ? there.rational() : discount.multiply(there.rational());
            int origin = mdp.origin(outcome);
            Rational both = weighted.get(arena.labelId(origin)) ? weight(origin).add(later) : later;
            sum = sum.add(arena.probability(origin).multiply(both));
        }
        return Value.of(sum);
    }

    /** The bounds at the given indices, where index -1 stands for the value 0 and -2 for the value 1. */
    static Valuation select(Valuation bounds, int size, IntUnaryOperator index) {
        IntStream indices = IntStream.range(0, size).map(index);
        if (bounds.holdsDoubles()) {
            double[] selected = indices.mapToDouble(i -> i < 0 ? -1 - i : bounds.approximate(i))
                    .toArray();
            if (Arrays.stream(selected).anyMatch(Double::isNaN)) {
                throw new VerificationException("a bound is not a number");
            }
            return Valuation.of(selected);
        }
        return Valuation.of(
                indices.mapToObj(i -> i < 0 ? Value.of(-1 - i) : bounds.get(i)).toArray(Value[]::new));
    }

    /** The sign of a bound minus 0 or 1. */
    static int compare(Valuation bounds, int index, int constant) {
        if (bounds.holdsDoubles()) {
            return (int) Math.signum(bounds.approximate(index) - constant);
        }
        return Integer.signum(bounds.get(index).compareTo(Value.of(constant)));
    }
}
