package agon.solver.stochastic.internal;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.internal.IntList;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Valuation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The values of a stochastic parity game.
 *
 * <p>Often, and always in an MDP, they are one player's probability of reaching the vertices that this player wins almost
 * surely. Otherwise this is the strategy improvement of Chatterjee and Henzinger, which needs exact values: when no
 * switch raises a value at once, the maximiser looks for a set of equal values in which she can stay and win.
 */
final class ParityValues {
    private final ParityGame game;
    private final StochasticArena arena;
    private final Attempt attempt;
    private final Player maximiser;
    private final BitSet all;

    ParityValues(ParityGame game, Attempt attempt) {
        this.game = game;
        this.arena = game.arena();
        this.attempt = attempt;
        maximiser = game.even();
        all = Choices.all(arena);
    }

    Valued solve() {
        Player first = Choices.decides(arena, maximiser) ? maximiser.opponent() : maximiser;
        Map<Player, Region> certain =
                Map.of(first, game.almostSure(first), first.opponent(), game.almostSure(first.opponent()));
        int[] start = Choices.first(arena, all);
        for (Player seeker : List.of(first.opponent(), first)) {
            BitSet target = Objects.requireNonNull(certain.get(seeker)).vertices();
            Valued valued = Reachability.solve(game.graph(), all, seeker, target, maximiser, attempt);
            certain.forEach((player, region) ->
                    Choices.adopt(arena, player, region.vertices(), region.moves(), valued.moves()));
            BitSet replies = Choices.following(arena, seeker.opponent(), valued.moves(), all);
            if (Choices.minus(
                            game.winningComponents(
                                    seeker, replies, valued.moves().clone()),
                            target)
                    .isEmpty()) {
                return valued;
            }
            start = seeker == maximiser ? valued.moves() : start;
        }
        if (!attempt.isExact()) {
            throw new GaveUp("classes of equal value need exact numbers");
        }
        return improve(start);
    }

    private Valued improve(int[] moves) {
        while (true) {
            BitSet replies = Choices.following(arena, maximiser, moves, all);
            BitSet lost = game.winningComponents(maximiser.opponent(), replies, moves.clone());
            Valuation values = Reachability.solve(game.graph(), replies, maximiser.opponent(), lost, maximiser, attempt)
                    .lower();
            Rational[] worth = new Rational[arena.choiceCount()];
            Arrays.setAll(worth, choice -> attempt.charge(Choices.average(arena, choice, values)));
            if (!switchUpwards(moves, worth) && !switchWithinClasses(moves, worth, values)) {
                return new Valued(values, values, moves);
            }
        }
    }

    private boolean switchUpwards(int[] moves, Rational[] worth) {
        boolean changed = false;
        for (int choice = 0; choice < worth.length; choice++) {
            int vertex = game.graph().vertexOf(choice);
            if (arena.owns(maximiser, vertex) && worth[choice].compareTo(worth[moves[vertex]]) > 0) {
                moves[vertex] = choice;
                changed = true;
            }
        }
        return changed;
    }

    /**
     * Solves the game of the choices that keep the value, which the minimiser wins by any chance of a different value. If
     * he wins everywhere, his moves there are optimal, and are written.
     */
    private boolean switchWithinClasses(int[] moves, Rational[] worth, Valuation values) {
        StochasticArena.Builder builder = Choices.builderLike(arena);
        arena.labels().forEach(builder::labelId);
        IntList origin = new IntList();
        int sink = arena.vertexCount();
        for (int vertex = 0; vertex < sink; vertex++) {
            attempt.budget().tick();
            Choices.copyVertex(arena, vertex, builder);
            Value value = values.get(vertex);
            for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                if (!worth[choice].equals(value.rational())) {
                    continue;
                }
                builder.choice();
                origin.add(choice);
                for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                    int to = arena.target(outcome);
                    boolean stays =
                            values.get(to).equals(value) && !value.rational().equals(Rational.ONE);
                    builder.outcome(stays ? to : sink, arena.probabilityId(outcome), arena.labelId(outcome));
                }
            }
        }
        StochasticArena classes = builder.chanceVertex()
                .choice()
                .outcome(sink, Rational.ONE, Label.ofNumber(1))
                .build();
        Region won = new ParityGame(new Attractors(classes, attempt.budget()), game.priorities(), maximiser)
                .almostSure(maximiser);
        boolean improves = !won.vertices().isEmpty();
        for (int vertex = 0; vertex < sink; vertex++) {
            if (improves
                    ? won.vertices().get(vertex) && arena.owns(maximiser, vertex)
                    : !arena.owns(maximiser, vertex)) {
                moves[vertex] = origin.get(won.moves()[vertex]);
            }
        }
        return improves;
    }
}
