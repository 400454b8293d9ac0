package agon.solver.stochastic.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.stochastic.StochasticArena;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Positive and almost-sure reachability (chapters 6 and 7), which depend only on the supports of the distributions.
 * Each method looks at the allowed choices alone, and writes the moves that prove its answer.
 */
public final class Attractors {
    private final StochasticArena arena;
    private final Budget budget;
    private final int[] firstEntering;
    /** For each vertex, the choices that may lead to it. */
    private final int[] entering;

    private final int[] vertexOf;

    public Attractors(StochasticArena arena, Budget budget) {
        this.arena = arena;
        this.budget = budget;
        int n = arena.vertexCount();
        firstEntering = new int[n + 1];
        entering = new int[arena.edgeCount()];
        vertexOf = new int[arena.choiceCount()];
        for (int outcome = 0; outcome < entering.length; outcome++) {
            firstEntering[arena.target(outcome)]++;
        }
        for (int vertex = 0; vertex < n; vertex++) {
            firstEntering[vertex + 1] += firstEntering[vertex];
        }
        for (int vertex = n - 1; vertex >= 0; vertex--) {
            budget.tick();
            for (int choice = arena.endChoice(vertex) - 1; choice >= arena.firstChoice(vertex); choice--) {
                vertexOf[choice] = vertex;
                for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                    entering[--firstEntering[arena.target(outcome)]] = choice;
                }
            }
        }
    }

    StochasticArena arena() {
        return arena;
    }

    Budget budget() {
        return budget;
    }

    int vertexOf(int choice) {
        return vertexOf[choice];
    }

    /** Where the player can, with positive probability, enter one of the vertices or make one of the choices. */
    public BitSet positive(Player player, BitSet vertices, BitSet choices, BitSet allowed, int[] moves) {
        return attract(vertex -> arena.owns(player, vertex), vertices, choices, allowed, moves);
    }

    /** The vertices from which some path makes one of the choices. */
    BitSet leadingTo(BitSet choices, BitSet allowed) {
        return attract(vertex -> true, new BitSet(), choices, allowed, new int[arena.vertexCount()]);
    }

    /** The vertices from which no way of choosing surely avoids the given ones. */
    BitSet unavoidable(BitSet vertices, BitSet choices, BitSet allowed) {
        return attract(vertex -> false, vertices, choices, allowed, new int[0]);
    }

    private BitSet attract(IntPredicate helps, BitSet vertices, BitSet choices, BitSet allowed, int[] moves) {
        BitSet attracted = (BitSet) vertices.clone();
        BitSet untouched = (BitSet) allowed.clone();
        IntList queue = new IntList();
        for (int vertex = vertices.nextSetBit(0); vertex >= 0; vertex = vertices.nextSetBit(vertex + 1)) {
            queue.add(vertex);
        }
        // How many of a vertex's first choices are known to be touched, so that each is looked at once.
        int[] touched = new int[arena.vertexCount()];
        for (int choice = choices.nextSetBit(0); choice >= 0; choice = choices.nextSetBit(choice + 1)) {
            touch(choice, helps, untouched, touched, attracted, queue, moves);
        }
        for (int next = 0; next < queue.size(); next++) {
            budget.tick();
            int vertex = queue.get(next);
            for (int i = firstEntering[vertex]; i < firstEntering[vertex + 1]; i++) {
                touch(entering[i], helps, untouched, touched, attracted, queue, moves);
            }
        }
        return attracted;
    }

    private void touch(
            int choice,
            IntPredicate helps,
            BitSet untouched,
            int[] touched,
            BitSet attracted,
            IntList queue,
            int[] moves) {
        int vertex = vertexOf[choice];
        if (attracted.get(vertex) || !untouched.get(choice)) {
            return;
        }
        if (helps.test(vertex)) {
            moves[vertex] = choice;
        } else {
            untouched.clear(choice);
            int first = arena.firstChoice(vertex);
            while (first + touched[vertex] < arena.endChoice(vertex)) {
                if (untouched.get(first + touched[vertex])) {
                    return;
                }
                touched[vertex]++;
            }
        }
        attracted.set(vertex);
        queue.add(vertex);
    }

    /** Lets the player, at each of the vertices, make an allowed choice that cannot enter the avoided set. */
    void avoid(Player player, BitSet vertices, BitSet avoided, BitSet allowed, int[] moves) {
        for (int vertex = vertices.nextSetBit(0); vertex >= 0; vertex = vertices.nextSetBit(vertex + 1)) {
            for (int choice = arena.firstChoice(vertex);
                    choice < arena.endChoice(vertex) && arena.owns(player, vertex);
                    choice++) {
                if (allowed.get(choice) && !Choices.mayEnter(arena, choice, avoided)) {
                    moves[vertex] = choice;
                    break;
                }
            }
        }
    }

    /**
     * Where the player reaches the target with probability 1, without entering a forbidden vertex on the way. The
     * opponent's moves elsewhere prevent it with positive probability. Takes O(nm) time.
     */
    public BitSet almostSure(Player player, BitSet target, BitSet forbidden, BitSet allowed, int[] moves) {
        BitSet alive = Choices.range(arena.vertexCount());
        BitSet usable = Choices.minus(allowed, Choices.at(arena, target, allowed));
        // Waiting never helps, and would cost a round for each vertex of a long chain.
        Choices.idle(arena).stream()
                .filter(choice -> arena.owns(player, vertexOf[choice]))
                .forEach(usable::clear);
        BitSet lost = Choices.minus(forbidden, target);
        while (true) {
            if (!lost.isEmpty()) {
                BitSet removed = positive(player.opponent(), lost, new BitSet(), usable, moves);
                alive.andNot(removed);
                usable.andNot(Choices.at(arena, removed, usable));
                removed.stream().forEach(vertex -> dropEntering(vertex, usable));
            }
            BitSet reaching = positive(player, target, new BitSet(), usable, moves);
            lost = Choices.minus(alive, reaching);
            if (lost.isEmpty()) {
                return alive;
            }
            avoid(player.opponent(), lost, reaching, usable, moves);
        }
    }

    /** Removes the choices that may enter one of the vertices, or a vertex that thereby loses its last choice. */
    void dropEntering(IntList vertices, BitSet choices) {
        while (!vertices.isEmpty()) {
            budget.tick();
            int vertex = vertices.removeLast();
            for (int i = firstEntering[vertex]; i < firstEntering[vertex + 1]; i++) {
                if (choices.get(entering[i])) {
                    choices.clear(entering[i]);
                    if (!hasChoice(vertexOf[entering[i]], choices)) {
                        vertices.add(vertexOf[entering[i]]);
                    }
                }
            }
        }
    }

    boolean hasChoice(int vertex, BitSet choices) {
        for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
            if (choices.get(choice)) {
                return true;
            }
        }
        return false;
    }

    private void dropEntering(int vertex, BitSet choices) {
        for (int i = firstEntering[vertex]; i < firstEntering[vertex + 1]; i++) {
            choices.clear(entering[i]);
        }
    }

    /** The strongly connected components of the graph that the choices span, bottom first. */
    Components components(BitSet choices) {
        BitSet outcomes = new BitSet(arena.edgeCount());
        for (int from = choices.nextSetBit(0); from >= 0; ) {
            int end = choices.nextClearBit(from);
            outcomes.set(arena.firstOutcome(from), arena.endOutcome(end - 1));
            from = choices.nextSetBit(end);
        }
        return Components.of(arena, outcomes::get, budget);
    }
}
