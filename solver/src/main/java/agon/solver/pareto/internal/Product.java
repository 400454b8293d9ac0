package agon.solver.pareto.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.pareto.ParetoQuery;
import agon.solver.stochastic.EndComponents;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * The MDP together with all watchers. A <em>node</em> is a vertex in a <em>layer</em>, which has a state of each watcher.
 * Node 0 is the start. A node keeps the choices and outcomes of its vertex in their order. Once nothing matters any more,
 * a layer has a single node, which is a sink. A discount is a last outcome of each choice, which leads to such a sink.
 */
public final class Product {
    /** What a step shows: priorities by watcher, rewards by dimension, and its label if mean payoffs read it. */
    record Effect(List<Integer> priorities, List<Rational> rewards, Label label) {}

    private static final int NOWHERE = -1;
    /** A step of the watchers takes far more room than an edge, here and in the checker. */
    private static final int MAX_STEPS = 2_000_000;

    final Criteria criteria;
    final StochasticArena base;
    final StochasticArena arena;
    /** The dimensions that can be minus infinity, and those that can grow beyond all bounds. */
    final BitSet costly = new BitSet();

    final BitSet growing = new BitSet();

    private final boolean readsMeans;
    private final Budget budget;
    private final Interner<BitSet> vertexKinds = new Interner<>();
    private final int[] kindOf;
    private final LongInterner letters = new LongInterner();
    private final Interner<List<Integer>> layers = new Interner<>();
    private final BitSet finalLayers = new BitSet();
    private final LongInterner nodes = new LongInterner();
    /** Pairs of a layer and a letter. */
    private final LongInterner steps = new LongInterner();

    private final IntList stepLayer = new IntList();
    private final IntList stepEffect = new IntList();
    private final Interner<Effect> effects = new Interner<>();
    private final IntList effectOf = new IntList();

    public Product(ParetoQuery query, Criteria criteria, Budget budget) {
        this.criteria = criteria;
        this.budget = budget;
        base = query.arena();
        readsMeans = criteria.readsMeans();
        kindOf = new int[base.vertexCount()];
        for (int vertex = 0; vertex < kindOf.length; vertex++) {
            budget.tick();
            BitSet sets = new BitSet();
            for (int set = 0; set < criteria.vertexSets.size(); set++) {
                sets.set(set, criteria.vertexSets.get(set).get(vertex));
            }
            kindOf[vertex] = vertexKinds.intern(sets);
        }
        budget.doing(() -> "building the product with the objectives");
        nodes.intern(key(query.start(), layerOf(Collections.nCopies(criteria.watchers.size(), 0))));
        arena = explore();
        findInfinities();
    }

    private StochasticArena explore() {
        StochasticArena.Builder builder = StochasticArena.builder();
        int[] chances = base.probabilities().stream()
                .mapToInt(p -> builder.probabilityId(p.multiply(criteria.discount)))
                .toArray();
        Rational ending = Rational.ONE.subtract(criteria.discount);
        int ended = layerOf(Collections.nCopies(criteria.watchers.size(), Watcher.HOLDS));
        for (int node = 0; node < nodes.size(); node++) {
            int vertex = vertex(node);
            builder.vertex(Player.EVE);
            if (vertex == NOWHERE) {
                builder.choice().outcome(node, Rational.ONE);
                effectOf.add(stepEffect.get(step(layer(node), 0, 0)));
                continue;
            }
            for (int choice = base.firstChoice(vertex); choice < base.endChoice(vertex); choice++) {
                builder.choice();
                for (int outcome = base.firstOutcome(choice); outcome < base.endOutcome(choice); outcome++) {
                    budget.tick();
                    int step = step(layer(node), vertex, outcome);
                    int target = nodes.intern(key(base.target(outcome), stepLayer.get(step)));
                    builder.outcome(target, chances[base.probabilityId(outcome)], 0);
                    effectOf.add(stepEffect.get(step));
                }
                if (ending.signum() > 0) {
                    builder.outcome(nodes.intern(key(NOWHERE, ended)), ending);
                    effectOf.add(lastEffect(vertex, choice));
                }
            }
            budget.checkSize("the product of the arena and the objectives", nodes.size(), builder.edgeCount());
        }
        return builder.build();
    }

    /** The step at which a discounted play ends still earns what its choice earns on average. */
    private int lastEffect(int vertex, int choice) {
        List<Rational> mean = Vectors.zero(dimensions());
        for (int outcome = base.firstOutcome(choice); outcome < base.endOutcome(choice); outcome++) {
            Effect effect = effects.get(stepEffect.get(step(0, vertex, outcome)));
            mean = Vectors.plus(mean, base.probability(outcome), effect.rewards());
        }
        return effects.intern(new Effect(Collections.nCopies(criteria.watchers.size(), 0), mean, Label.EMPTY));
    }

    private long key(int vertex, int layer) {
        return LongInterner.pair(layer, finalLayers.get(layer) ? NOWHERE : vertex);
    }

    private int layerOf(List<Integer> states) {
        int layer = layers.intern(states);
        finalLayers.set(layer, !readsMeans && states.stream().allMatch(state -> state < 0));
        return layer;
    }

    private int step(int layer, int vertex, int outcome) {
        int letter = letters.intern(LongInterner.pair(kindOf[vertex], base.labelId(outcome)));
        int step = steps.intern(LongInterner.pair(layer, letter));
        if (step == stepLayer.size()) {
            if (step == MAX_STEPS) {
                throw new NotSolvedException(
                        NotSolvedException.Kind.SIZE_LIMIT,
                        "the automaton that follows the objectives exceeds the limit of 2,000,000 transitions");
            }
            budget.tick(8 * criteria.watchers.size());
            Watcher.Letter read = new Watcher.Letter(base.label(outcome), vertexKinds.get(kindOf[vertex]));
            List<Watcher.Step> taken = new ArrayList<>();
            for (int state : layers.get(layer)) {
                taken.add(
                        state < 0
                                ? Watcher.Step.to(state, Watcher.finalState(state))
                                : criteria.watchers.get(taken.size()).step(state, read));
            }
            stepLayer.add(layerOf(taken.stream().map(Watcher.Step::state).toList()));
            stepEffect.add(effects.intern(new Effect(
                    taken.stream().map(Watcher.Step::priority).toList(),
                    criteria.dimensions.stream()
                            .map(dimension -> dimension.sum() < 0
                                    ? Rational.ZERO
                                    : taken.get(dimension.sum()).reward())
                            .toList(),
                    readsMeans ? base.label(outcome) : Label.EMPTY)));
        }
        return step;
    }

    private void findInfinities() {
        if (criteria.dimensions.stream().allMatch(dimension -> dimension.sum() < 0)) {
            return;
        }
        EndComponents components = EndComponents.of(arena, budget);
        BitSet recurring = new BitSet();
        BitSet lasting = new BitSet();
        for (int node = 0; node < arena.vertexCount(); node++) {
            budget.tick();
            for (int choice = arena.firstChoice(node); choice < arena.endChoice(node); choice++) {
                for (int o = arena.firstOutcome(choice);
                        o < arena.endOutcome(choice) && components.stays(choice);
                        o++) {
                    recurring.set(effectId(o));
                    lasting.set(layer(node));
                }
            }
        }
        for (int i = 0; i < dimensions(); i++) {
            int dimension = i;
            List<Integer> signs = recurring.stream()
                    .mapToObj(id -> effects.get(id).rewards().get(dimension).signum())
                    .distinct()
                    .toList();
            int missing = lasting.stream().anyMatch(layer -> unfinished(layer, dimension) != 0)
                    ? criteria.dimensions.get(i).unfinished()
                    : 0;
            growing.set(i, signs.contains(1) || missing > 0);
            costly.set(i, signs.contains(-1) || missing < 0);
            if (signs.contains(-1) && growing.get(i)) {
                throw new NotSolvedException(
                        NotSolvedException.Kind.NOT_SUPPORTED,
                        "a sum can both grow and fall without bound, so its expectation may not exist");
            }
        }
    }

    int dimensions() {
        return criteria.dimensions.size();
    }

    /** The sign of the infinity that a play is worth if it stays in the layer, or 0. */
    int unfinished(int layer, int dimension) {
        Criteria.Dimension counted = criteria.dimensions.get(dimension);
        return counted.sum() < 0 || layers.get(layer).get(counted.sum()) < 0 ? 0 : counted.unfinished();
    }

    /** Negative at a sink. */
    int vertex(int node) {
        return nodes.low(node);
    }

    int layer(int node) {
        return nodes.high(node);
    }

    /** Whether nothing matters any more. */
    boolean isFinal(int layer) {
        return finalLayers.get(layer);
    }

    List<Integer> states(int layer) {
        return layers.get(layer);
    }

    int node(int vertex, int layer) {
        return nodes.find(key(vertex, layer));
    }

    /** The layer after an outcome of the base. */
    int nextLayer(int layer, int outcome) {
        if (finalLayers.get(layer)) {
            return layer;
        }
        int letter = letters.find(LongInterner.pair(kindOf[base.source(outcome)], base.labelId(outcome)));
        return stepLayer.get(steps.find(LongInterner.pair(layer, letter)));
    }

    int effectId(int outcome) {
        return effectOf.get(outcome);
    }

    Effect effect(int outcome) {
        return effects.get(effectId(outcome));
    }

    List<Effect> effects() {
        return effects.values();
    }

    /** What the choice earns on average. */
    List<Rational> rewards(int choice) {
        List<Rational> mean = Vectors.zero(dimensions());
        for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
            mean = Vectors.plus(
                    mean, arena.probability(outcome), effect(outcome).rewards());
        }
        return mean;
    }
}
