package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Target;
import agon.solver.stochastic.Valuation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Checks bounds over a fixed number of steps, by working out backwards the worst that can happen to the strategy. */
public final class HorizonCheck {
    private final Claim claim;
    private final StochasticArena arena;
    private final Budget budget;
    private final int steps;
    private final BitSet targets;
    private final BitSet avoided;
    private final BitSet targetLabels = new BitSet();
    private final List<Rational> weights;
    private final double[] approximateWeights;
    private final double[] probabilities;
    private final int firstWeighted;

    /** A play is worth 1 once it meets the target, and otherwise the weights of its steps from the given one on. */
    public HorizonCheck(
            Claim claim,
            int steps,
            Target target,
            BitSet avoided,
            Function<Label, Rational> weight,
            int firstWeighted,
            Budget budget) {
        this.claim = claim;
        this.arena = claim.arena();
        this.budget = budget;
        this.steps = steps;
        this.targets = target.vertices();
        this.avoided = avoided;
        this.firstWeighted = firstWeighted;
        IntStream.range(0, arena.labels().size())
                .filter(id -> target.edges().holds(arena.labels().get(id)))
                .forEach(targetLabels::set);
        weights = arena.labels().stream().map(weight).toList();
        approximateWeights = weights.stream().mapToDouble(Rational::doubleValue).toArray();
        probabilities = arena.probabilities().stream()
                .mapToDouble(Rational::doubleValue)
                .toArray();
    }

    public void verify() {
        budget.doing(() -> "checking " + claim.player() + "'s strategy");
        boolean floating =
                claim.bounds().holdsDoubles() && Arrays.stream(probabilities).allMatch(p -> p >= Double.MIN_NORMAL);
        Valuation guaranteed = floating ? rounded() : exact();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            boolean holds = floating
                    ? claim.sign() * guaranteed.approximate(vertex)
                            >= claim.sign() * claim.bounds().approximate(vertex)
                    : claim.sign()
                                    * guaranteed
                                            .get(vertex)
                                            .compareTo(claim.bounds().get(vertex))
                            >= 0;
            if (!holds) {
                throw claim.fault(vertex, "the opponent does better");
            }
        }
    }

    private Valuation exact() {
        Rational[] values = new Rational[arena.vertexCount()];
        Arrays.setAll(values, vertex -> targets.get(vertex) ? Rational.ONE : Rational.ZERO);
        for (int step = steps - 1; step >= 0; step--) {
            Rational[] later = values.clone();
            int now = step;
            forEachChoice(step, (vertex, choice, first) -> {
                Rational sum = Rational.ZERO;
                for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                    int label = arena.labelId(outcome);
                    Rational there = targetLabels.get(label) ? Rational.ONE : later[arena.target(outcome)];
                    Rational both = now >= firstWeighted ? there.add(weights.get(label)) : there;
                    sum = both.signum() == 0
                            ? sum
                            : sum.add(arena.probability(outcome).multiply(both));
                }
                budget.tick(sum.denominator().bitLength());
                values[vertex] = first ? sum : claim.sign() > 0 ? sum.min(values[vertex]) : sum.max(values[vertex]);
            });
        }
        return Valuation.of(Arrays.stream(values).map(Value::of).toArray(Value[]::new));
    }

    /** Every sum is rounded against the player. */
    private Valuation rounded() {
        double[] values = new double[arena.vertexCount()];
        targets.stream().forEach(vertex -> values[vertex] = 1);
        for (int step = steps - 1; step >= 0; step--) {
            double[] later = values.clone();
            int now = step;
            forEachChoice(step, (vertex, choice, first) -> {
                double worth = rounded(choice, now >= firstWeighted, later);
                values[vertex] = first
                        ? worth
                        : claim.sign() > 0 ? Math.min(worth, values[vertex]) : Math.max(worth, values[vertex]);
            });
        }
        return Valuation.of(values);
    }

    private double rounded(int choice, boolean counted, double[] later) {
        double sum = 0;
        double magnitude = 0;
        double worst = claim.sign() * Double.POSITIVE_INFINITY;
        boolean weighted = false;
        for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
            int label = arena.labelId(outcome);
            double there = targetLabels.get(label) ? 1 : later[arena.target(outcome)];
            double probability = probabilities[arena.probabilityId(outcome)];
            sum += probability * there;
            magnitude += probability * Math.abs(there);
            worst = claim.sign() * there < claim.sign() * worst ? there : worst;
            weighted |= counted && weights.get(label).signum() != 0;
        }
        double weight = weighted ? meanWeight(choice) : 0;
        int terms = arena.endOutcome(choice) - arena.firstOutcome(choice);
        double bound = sum + weight - claim.sign() * ((terms + 4) * 0x1p-52 * (magnitude + Math.abs(weight)) + 1e-300);
        return !weighted && claim.sign() * worst > claim.sign() * bound ? worst : bound;
    }

    /** Rounded once, since weights of both signs may cancel. */
    private double meanWeight(int choice) {
        int first = arena.firstOutcome(choice);
        int outcome = first;
        while (outcome < arena.endOutcome(choice) && arena.labelId(outcome) == arena.labelId(first)) {
            outcome++;
        }
        if (outcome == arena.endOutcome(choice)) {
            return approximateWeights[arena.labelId(first)];
        }
        return IntStream.range(first, arena.endOutcome(choice))
                .mapToObj(o -> arena.probability(o).multiply(weights.get(arena.labelId(o))))
                .reduce(Rational.ZERO, Rational::add)
                .doubleValue();
    }

    private interface Visitor {
        void visit(int vertex, int choice, boolean first);
    }

    /** The choices that the strategy leaves at this step. Its memory must be the number of steps taken, or constant. */
    private void forEachChoice(int step, Visitor visitor) {
        Strategy strategy = claim.strategy();
        int last = strategy.memorySize() - 1;
        int state = Math.min(step, last);
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            budget.tick();
            if (targets.get(vertex) || avoided.get(vertex)) {
                continue;
            }
            int move = Mdp.move(arena, claim.player(), strategy, vertex, state);
            int first = Mdp.firstLeft(arena, vertex, move);
            for (int choice = first; choice < Mdp.endLeft(arena, vertex, move); choice++) {
                for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                    if (strategy.nextState(state, outcome) != Math.min(step + 1, last)) {
                        throw claim.fault(vertex, "its memory does not count the steps");
                    }
                }
                visitor.visit(vertex, choice, choice == first);
            }
        }
    }
}
