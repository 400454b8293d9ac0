package agon.solver.stochastic.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.core.internal.LongInterner;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/** The mean weight of each choice, which is all that an expected sum depends on. Equal means are computed once. */
final class Weights {
    static final Weights NONE =
            new Weights(label -> Rational.ZERO, new int[0], List.of(Rational.ZERO), new BitSet(), new BitSet());

    private final Function<Label, Rational> weightOf;
    private final int[] meanId;
    private final List<Rational> means;
    private final double[] approximations;
    private final BitSet weighted;
    private final BitSet negative;

    private Weights(
            Function<Label, Rational> weightOf, int[] meanId, List<Rational> means, BitSet weighted, BitSet negative) {
        this.weightOf = weightOf;
        this.meanId = meanId;
        this.means = means;
        this.approximations = means.stream().mapToDouble(Rational::doubleValue).toArray();
        this.weighted = weighted;
        this.negative = negative;
    }

    static Weights of(StochasticArena arena, int number, Rational factor, Budget budget) {
        Function<Label, Rational> weightOf =
                label -> label.number(number).orElse(Rational.ZERO).multiply(factor);
        List<Rational> ofLabel = arena.labels().stream().map(weightOf).toList();
        LongInterner terms = new LongInterner();
        LongInterner prefixes = new LongInterner();
        List<Rational> sums = new ArrayList<>(List.of(Rational.ZERO));
        int[] meanId = new int[arena.choiceCount()];
        BitSet weighted = new BitSet();
        BitSet negative = new BitSet();
        for (int choice = 0; choice < meanId.length; choice++) {
            budget.tick();
            int sum = 0;
            for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                Rational weight = ofLabel.get(arena.labelId(outcome));
                if (weight.signum() == 0) {
                    continue;
                }
                weighted.set(choice);
                if (weight.signum() < 0) {
                    negative.set(choice);
                }
                int term = terms.intern(LongInterner.pair(arena.labelId(outcome), arena.probabilityId(outcome)));
                int longer = prefixes.intern(LongInterner.pair(sum, term)) + 1;
                if (longer == sums.size()) {
                    sums.add(sums.get(sum).add(weight.multiply(arena.probability(outcome))));
                }
                sum = longer;
            }
            meanId[choice] = sum;
        }
        return new Weights(weightOf, meanId, sums, weighted, negative);
    }

    Rational of(Label label) {
        return weightOf.apply(label);
    }

    Rational mean(int choice) {
        return means.get(meanId.length == 0 ? 0 : meanId[choice]);
    }

    double approximate(int choice) {
        return meanId.length == 0 ? 0 : approximations[meanId[choice]];
    }

    /** The choices that have an outcome of a weight other than 0. */
    BitSet weighted() {
        return weighted;
    }

    /** The choices that have an outcome of negative weight. */
    BitSet negative() {
        return negative;
    }
}
