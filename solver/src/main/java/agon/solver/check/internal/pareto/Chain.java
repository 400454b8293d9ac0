package agon.solver.check.internal.pareto;

import agon.solver.check.internal.Mdp;
import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.IntList;
import agon.solver.pareto.RandomisedStrategy;
import agon.solver.payoff.Threshold;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * The Markov chain of a strategy, and what it is worth. Almost every play gets to a verdict or to a bottom component, in
 * which all its edges recur and the averages converge. Where the strategy has blends, they give the averages instead.
 */
final class Chain {
    final Unfolding plays;

    private final Semantics semantics;
    private final RandomisedStrategy strategy;
    private final Confirmed confirmed;
    private final Budget budget;
    private final Map<List<Object>, Enclosure> averages = new HashMap<>();
    /** The decided nodes. As ends of a play they come after the bottom components. */
    private final IntList decided = new IntList();
    /** By outcome of the arena: its end, or after those its step. */
    private final IntList kinds = new IntList();
    /** The chain in which every end leads to one last vertex. */
    private final StochasticArena arena;

    Chain(Semantics semantics, RandomisedStrategy strategy, Confirmed confirmed) {
        this.semantics = semantics;
        this.strategy = strategy;
        this.confirmed = confirmed;
        budget = confirmed.budget();
        plays = new Unfolding(semantics, strategy, budget);
        Mdp mdp = plays.mdp;
        int n = mdp.vertexCount();
        int[] endOf = new int[n];
        Arrays.fill(endOf, -1);
        for (int end = 0; end < plays.endComponents.size(); end++) {
            Mdp bottom = plays.endComponents.get(end);
            for (int node = 0; node < bottom.vertexCount(); node++) {
                endOf[bottom.root(node)] = end;
            }
        }
        IntStream.range(0, n).filter(plays::isDecided).forEach(node -> {
            endOf[node] = ends();
            decided.add(node);
        });
        StochasticArena.Builder builder = StochasticArena.builder();
        for (int node = 0; node < n; node++) {
            builder.chanceVertex().choice();
            if (endOf[node] >= 0) {
                builder.outcome(n, Rational.ONE);
                kinds.add(endOf[node]);
            }
            for (int outcome = mdp.firstEdge(node); outcome < mdp.endEdge(node) && endOf[node] < 0; outcome++) {
                budget.tick(4);
                builder.outcome(mdp.target(outcome), plays.probability(outcome));
                kinds.add(ends() + plays.stepId(outcome));
            }
        }
        arena = builder.chanceVertex().choice().outcome(n, Rational.ONE).build();
        kinds.add(0);
    }

    private int ends() {
        return plays.endComponents.size() + decided.size();
    }

    Enclosure value(int dimension, boolean exactly) {
        List<Enclosure> ends = new ArrayList<>();
        plays.endComponents.forEach(bottom -> ends.add(worth(bottom, dimension, exactly)));
        Arrays.stream(decided.toArray())
                .mapToObj(node ->
                        semantics.verdict(plays.history(node)).orElseThrow().get(dimension))
                .forEach(worth -> ends.add(Enclosure.exactly(Value.of(worth))));
        List<Enclosure> infinite =
                ends.stream().filter(end -> !end.lower().isFinite()).distinct().toList();
        if (infinite.size() > 1) {
            throw new VerificationException("a strategy's expectation has infinities of both signs");
        } else if (infinite.size() == 1) {
            return infinite.get(0);
        }
        BitSet used = new BitSet();
        int[] kindOf = kinds.toArray();
        Arrays.stream(kindOf).forEach(used::set);
        List<Rational> worths = IntStream.range(0, used.length())
                .mapToObj(kind -> kind < ends.size()
                        ? ends.get(kind).lower().rational()
                        : used.get(kind)
                                ? semantics.step(kind - ends.size()).rewards().get(dimension)
                                : Rational.ZERO)
                .toList();
        if (ends.stream().distinct().count() == 1
                && worths.stream().skip(ends.size()).allMatch(worth -> worth.signum() == 0)) {
            return ends.get(0);
        }
        // Floating point does best with numbers that are not negative.
        boolean negate = worths.stream().allMatch(worth -> worth.signum() <= 0);
        List<Label> palette = worths.stream()
                .map(worth -> Confirmed.bare(negate ? worth.negate() : worth))
                .toList();
        BitSet last = new BitSet();
        last.set(arena.vertexCount() - 1);
        Measure sum = new Measure.Cost(Target.of(last), Label.BARE_NUMBER);
        Enclosure found =
                confirmed.value(new StochasticGame(arena.withLabels(palette, kindOf), sum, Player.ADAM), exactly);
        Enclosure value = negate ? negated(found) : found;
        Rational widest = ends.stream()
                .map(end -> end.upper().rational().subtract(end.lower().rational()))
                .reduce(Rational.ZERO, Rational::max);
        return new Enclosure(value.lower(), value.upper().add(widest));
    }

    static Enclosure negated(Enclosure value) {
        return new Enclosure(value.upper().negate(), value.lower().negate());
    }

    private Enclosure worth(Mdp bottom, int index, boolean exactly) {
        budget.tick(bottom.edgeCount());
        Semantics.Dimension dimension = semantics.dimensions.get(index);
        int history = plays.history(bottom.root(0));
        int missing = semantics.missing(history, index);
        List<Integer> signs = missing != 0
                ? List.of(missing)
                : plays.steps(bottom).stream()
                        .map(step -> step.rewards().get(index).signum())
                        .filter(sign -> sign != 0)
                        .distinct()
                        .toList();
        if (signs.size() > 1) {
            throw new VerificationException("a strategy's sum rises and falls for ever");
        } else if (signs.size() == 1) {
            return Enclosure.exactly(signs.get(0) > 0 ? Value.INFINITY : Value.MINUS_INFINITY);
        } else if (dimension.average() != null) {
            return average(bottom, dimension.average(), exactly);
        }
        BitSet marks = plays.marks(bottom);
        Formula.View play = new LongRun(
                semantics.entries(history),
                mark -> Formula.truth(marks.get(mark)),
                threshold -> meets(bottom, threshold));
        return Enclosure.exactly(Value.of(dimension.levels().stream()
                .filter(level -> level.formula().in(play) == Formula.YES)
                .findFirst()
                .orElseThrow()
                .value()));
    }

    private int meets(Mdp bottom, Threshold threshold) {
        Semantics.Average average =
                Semantics.average(threshold.payoff().kind(), threshold.payoff().number(), 1);
        Enclosure value = average(bottom, average, false);
        if (threshold.holds(value.lower()) != threshold.holds(value.upper())) {
            value = average(bottom, average, true);
        }
        return Formula.truth(threshold.holds(value.lower()));
    }

    private Enclosure average(Mdp bottom, Semantics.Average average, boolean exactly) {
        int first = bottom.root(0);
        BinaryOperator<Value> extreme = average.limSup()
                ? BinaryOperator.maxBy(Comparator.naturalOrder())
                : BinaryOperator.minBy(Comparator.naturalOrder());
        return averages.computeIfAbsent(
                List.of(first, average, exactly),
                key -> strategy.blends(plays.vertex(first), plays.memory(first)).stream()
                        .map(blend -> gain(bottom, blend, average, exactly))
                        .reduce((one, other) -> new Enclosure(
                                extreme.apply(one.lower(), other.lower()), extreme.apply(one.upper(), other.upper())))
                        .orElseGet(() -> gain(bottom, average, exactly)));
    }

    private Enclosure gain(Mdp recurrent, Semantics.Average average, boolean exactly) {
        Rational sign = Rational.of(average.sign());
        return confirmed.gain(
                plays,
                recurrent,
                label -> Chronicle.weight(label, average.number()).multiply(sign),
                exactly);
    }

    private Enclosure gain(Mdp bottom, RandomisedStrategy.Blend blend, Semantics.Average average, boolean exactly) {
        Enclosure gain = Enclosure.exactly(Value.of(0));
        Rational total = Rational.ZERO;
        for (RandomisedStrategy.Phase phase : blend.phases()) {
            Enclosure own = gain(recurrent(bottom, phase), average, exactly);
            Rational share = phase.share().abs();
            gain = new Enclosure(
                    gain.lower().add(share.multiply(own.lower().rational())),
                    gain.upper().add(share.multiply(own.upper().rational())));
            total = total.add(phase.share());
        }
        if (!total.equals(Rational.ONE)
                || blend.phases().stream().anyMatch(phase -> phase.share().signum() <= 0)) {
            throw new VerificationException("the shares of a blend are no distribution");
        }
        return gain;
    }

    /** A recurrent class of the phase, which the tour can get to. It makes only choices that the tour makes too. */
    private Mdp recurrent(Mdp bottom, RandomisedStrategy.Phase phase) {
        Mdp following = new Mdp(budget);
        for (int node = 0; node < bottom.vertexCount(); node++) {
            budget.tick();
            int root = bottom.root(node);
            int choice = phase.choice().applyAsInt(plays.vertex(root), plays.memory(root));
            int[] outcomes = IntStream.range(bottom.firstEdge(node), bottom.endEdge(node))
                    .filter(outcome -> plays.choice(bottom.origin(outcome)) == choice)
                    .toArray();
            if (outcomes.length == 0) {
                throw new VerificationException("a phase leaves its tour at vertex " + plays.vertex(root));
            }
            IntStream.of(outcomes).forEach(o -> following.addOutcome(bottom.target(o), bottom.origin(o)));
            following.endChoice();
            following.endNode();
        }
        return following.endComponents((node, choice) -> true).get(0);
    }
}
