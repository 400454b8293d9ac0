package agon.solver.check.internal.pareto;

import agon.solver.check.internal.Mdp;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.IntList;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Bounds weighted sums over the strategies for which the dimensions that count are above minus infinity. Almost every
 * play of such a strategy gets to a verdict, or stays in an end component where none of them loses anything. So a
 * potential is a bound if no choice raises it on average, and it covers the price of each such end.
 */
final class Ceiling {
    private final Unfolding plays;
    private final Mdp mdp;
    private final BitSet counted;
    private final Confirmed confirmed;
    private final Budget budget;
    private final List<Staying> stays = new ArrayList<>();
    private final IntList decided = new IntList();
    /** By node: the end that a play may come to there, or -1. The decided nodes follow the end components. */
    private final int[] endOf;

    private final BitSet allowed = new BitSet();

    /** The nodes that such strategies can get to, in the order of the arena's vertices. */
    private final IntList nodes = new IntList();
    /** By choice of the arena: the choice that it stands for, or -1 to come to an end. */
    private final IntList origins = new IntList();
    /** By outcome of the arena: its end, or after those its step. */
    private final IntList kinds = new IntList();

    private StochasticArena arena;

    Ceiling(Unfolding plays, BitSet counted, Confirmed confirmed) {
        this.plays = plays;
        this.counted = counted;
        this.confirmed = confirmed;
        mdp = plays.mdp;
        budget = confirmed.budget();
        endOf = new int[mdp.vertexCount()];
        Arrays.fill(endOf, -1);
        for (Mdp free : plays.free(counted)) {
            if (counted.stream().allMatch(i -> plays.semantics.missing(plays.history(free.root(0)), i) >= 0)) {
                IntStream.range(0, free.vertexCount()).forEach(node -> endOf[free.root(node)] = stays.size());
                stays.add(new Staying(plays, free, confirmed));
            }
        }
        IntStream.range(0, endOf.length).filter(plays::isDecided).forEach(node -> {
            endOf[node] = ends();
            decided.add(node);
        });
        allowed.set(0, mdp.choiceCount());
        arena = build();
    }

    private int ends() {
        return stays.size() + decided.size();
    }

    /** Whether there is no such strategy. */
    boolean isEmpty() {
        return nodes.isEmpty();
    }

    /** The nodes from which the allowed choices almost surely get to an end. */
    private BitSet hopeful() {
        Mdp left = new Mdp(budget);
        BitSet ending = new BitSet();
        for (int node = 0; node < endOf.length; node++) {
            budget.tick();
            ending.set(node, endOf[node] >= 0);
            for (int choice = mdp.firstChoice(node); choice < mdp.firstChoice(node + 1); choice++) {
                if (allowed.get(choice)) {
                    outcomes(choice).forEach(outcome -> left.addOutcome(mdp.target(outcome), outcome));
                    left.endChoice();
                }
            }
            left.endNode();
        }
        return left.almostSurelyReaching(ending);
    }

    private IntStream outcomes(int choice) {
        return IntStream.range(mdp.firstOutcome(choice), mdp.firstOutcome(choice + 1));
    }

    /** The arena of these strategies, in which each end is a choice that leads to one last vertex. */
    private StochasticArena build() {
        BitSet hopeful = hopeful();
        int[] position = new int[endOf.length];
        Arrays.fill(position, -1);
        nodes.clear();
        origins.clear();
        kinds.clear();
        IntConsumer visit = node -> {
            if (position[node] < 0) {
                position[node] = nodes.size();
                nodes.add(node);
            }
        };
        IntStream.of(0).filter(hopeful::get).forEach(visit);
        for (int i = 0; i < nodes.size(); i++) {
            for (int choice = mdp.firstChoice(nodes.get(i)); choice < mdp.firstChoice(nodes.get(i) + 1); choice++) {
                budget.tick();
                if (allowed.get(choice) && mdp.allOutcomes(choice, outcome -> hopeful.get(mdp.target(outcome)))) {
                    outcomes(choice).map(mdp::target).forEach(visit);
                } else {
                    allowed.clear(choice);
                }
            }
        }
        StochasticArena.Builder builder = StochasticArena.builder();
        for (int node : nodes.toArray()) {
            builder.vertex(Player.EVE);
            if (endOf[node] >= 0) {
                builder.choice().outcome(nodes.size(), Rational.ONE);
                origins.add(-1);
                kinds.add(endOf[node]);
            }
            for (int choice = mdp.firstChoice(node); choice < mdp.firstChoice(node + 1); choice++) {
                budget.tick(4);
                if (allowed.get(choice)) {
                    builder.choice();
                    origins.add(choice);
                    outcomes(choice).forEach(outcome -> {
                        builder.outcome(position[mdp.target(outcome)], plays.probability(outcome));
                        kinds.add(ends() + plays.stepId(outcome));
                    });
                }
            }
        }
        kinds.add(kinds.isEmpty() ? 0 : kinds.get(0));
        return builder.chanceVertex()
                .choice()
                .outcome(nodes.size(), Rational.ONE)
                .build();
    }

    Rational bound(List<Rational> weights, boolean exactly) {
        return verified(weights, exactly, choice -> {});
    }

    /** Keeps only the choices and ends of strategies whose weighted sum is at least the given one, which must be the best. */
    void narrow(List<Rational> weights, Rational sum) {
        IntList wasteful = new IntList();
        if (verified(weights, true, wasteful::add).compareTo(sum) > 0) {
            throw new VerificationException("choices are ruled out although the constraints leave room for them");
        }
        for (int choice : wasteful.toArray()) {
            if (origins.get(choice) >= 0) {
                allowed.clear(origins.get(choice));
            } else {
                endOf[nodes.get(arena.vertexOf(choice))] = -1;
            }
        }
        arena = build();
    }

    /** Returns the potential of the start, and reports the choices that lower it. */
    private Rational verified(List<Rational> weights, boolean exactly, IntConsumer wasteful) {
        StochasticArena weighted = weighted(weights, exactly);
        IntFunction<Rational> offered = confirmed.prover().potential(weighted, exactly, budget);
        Rational[] potential = new Rational[nodes.size() + 1];
        double[] near = new double[potential.length];
        for (int vertex = 0; vertex < potential.length; vertex++) {
            budget.tick(16);
            potential[vertex] = vertex == nodes.size() ? Rational.ZERO : offered.apply(vertex);
            near[vertex] = roughly(potential[vertex]);
        }
        double[] chances =
                weighted.probabilities().stream().mapToDouble(Ceiling::roughly).toArray();
        double[] rewards = weighted.labels().stream()
                .mapToDouble(label -> roughly(reward(label)))
                .toArray();
        for (int vertex = 0; vertex < nodes.size(); vertex++) {
            for (int choice = weighted.firstChoice(vertex); choice < weighted.endChoice(vertex); choice++) {
                double drop = near[vertex];
                double size = Math.abs(drop);
                for (int o = weighted.firstOutcome(choice); o < weighted.endOutcome(choice); o++) {
                    double chance = chances[weighted.probabilityId(o)];
                    drop -= chance * (rewards[weighted.labelId(o)] + near[weighted.target(o)]);
                    size += chance * (Math.abs(rewards[weighted.labelId(o)]) + Math.abs(near[weighted.target(o)]));
                }
                int terms = weighted.endOutcome(choice) - weighted.firstOutcome(choice);
                budget.tick(terms);
                int order = drop > (terms + 16) * Math.ulp(size) ? 1 : drop(weighted, vertex, choice, potential);
                if (order < 0) {
                    throw new VerificationException("a choice at vertex " + plays.vertex(nodes.get(vertex))
                            + " beats the bound on a weighted sum");
                } else if (order > 0) {
                    wasteful.accept(choice);
                }
            }
        }
        return potential[0];
    }

    /** Off by at most three roundings. Not a number where a product could leave the range, so that no comparison holds. */
    private static double roughly(Rational number) {
        int excess = Math.max(0, number.denominator().bitLength() - 900);
        double near = number.numerator().shiftRight(excess).doubleValue()
                / number.denominator().shiftRight(excess).doubleValue();
        return number.signum() == 0 || (Math.abs(near) > 1e-100 && Math.abs(near) < 1e100) ? near : Double.NaN;
    }

    private int drop(StochasticArena weighted, int vertex, int choice, Rational[] potential) {
        Rational mean = Rational.ZERO;
        for (int o = weighted.firstOutcome(choice); o < weighted.endOutcome(choice); o++) {
            Rational after = reward(weighted.label(o)).add(potential[weighted.target(o)]);
            budget.tick(16 + after.denominator().bitLength());
            mean = mean.add(weighted.probability(o).multiply(after));
        }
        return potential[vertex].compareTo(mean);
    }

    private static Rational reward(Label label) {
        return Chronicle.weight(label, Label.BARE_NUMBER);
    }

    private StochasticArena weighted(List<Rational> weights, boolean exactly) {
        if (weights.size() != plays.semantics.dimensions.size()
                || IntStream.range(0, weights.size())
                        .anyMatch(i ->
                                weights.get(i).signum() < 0 || (weights.get(i).signum() > 0 && !counted.get(i)))) {
            throw new VerificationException("the weights " + weights + " bound nothing");
        }
        for (int node : nodes.toArray()) {
            if (endOf[node] >= 0
                    && !plays.isDecided(node)
                    && counted.stream()
                            .anyMatch(i -> weights.get(i).signum() > 0
                                    && plays.semantics.missing(plays.history(node), i) > 0)) {
                throw new VerificationException("a sum that is bounded can be made infinite by missing its target");
            }
        }
        int[] kindOf = kinds.toArray();
        BitSet used = new BitSet();
        Arrays.stream(kindOf).forEach(used::set);
        List<Label> palette = new ArrayList<>();
        for (int kind = 0; kind < used.length(); kind++) {
            budget.tick(16);
            palette.add(used.get(kind) ? Confirmed.bare(price(kind, weights, exactly)) : Label.EMPTY);
        }
        return arena.withLabels(palette, kindOf);
    }

    private Rational price(int kind, List<Rational> weights, boolean exactly) {
        if (kind < stays.size()) {
            return stays.get(kind).bound(weights, exactly);
        }
        return Faces.weigh(
                weights,
                kind < ends()
                        ? plays.semantics
                                .verdict(plays.history(decided.get(kind - stays.size())))
                                .orElseThrow()
                        : plays.semantics.step(kind - ends()).rewards());
    }
}
