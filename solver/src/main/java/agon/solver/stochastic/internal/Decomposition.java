package agon.solver.stochastic.internal;

import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.stochastic.StochasticArena;
import java.util.BitSet;

/**
 * The maximal end components that some choices form, whoever makes them (chapter 6). A choice that may leave its
 * strongly connected component is dropped whole, which the book's algorithm forgets.
 *
 * @param choices those that stay in an end component
 * @param components the end components, and each other vertex by itself
 */
public record Decomposition(BitSet choices, Components components) {
    public static Decomposition of(Attractors graph, BitSet allowed) {
        StochasticArena arena = graph.arena();
        // Set aside, loops do not hold up the removal of a long chain of vertices, which would take a round for each.
        BitSet choices = Choices.minus(allowed, Choices.idle(arena));
        BitSet loops = Choices.minus(allowed, choices);
        IntList stranded = new IntList();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            if (!graph.hasChoice(vertex, choices)) {
                stranded.add(vertex);
            }
        }
        while (true) {
            graph.dropEntering(stranded, choices);
            Components components = graph.components(choices);
            boolean stable = true;
            for (int choice = choices.nextSetBit(0); choice >= 0; choice = choices.nextSetBit(choice + 1)) {
                int vertex = graph.vertexOf(choice);
                if (leaves(arena, choice, components, components.componentOf(vertex))) {
                    stable = false;
                    choices.clear(choice);
                    if (!graph.hasChoice(vertex, choices)) {
                        stranded.add(vertex);
                    }
                }
            }
            if (stable) {
                choices.or(loops);
                return new Decomposition(choices, components);
            }
        }
    }

    private static boolean leaves(StochasticArena arena, int choice, Components components, int component) {
        for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
            if (components.componentOf(arena.target(outcome)) != component) {
                return true;
            }
        }
        return false;
    }
}
