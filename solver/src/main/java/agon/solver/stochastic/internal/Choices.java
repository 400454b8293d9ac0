package agon.solver.stochastic.internal;

import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Valuation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Sets of vertices and choices of an arena. A subgame, or a fixed strategy, is a set of allowed choices. */
public final class Choices {
    private Choices() {}

    public static BitSet all(StochasticArena arena) {
        return range(arena.choiceCount());
    }

    static BitSet range(int size) {
        BitSet all = new BitSet(size);
        all.set(0, size);
        return all;
    }

    static BitSet minus(BitSet set, BitSet removed) {
        BitSet rest = (BitSet) set.clone();
        rest.andNot(removed);
        return rest;
    }

    static BitSet complement(BitSet set, int size) {
        return minus(range(size), set);
    }

    public static BitSet where(int size, IntPredicate test) {
        BitSet passed = new BitSet(size);
        for (int i = 0; i < size; i++) {
            if (test.test(i)) {
                passed.set(i);
            }
        }
        return passed;
    }

    /** The choices that have an outcome which passes the test. */
    public static BitSet withOutcome(StochasticArena arena, IntPredicate test) {
        return where(arena.choiceCount(), choice -> {
            for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                if (test.test(outcome)) {
                    return true;
                }
            }
            return false;
        });
    }

    /** The allowed choices that are made at one of the vertices. */
    static BitSet at(StochasticArena arena, BitSet vertices, BitSet allowed) {
        BitSet choices = new BitSet(arena.choiceCount());
        for (int from = vertices.nextSetBit(0); from >= 0; ) {
            int end = vertices.nextClearBit(from);
            choices.set(arena.firstChoice(from), arena.endChoice(end - 1));
            from = vertices.nextSetBit(end);
        }
        choices.and(allowed);
        return choices;
    }

    /** The allowed choices that remain when the player follows the moves. */
    static BitSet following(StochasticArena arena, Player player, int[] moves, BitSet allowed) {
        BitSet left = (BitSet) allowed.clone();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            if (arena.owns(player, vertex)) {
                for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                    if (choice != moves[vertex]) {
                        left.clear(choice);
                    }
                }
            }
        }
        return left;
    }

    /** The first allowed choice of each vertex. */
    static int[] first(StochasticArena arena, BitSet allowed) {
        int[] moves = new int[arena.vertexCount()];
        Arrays.setAll(moves, vertex -> allowed.nextSetBit(arena.firstChoice(vertex)));
        return moves;
    }

    static boolean mayEnter(StochasticArena arena, int choice, BitSet vertices) {
        for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
            if (vertices.get(arena.target(outcome))) {
                return true;
            }
        }
        return false;
    }

    /** Whether an allowed choice of the vertex may lead straight back to it. */
    static boolean loops(StochasticArena arena, int vertex, BitSet allowed) {
        for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
            for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                if (arena.target(outcome) == vertex && allowed.get(choice)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The mean of the finite values at the targets of a choice. */
    static Rational average(StochasticArena arena, int choice, Valuation values) {
        Rational sum = Rational.ZERO;
        for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
            sum = sum.add(arena.probability(outcome)
                    .multiply(values.get(arena.target(outcome)).rational()));
        }
        return sum;
    }

    /** The choices that surely lead back to their own vertex. */
    static BitSet idle(StochasticArena arena) {
        BitSet idle = new BitSet();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                int outcome = arena.firstOutcome(choice);
                while (outcome < arena.endOutcome(choice) && arena.target(outcome) == vertex) {
                    outcome++;
                }
                if (outcome == arena.endOutcome(choice)) {
                    idle.set(choice);
                }
            }
        }
        return idle;
    }

    /** Whether the player has two choices anywhere. */
    public static boolean decides(StochasticArena arena, Player player) {
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            if (arena.endChoice(vertex) - arena.firstChoice(vertex) > 1 && arena.owns(player, vertex)) {
                return true;
            }
        }
        return false;
    }

    /** Takes over the player's moves at the given vertices. */
    static void adopt(StochasticArena arena, Player player, BitSet vertices, int[] from, int[] moves) {
        vertices.stream().filter(vertex -> arena.owns(player, vertex)).forEach(vertex -> moves[vertex] = from[vertex]);
    }

    /** Adds to the builder a vertex with the same owner. */
    static void copyVertex(StochasticArena arena, int vertex, StochasticArena.Builder builder) {
        if (arena.owns(Player.EVE, vertex)) {
            builder.vertex(Player.EVE);
        } else if (arena.owns(Player.ADAM, vertex)) {
            builder.vertex(Player.ADAM);
        } else {
            builder.chanceVertex();
        }
    }

    /** Registers the arena's probabilities with a new builder, under the same ids. */
    public static StochasticArena.Builder builderLike(StochasticArena arena) {
        StochasticArena.Builder builder = StochasticArena.builder();
        arena.probabilities().forEach(builder::probabilityId);
        return builder;
    }
}
