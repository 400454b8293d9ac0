package agon.solver.pareto.internal;

import agon.solver.core.Enclosure;
import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.internal.IntList;
import agon.solver.pareto.internal.Rest.Settlement;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.internal.Choices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds the best plan in a region for a weighted sum of the dimensions, and what a plan achieves in each of them. */
final class Oracle {
    /** A direction in which the weighted sum grows, or else the best policy. */
    sealed interface Reply {}

    record Growth(Column direction) implements Reply {}

    /** The bound goes by node. */
    record Best(Plan.Policy policy, IntFunction<Rational> bound, StochasticArena weighted) implements Reply {
        /** Whether a strategy that attains the bound may make the choice. For exact bounds. */
        boolean isTight(int choice) {
            Rational worth = Rational.ZERO;
            for (int o = weighted.firstOutcome(choice); o < weighted.endOutcome(choice); o++) {
                Rational after =
                        Gains.number(weighted.label(o), Label.BARE_NUMBER).add(bound.apply(weighted.target(o)));
                worth = worth.add(weighted.probability(o).multiply(after));
            }
            return worth.equals(bound.apply(weighted.vertexOf(choice)));
        }
    }

    final Region region;

    private final Product product;
    private final Engine engine;
    private List<Rational> uniformFlows = List.of();

    Oracle(Region region, Engine engine) {
        this.region = region;
        this.engine = engine;
        product = region.product;
    }

    Reply best(List<Rational> weights) {
        int[] growing = product.growing.stream()
                .filter(i -> weights.get(i).signum() > 0)
                .toArray();
        for (int i : growing) {
            if (region.rests.stream()
                    .anyMatch(
                            rest -> product.unfinished(product.layer(rest.piece.nodes()[0]), i) > 0)) {
                return new Growth(Column.direction(Vectors.unit(weights.size(), i), Map.of()));
            }
        }
        List<Rest.Offer> offers =
                region.rests.stream().map(rest -> rest.best(weights)).toList();
        StochasticArena weighted =
                region.weighted(weights, offers.stream().map(Rest.Offer::bound).toList());
        Stopping stopping = new Stopping(weighted, engine);
        Optional<Piece> cycle = growing.length == 0 ? Optional.empty() : stopping.gainingCycle();
        if (cycle.isPresent()) {
            Map<Integer, Rational> frequencies = Flows.frequencies(cycle.get(), engine.budget);
            List<Rational> gains = Vectors.zero(weights.size());
            for (Map.Entry<Integer, Rational> choice : frequencies.entrySet()) {
                engine.budget.tick(64);
                gains = Vectors.plus(gains, choice.getValue(), product.rewards(region.origin(choice.getKey())));
            }
            return new Growth(Column.direction(gains, frequencies));
        }
        Stopping.Best best = stopping.solve();
        List<Settlement> settlements =
                offers.stream().map(Rest.Offer::settlement).toList();
        return new Best(new Plan.Policy(region, best.moves(), settlements), best.bound(), weighted);
    }

    /** The plan that draws all choices alike, with these settlements. Exact. */
    Column everywhere(List<Settlement> settlements) {
        StochasticArena arena = region.arena;
        if (uniformFlows.isEmpty()) {
            uniformFlows = Flows.until(arena, arena.vertexCount() - 1, engine.budget);
        }
        List<List<Rational>> worths = region.worths(settlements);
        List<Rational> values = Vectors.zero(product.dimensions());
        for (int outcome = 0; outcome < arena.edgeCount(); outcome++) {
            engine.budget.tick(64);
            Rational flow = uniformFlows.get(arena.choiceOf(outcome)).multiply(arena.probability(outcome));
            values = Vectors.plus(values, flow, worths.get(region.kind(outcome)));
        }
        return Column.point(values, new Plan.Flow(region, uniformFlows, settlements));
    }

    Column column(Plan.Policy policy) {
        return Column.point(values(policy, new int[] {0}).apply(0), policy);
    }

    /** What the policy achieves at least from each of some nodes, by their position. */
    IntFunction<List<Rational>> values(Plan.Policy policy, int[] starts) {
        IntList kinds = new IntList();
        StochasticArena chain = chain(policy, starts, kinds);
        List<List<Rational>> worths = region.worths(policy.settlements());
        BitSet used = new BitSet();
        Arrays.stream(kinds.toArray()).forEach(used::set);
        int effects = product.effects().size();
        List<IntFunction<Rational>> dimensions = new ArrayList<>();
        for (int i = 0; i < product.dimensions(); i++) {
            int dimension = i;
            IntFunction<Rational> worth =
                    kind -> used.get(kind) ? worths.get(kind).get(dimension) : Rational.ZERO;
            List<Rational> ends = used.stream()
                    .filter(kind -> kind >= effects && kind < worths.size() - 1)
                    .mapToObj(worth)
                    .distinct()
                    .toList();
            if (ends.size() == 1
                    && IntStream.range(0, effects)
                            .allMatch(kind -> worth.apply(kind).signum() == 0)) {
                dimensions.add(start -> ends.get(0));
                continue;
            }
            // Costs are cheaper to solve than gains.
            boolean negate = used.stream().allMatch(kind -> worth.apply(kind).signum() <= 0);
            List<Label> palette = IntStream.range(0, worths.size())
                    .mapToObj(kind -> Stopping.bare(negate ? worth.apply(kind).negate() : worth.apply(kind)))
                    .toList();
            StochasticSolution solution =
                    engine.solve(Stopping.cost(chain.withLabels(palette, kinds.toArray()), Label.BARE_NUMBER));
            dimensions.add(start -> {
                Enclosure sum = solution.value(start);
                Value upper = negate ? sum.lower().negate() : sum.upper();
                return engine.safely(new Enclosure(negate ? sum.upper().negate() : sum.lower(), upper));
            });
        }
        return start -> dimensions.stream().map(values -> values.apply(start)).toList();
    }

    /** The Markov chain of the policy, which begins with the given nodes and ends with the last vertex. */
    private StochasticArena chain(Plan.Policy policy, int[] starts, IntList kinds) {
        StochasticArena arena = region.arena;
        int end = arena.vertexCount() - 1;
        int[] position = new int[end + 1];
        Arrays.fill(position, -1);
        position[end] = 0;
        IntList order = new IntList();
        for (int start : starts) {
            position[start] = order.size();
            order.add(start);
        }
        for (int i = 0; i < order.size(); i++) {
            engine.budget.tick();
            int choice = policy.moves().move(order.get(i), 0);
            for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                if (position[arena.target(outcome)] < 0) {
                    position[arena.target(outcome)] = order.size();
                    order.add(arena.target(outcome));
                }
            }
        }
        position[end] = order.size();
        order.add(end);
        StochasticArena.Builder builder = Choices.builderLike(arena);
        for (int i = 0; i < order.size(); i++) {
            engine.budget.tick();
            int choice = order.get(i) == end
                    ? arena.firstChoice(end)
                    : policy.moves().move(order.get(i), 0);
            builder.chanceVertex().choice();
            for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                builder.outcome(position[arena.target(outcome)], arena.probabilityId(outcome), 0);
                kinds.add(region.kind(outcome));
            }
        }
        return builder.build();
    }
}
