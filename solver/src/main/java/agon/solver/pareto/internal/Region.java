package agon.solver.pareto.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.internal.Attractors;
import agon.solver.stochastic.internal.Choices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The part of the product that a strategy may use: from there it can almost surely come to rest, so that no dimension
 * that counts is minus infinity.
 *
 * <p>In the region's arena, coming to rest is one more choice, which leads to a last vertex. The other vertices are the
 * product's nodes. Those outside the region lead straight to the last vertex.
 */
final class Region {
    /** In place of a choice of the product. */
    static final int STOP = -1;

    final Product product;
    final List<Rest> rests = new ArrayList<>();
    final BitSet nodes = new BitSet();
    final StochasticArena arena;

    private final Budget budget;
    private final int[] restOf;
    private final IntList origins = new IntList();
    /** By outcome: the id of its effect, or after those the number of its rest, or after those nothing. */
    private final IntList kinds = new IntList();

    /** All that is left when the waived dimensions may be minus infinity. */
    static Region of(Product product, BitSet waived, boolean finiteMemory, Engine engine) {
        StochasticArena arena = product.arena;
        int[] costly = product.costly.stream().filter(i -> !waived.get(i)).toArray();
        List<Product.Effect> effects = product.effects();
        BitSet losing = Choices.where(
                effects.size(),
                id -> Arrays.stream(costly)
                        .anyMatch(i -> effects.get(id).rewards().get(i).signum() < 0));
        BitSet free = Choices.all(arena);
        free.andNot(Choices.withOutcome(arena, outcome -> losing.get(product.effectId(outcome))));
        List<Rest> rests = Piece.maximal(arena, free, engine.budget).stream()
                .filter(piece -> Arrays.stream(costly)
                        .allMatch(i -> product.unfinished(product.layer(piece.nodes()[0]), i) >= 0))
                .map(piece -> new Rest(piece, product, finiteMemory, engine))
                .toList();
        return new Region(product, Choices.all(arena), rests, engine.budget);
    }

    private Region(Product product, BitSet allowed, List<Rest> open, Budget budget) {
        this.product = product;
        this.budget = budget;
        StochasticArena whole = product.arena;
        BitSet resting = new BitSet();
        open.forEach(rest -> Arrays.stream(rest.piece.nodes()).forEach(resting::set));
        BitSet alive = new Attractors(whole, budget)
                .almostSure(Player.EVE, resting, new BitSet(), allowed, new int[whole.vertexCount()]);
        allowed.andNot(Choices.withOutcome(whole, outcome -> !alive.get(whole.target(outcome))));
        if (alive.get(0)) {
            reach(allowed);
        }
        restOf = new int[whole.vertexCount()];
        Arrays.fill(restOf, -1);
        for (Rest rest : open) {
            if (nodes.get(rest.piece.nodes()[0])) {
                Arrays.stream(rest.piece.nodes()).forEach(node -> restOf[node] = rests.size());
                rests.add(rest);
            }
        }
        arena = build(allowed);
    }

    private void reach(BitSet allowed) {
        StochasticArena whole = product.arena;
        IntList open = new IntList();
        open.add(0);
        nodes.set(0);
        while (!open.isEmpty()) {
            int node = open.removeLast();
            for (int choice = whole.firstChoice(node); choice < whole.endChoice(node); choice++) {
                budget.tick();
                for (int o = whole.firstOutcome(choice); o < whole.endOutcome(choice) && allowed.get(choice); o++) {
                    if (!nodes.get(whole.target(o))) {
                        nodes.set(whole.target(o));
                        open.add(whole.target(o));
                    }
                }
            }
        }
    }

    private StochasticArena build(BitSet allowed) {
        StochasticArena whole = product.arena;
        StochasticArena.Builder builder = Choices.builderLike(whole);
        int end = whole.vertexCount();
        int effects = product.effects().size();
        for (int node = 0; node <= end; node++) {
            budget.tick();
            builder.vertex(Player.EVE);
            if (!nodes.get(node) || restOf[node] >= 0) {
                builder.choice().outcome(end, 0, 0);
                origins.add(STOP);
                kinds.add(effects + (nodes.get(node) ? restOf[node] : rests.size()));
            }
            for (int choice = whole.firstChoice(node); nodes.get(node) && choice < whole.endChoice(node); choice++) {
                if (allowed.get(choice)) {
                    builder.choice();
                    origins.add(choice);
                    for (int outcome = whole.firstOutcome(choice); outcome < whole.endOutcome(choice); outcome++) {
                        builder.outcome(whole.target(outcome), whole.probabilityId(outcome), 0);
                        kinds.add(product.effectId(outcome));
                    }
                }
            }
        }
        return builder.build();
    }

    /** The smaller region that keeps only some choices of this one's arena. A rest stays open if stopping is kept. */
    Region keeping(IntPredicate kept) {
        BitSet allowed = new BitSet();
        IntStream.range(0, arena.choiceCount())
                .filter(choice -> origin(choice) != STOP && kept.test(choice))
                .forEach(choice -> allowed.set(origin(choice)));
        List<Rest> open = rests.stream()
                .filter(rest -> kept.test(arena.firstChoice(rest.piece.nodes()[0])))
                .toList();
        return new Region(product, allowed, open, budget);
    }

    /** The product's number of a choice, or {@link #STOP}. */
    int origin(int choice) {
        return origins.get(choice);
    }

    /** The index of the node's rest, or -1. */
    int restOf(int node) {
        return restOf[node];
    }

    int kind(int outcome) {
        return kinds.get(outcome);
    }

    /** By kind of outcome, what it is worth in each dimension if the rests are settled in these ways. */
    List<List<Rational>> worths(List<Rest.Settlement> settlements) {
        List<List<Rational>> worths = new ArrayList<>();
        product.effects().forEach(effect -> worths.add(effect.rewards()));
        settlements.forEach(settlement -> worths.add(settlement.values()));
        worths.add(Vectors.zero(product.dimensions()));
        return worths;
    }

    /** The arena with the weighted rewards as its bare numbers, and a price for stopping in each rest. */
    StochasticArena weighted(List<Rational> weights, List<Rational> prices) {
        List<Label> palette = new ArrayList<>();
        for (Product.Effect effect : product.effects()) {
            budget.tick(16);
            palette.add(Stopping.bare(Vectors.dot(weights, effect.rewards())));
        }
        prices.forEach(price -> palette.add(Stopping.bare(price)));
        palette.add(Stopping.bare(prices.get(0)));
        return arena.withLabels(palette, kinds.toArray());
    }
}
