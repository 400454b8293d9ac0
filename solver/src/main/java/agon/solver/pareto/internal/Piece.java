package agon.solver.pareto.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.internal.Attractors;
import agon.solver.stochastic.internal.Choices;
import agon.solver.stochastic.internal.Decomposition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An end component of an arena. As an arena of its own, it numbers its nodes and choices by their positions.
 *
 * @param nodes ascending
 * @param choices ascending
 */
record Piece(StochasticArena whole, int[] nodes, int[] choices) {
    /** An arena that is one end component. */
    static Piece of(StochasticArena arena) {
        return new Piece(
                arena,
                IntStream.range(0, arena.vertexCount()).toArray(),
                IntStream.range(0, arena.choiceCount()).toArray());
    }

    /** The maximal end components that the allowed choices form. */
    static List<Piece> maximal(StochasticArena arena, BitSet allowed, Budget budget) {
        Decomposition ends = Decomposition.of(new Attractors(arena, budget), allowed);
        Components components = ends.components();
        List<Piece> pieces = new ArrayList<>();
        IntList staying = new IntList();
        for (int component = 0; component < components.count(); component++) {
            budget.tick();
            int[] members = components.members(component);
            staying.clear();
            for (int node : members) {
                for (int choice = arena.firstChoice(node); choice < arena.endChoice(node); choice++) {
                    if (ends.choices().get(choice)) {
                        staying.add(choice);
                    }
                }
            }
            if (!staying.isEmpty()) {
                pieces.add(new Piece(arena, members, staying.toArray()));
            }
        }
        return pieces;
    }

    /** The maximal end components that the kept choices form in this one. */
    List<Piece> keeping(IntPredicate kept, Budget budget) {
        BitSet allowed = Choices.where(choices.length, i -> kept.test(choices[i]));
        return allowed.isEmpty()
                ? List.of()
                : maximal(arena(outcome -> Label.EMPTY, budget), allowed, budget).stream()
                        .map(this::embed)
                        .toList();
    }

    /** A piece of this one's own arena, in the numbers of the whole. */
    Piece embed(Piece part) {
        return new Piece(
                whole,
                Arrays.stream(part.nodes).map(i -> nodes[i]).toArray(),
                Arrays.stream(part.choices).map(i -> choices[i]).toArray());
    }

    /** Negative if the node is outside. */
    int position(int node) {
        return Arrays.binarySearch(nodes, node);
    }

    boolean hasChoice(int choice) {
        return Arrays.binarySearch(choices, choice) >= 0;
    }

    int[] choicesAt(int node) {
        return IntStream.range(whole.firstChoice(node), whole.endChoice(node))
                .filter(this::hasChoice)
                .toArray();
    }

    IntStream outcomes(int choice) {
        return IntStream.range(whole.firstOutcome(choice), whole.endOutcome(choice));
    }

    IntStream outcomes() {
        return Arrays.stream(choices).flatMap(this::outcomes);
    }

    /** The piece by itself, with a label for each outcome of the whole. */
    StochasticArena arena(IntFunction<Label> label, Budget budget) {
        StochasticArena.Builder builder = StochasticArena.builder();
        int next = 0;
        for (int node : nodes) {
            builder.vertex(Player.EVE);
            for (; next < choices.length && choices[next] < whole.endChoice(node); next++) {
                builder.choice();
                for (int o = whole.firstOutcome(choices[next]); o < whole.endOutcome(choices[next]); o++) {
                    budget.tick();
                    builder.outcome(position(whole.target(o)), whole.probability(o), label.apply(o));
                }
            }
        }
        return builder.build();
    }

    /** By position, a choice that leads on to making the given ones, and at their nodes is one of them. */
    int[] towards(int[] goals, Budget budget) {
        int[] moves = new int[nodes.length];
        if (nodes.length == 1) {
            moves[0] = goals[0];
            return moves;
        }
        StochasticArena own = arena(outcome -> Label.EMPTY, budget);
        BitSet wanted = new BitSet();
        Arrays.stream(goals).forEach(choice -> wanted.set(Arrays.binarySearch(choices, choice)));
        new Attractors(own, budget).positive(Player.EVE, new BitSet(), wanted, Choices.all(own), moves);
        return Arrays.stream(moves).map(i -> choices[i]).toArray();
    }
}
