package agon.solver.stochastic.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.Target;
import java.util.BitSet;

/** Expected sums of weights: until a target, in total, and discounted. */
public final class Sums {
    private Sums() {}

    public static StochasticSolution cost(StochasticGame game, Measure.Cost cost, Attempt attempt) {
        StochasticArena arena = game.arena();
        BitSet target = cost.target().vertices();
        if (arena.labels().stream().anyMatch(cost.target().edges()::holds)) {
            target.set(arena.vertexCount());
            arena = stoppingAt(arena, cost.target(), attempt.budget());
        }
        return cost(arena, target, cost.number(), game.maximiser(), attempt).solution(game.arena(), attempt.name());
    }

    static Valued cost(StochasticArena arena, BitSet target, int number, Player maximiser, Attempt attempt) {
        Attractors graph = new Attractors(arena, attempt.budget());
        Weights weights = Weights.of(arena, number, Rational.ONE, attempt.budget());
        Player seeker = maximiser.opponent();
        int n = arena.vertexCount();
        BitSet allowed = Choices.all(arena);
        int[] moves = Choices.first(arena, allowed);
        BitSet finite = graph.almostSure(seeker, target, new BitSet(), allowed, moves);
        BitSet infinite = Choices.complement(finite, n);
        allowed.andNot(Choices.withOutcome(arena, outcome -> infinite.get(arena.target(outcome))));

        // No relative precision could pin down a cost of exactly 0, so those are found on the graph.
        BitSet notFree = graph.leadingTo(weights.negative(), allowed);
        notFree.or(infinite);
        weights.weighted().stream()
                .map(graph::vertexOf)
                .filter(vertex -> !arena.owns(seeker, vertex))
                .forEach(notFree::set);
        int[] freeMoves = moves.clone();
        BitSet free = graph.almostSure(seeker, target, notFree, Choices.minus(allowed, weights.weighted()), freeMoves);
        Choices.adopt(arena, seeker, free, freeMoves, moves);

        BitSet open = Choices.minus(finite, free);
        return Passages.solve(
                new Passage(
                        Passage.Kind.COST,
                        graph,
                        allowed,
                        open,
                        new BitSet(),
                        infinite,
                        weights,
                        Rational.ONE,
                        maximiser,
                        seeker,
                        moves),
                attempt);
    }

    /** The sum is infinite where the maximiser can, with positive probability, collect weight infinitely often. */
    public static StochasticSolution total(StochasticGame game, Measure.Total total, Attempt attempt) {
        StochasticArena arena = stoppingAt(game.arena(), total.stop(), attempt.budget());
        Weights weights = Weights.of(arena, total.number(), Rational.ONE, attempt.budget());
        if (!weights.negative().isEmpty()) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "with chance, a total sum is solved only if no weight is negative, since its expectation may not exist");
        }
        Attractors graph = new Attractors(arena, attempt.budget());
        Player maximiser = game.maximiser();
        int n = arena.vertexCount();
        BitSet allowed = Choices.all(arena);
        int[] moves = Choices.first(arena, allowed);
        BitSet positive = graph.positive(maximiser, new BitSet(), weights.weighted(), allowed, moves);
        graph.avoid(
                maximiser.opponent(),
                Choices.complement(positive, n),
                positive,
                Choices.minus(allowed, weights.weighted()),
                moves);

        BitSet infinite = new BitSet();
        if (Decomposition.of(graph, allowed).choices().intersects(weights.weighted())) {
            int[] priorities = arena.labels().stream()
                    .mapToInt(label -> 1 + weights.of(label).signum())
                    .toArray();
            Region finite = new ParityGame(graph, priorities, maximiser).almostSure(maximiser.opponent());
            infinite.or(Choices.complement(finite.vertices(), n));
            Choices.adopt(arena, maximiser, infinite, finite.moves(), moves);
            Choices.adopt(arena, maximiser.opponent(), Choices.minus(positive, infinite), finite.moves(), moves);
            allowed.andNot(Choices.withOutcome(arena, outcome -> infinite.get(arena.target(outcome))));
        }
        BitSet open = Choices.minus(positive, infinite);
        Passage passage = new Passage(
                Passage.Kind.TOTAL,
                graph,
                allowed,
                open,
                new BitSet(),
                infinite,
                weights,
                Rational.ONE,
                maximiser,
                maximiser,
                moves);
        return Passages.solve(passage, attempt).solution(game.arena(), attempt.name());
    }

    public static StochasticSolution discounted(StochasticGame game, Measure.Discounted discounted, Attempt attempt) {
        Rational factor = discounted.normalised() ? Rational.ONE.subtract(discounted.discount()) : Rational.ONE;
        Weights weights = Weights.of(game.arena(), discounted.number(), factor, attempt.budget());
        Passage passage = discounted(
                new Attractors(game.arena(), attempt.budget()), weights, discounted.discount(), game.maximiser());
        return Passages.solve(passage, attempt).solution(game.arena(), attempt.name());
    }

    static Passage discounted(Attractors graph, Weights weights, Rational discount, Player maximiser) {
        StochasticArena arena = graph.arena();
        BitSet allowed = Choices.all(arena);
        int[] moves = Choices.first(arena, allowed);
        BitSet open = graph.positive(
                maximiser, graph.leadingTo(weights.negative(), allowed), weights.weighted(), allowed, moves);
        BitSet worthless = Choices.complement(open, arena.vertexCount());
        graph.avoid(maximiser.opponent(), worthless, open, Choices.minus(allowed, weights.weighted()), moves);
        return new Passage(
                Passage.Kind.DISCOUNTED,
                graph,
                allowed,
                open,
                new BitSet(),
                new BitSet(),
                weights,
                discount,
                maximiser,
                maximiser,
                moves);
    }

    /** The arena with one more vertex, a sink without weight, to which the play goes once it has met the target. */
    static StochasticArena stoppingAt(StochasticArena arena, Target target, Budget budget) {
        StochasticArena.Builder builder = Choices.builderLike(arena);
        arena.labels().forEach(builder::labelId);
        BitSet vertices = target.vertices();
        BitSet stops = Choices.where(
                arena.labels().size(), id -> target.edges().holds(arena.labels().get(id)));
        int sink = arena.vertexCount();
        for (int vertex = 0; vertex < sink; vertex++) {
            budget.tick();
            Choices.copyVertex(arena, vertex, builder);
            boolean arrived = vertices.get(vertex);
            for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                builder.choice();
                for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                    int label = arena.labelId(outcome);
                    int to = arrived || stops.get(label) ? sink : arena.target(outcome);
                    builder.outcome(to, arena.probabilityId(outcome), arrived ? 0 : label);
                }
            }
        }
        return builder.chanceVertex().choice().outcome(sink, Rational.ONE).build();
    }
}
