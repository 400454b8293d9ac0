package agon.solver.check.internal.pareto;

import agon.solver.check.internal.Mdp;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.pareto.RandomisedStrategy;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All plays from the start, or those that follow a strategy. A node is a vertex, a history and a memory state, and node 0
 * is the start. A history that has a verdict is a single node without choices. Each outcome is its own origin.
 */
public final class Unfolding {
    private static final int DECIDED = -1;

    final Semantics semantics;
    final Mdp mdp;
    final List<Mdp> endComponents;

    private final Budget budget;
    private final LongInterner layers = new LongInterner();
    private final LongInterner nodes = new LongInterner();
    private final IntList steps = new IntList();
    private final IntList choices = new IntList();
    private final List<Rational> probabilities = new ArrayList<>();

    public Unfolding(Semantics semantics, @Nullable RandomisedStrategy strategy, Budget budget) {
        this.semantics = semantics;
        this.budget = budget;
        mdp = new Mdp(budget);
        StochasticArena arena = semantics.arena;
        node(semantics.query.start(), 0, 0);
        for (int node = 0; node < nodes.size(); node++) {
            int vertex = vertex(node);
            if (vertex != DECIDED && strategy != null) {
                follow(node, strategy);
            } else if (vertex != DECIDED) {
                for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                    addOutcomes(node, new RandomisedStrategy.Move(Rational.ONE, choice, 0), null);
                    mdp.endChoice();
                }
            }
            mdp.endNode();
            budget.checkSize("the graph of the plays to check", nodes.size(), steps.size());
        }
        endComponents = mdp.endComponents((node, choice) -> true);
    }

    private void follow(int node, RandomisedStrategy strategy) {
        int vertex = vertex(node);
        Rational total = Rational.ZERO;
        for (RandomisedStrategy.Move move : strategy.moves(vertex, memory(node))) {
            if (move.probability().signum() <= 0
                    || move.choice() < semantics.arena.firstChoice(vertex)
                    || move.choice() >= semantics.arena.endChoice(vertex)) {
                throw new VerificationException("a move at vertex " + vertex + " is no choice of that vertex");
            }
            total = total.add(move.probability());
            addOutcomes(node, move, strategy);
        }
        if (!total.equals(Rational.ONE)) {
            throw new VerificationException("the moves at vertex " + vertex + " do not add up to 1");
        }
        mdp.endChoice();
    }

    private void addOutcomes(int node, RandomisedStrategy.Move move, @Nullable RandomisedStrategy strategy) {
        StochasticArena arena = semantics.arena;
        boolean certain = move.probability().equals(Rational.ONE);
        for (int outcome = arena.firstOutcome(move.choice()); outcome < arena.endOutcome(move.choice()); outcome++) {
            budget.tick();
            int step = semantics.step(history(node), vertex(node), outcome);
            int memory = strategy == null ? 0 : strategy.nextMemory(move.memory(), outcome);
            int target = node(arena.target(outcome), semantics.step(step).history(), memory);
            Rational chance = certain
                    ? arena.probability(outcome)
                    : arena.probability(outcome).multiply(move.probability());
            if (!semantics.discount.equals(Rational.ONE)) {
                Rational goesOn = chance.multiply(semantics.discount);
                add(node(DECIDED, Semantics.CUT_OFF, 0), chance.subtract(goesOn), step, move.choice());
                chance = goesOn;
            }
            add(target, chance, step, move.choice());
        }
    }

    private void add(int target, Rational probability, int step, int choice) {
        mdp.addOutcome(target, steps.size());
        steps.add(step);
        choices.add(choice);
        probabilities.add(probability);
    }

    private int node(int vertex, int history, int memory) {
        boolean decided = semantics.verdict(history).isPresent();
        int layer = layers.intern(LongInterner.pair(history, decided ? 0 : memory));
        return nodes.intern(LongInterner.pair(layer, decided ? DECIDED : vertex));
    }

    /** Where no strategy is followed: the node of a vertex and a history. */
    int find(int vertex, int history) {
        return nodes.find(LongInterner.pair(layers.find(LongInterner.pair(history, 0)), vertex));
    }

    boolean isDecided(int node) {
        return vertex(node) == DECIDED;
    }

    int vertex(int node) {
        return nodes.low(node);
    }

    int history(int node) {
        return layers.high(nodes.high(node));
    }

    int memory(int node) {
        return layers.low(nodes.high(node));
    }

    int stepId(int outcome) {
        return steps.get(outcome);
    }

    Semantics.Step step(int outcome) {
        return semantics.step(stepId(outcome));
    }

    /** The arena's choice that has the outcome. */
    int choice(int outcome) {
        return choices.get(outcome);
    }

    Rational probability(int outcome) {
        return probabilities.get(outcome);
    }

    /** The distinct steps of an end component. */
    List<Semantics.Step> steps(Mdp component) {
        return IntStream.range(0, component.edgeCount())
                .map(outcome -> stepId(component.origin(outcome)))
                .distinct()
                .mapToObj(semantics::step)
                .toList();
    }

    BitSet marks(Mdp component) {
        BitSet marks = new BitSet();
        steps(component).forEach(step -> marks.or(step.marks()));
        return marks;
    }

    /** The end components in which none of the given dimensions loses anything. */
    List<Mdp> free(BitSet dimensions) {
        BitSet losing = new BitSet();
        for (int id = 0; id < semantics.stepCount(); id++) {
            List<Rational> rewards = semantics.step(id).rewards();
            losing.set(id, dimensions.stream().anyMatch(i -> rewards.get(i).signum() < 0));
        }
        return losing.isEmpty()
                ? endComponents
                : mdp.endComponents((node, choice) -> mdp.allOutcomes(choice, o -> !losing.get(stepId(o))));
    }

    /** An end component as an arena, with new labels. The probabilities of a choice are scaled to add up to 1. */
    StochasticArena arena(Mdp component, Function<Label, Label> relabel) {
        StochasticArena.Builder builder = StochasticArena.builder();
        for (int node = 0; node < component.vertexCount(); node++) {
            builder.vertex(Player.EVE);
            for (int choice = component.firstChoice(node); choice < component.firstChoice(node + 1); choice++) {
                int[] outcomes = IntStream.range(component.firstOutcome(choice), component.firstOutcome(choice + 1))
                        .toArray();
                Rational total = IntStream.of(outcomes)
                        .mapToObj(outcome -> probability(component.origin(outcome)))
                        .reduce(Rational.ZERO, Rational::add);
                builder.choice();
                for (int outcome : outcomes) {
                    budget.tick(16);
                    int origin = component.origin(outcome);
                    builder.outcome(
                            component.target(outcome),
                            probability(origin).divide(total),
                            relabel.apply(step(origin).label()));
                }
            }
        }
        return builder.build();
    }
}
