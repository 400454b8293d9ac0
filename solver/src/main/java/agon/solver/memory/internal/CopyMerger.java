package agon.solver.memory.internal;

import agon.solver.core.Arena;
import agon.solver.core.Strategy;
import java.util.Optional;
import java.util.function.IntBinaryOperator;

/**
 * Saves a memory state greedily: at each vertex with the most copies, it sends the plays that enter one copy into
 * another, and keeps the change if all plays are still won.
 */
final class CopyMerger {
    private CopyMerger() {}

    static Optional<Copies> withOneStateLess(MemoryGame game, Copies start) {
        int size = start.size();
        game.budget().doing(() -> "looking for a strategy with fewer than " + size + " memory states");
        Copies copies = start;
        for (boolean changed = true; changed && copies.size() == size; ) {
            changed = false;
            for (int vertex = 0; vertex < game.arena().vertexCount(); vertex++) {
                Optional<Copies> merged =
                        copies.count(vertex) == size ? mergeAt(game, copies, vertex) : Optional.empty();
                copies = merged.orElse(copies);
                changed |= merged.isPresent();
            }
        }
        return copies.size() < size ? Optional.of(copies) : Optional.empty();
    }

    private static Optional<Copies> mergeAt(MemoryGame game, Copies copies, int vertex) {
        for (int dropped = copies.count(vertex) - 1; dropped >= 0; dropped--) {
            for (int kept = 0; kept < copies.count(vertex); kept++) {
                if (kept != dropped) {
                    Outcomes plays = redirected(game, copies, vertex, dropped, kept);
                    if (plays.areAllWon()) {
                        return Optional.of(Copies.of(plays));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Outcomes redirected(MemoryGame game, Copies copies, int vertex, int dropped, int kept) {
        Arena arena = game.arena();
        Strategy before = copies.strategy();
        // With a new past, a play may meet an update that was never consulted: it must not make a new copy.
        IntBinaryOperator copy = (at, state) -> {
            int existing = state < copies.count(at) ? state : 0;
            return at == vertex && existing == dropped ? kept : existing;
        };
        Strategy after = new Strategy() {
            @Override
            public int memorySize() {
                return before.memorySize();
            }

            @Override
            public int move(int at, int state) {
                return before.move(at, state);
            }

            @Override
            public int nextState(int state, int edge) {
                return copy.applyAsInt(arena.target(edge), before.nextState(state, edge));
            }
        };
        return new Outcomes(game, after, start -> copy.applyAsInt(start, 0));
    }
}
