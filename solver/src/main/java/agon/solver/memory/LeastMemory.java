package agon.solver.memory;

import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.memory.internal.MemorySearch;
import agon.solver.regular.Objective;
import agon.solver.regular.Recollection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The fewest memory states with which one strategy wins from a player's whole region of one game. The memory starts in
 * the same state everywhere and reads edges. A player who wins nowhere needs one state. Immutable.
 */
public final class LeastMemory {
    private final MemorySearch search;
    private final Optional<String> limit;

    private LeastMemory(MemorySearch search, Optional<String> limit) {
        this.search = search;
        this.limit = limit;
    }

    /**
     * Searches downwards from a strategy that wins from the player's region, such as the solver's. The problem is
     * NP-hard: when the budget ends, the result has the bounds that were reached.
     *
     * @throws NotSolvedException only if the budget was cancelled
     */
    public static LeastMemory of(Arena arena, Objective objective, Player player, Strategy winning, Budget budget) {
        MemorySearch search = new MemorySearch(arena, objective, player, winning, 1);
        return after(search, () -> {
            search.run(budget);
            return Optional.empty();
        });
    }

    /** Like {@link #of}, but also stops after an amount of work that is small, and linear in the arena. */
    public static LeastMemory briefly(
            Arena arena, Objective objective, Player player, Strategy winning, Budget budget) {
        MemorySearch search = new MemorySearch(arena, objective, player, winning, 1);
        return after(search, () -> search.runBriefly(budget));
    }

    private static LeastMemory after(MemorySearch search, Supplier<Optional<String>> run) {
        Optional<String> limit;
        try {
            limit = run.get();
        } catch (NotSolvedException stopped) {
            if (stopped.kind() == NotSolvedException.Kind.CANCELLED) {
                throw stopped;
            }
            limit = Optional.of(stopped.reason());
        }
        if (search.lower() > search.best().memorySize()) {
            throw new VerificationException("a strategy has fewer memory states than were shown to be needed");
        }
        return new LeastMemory(search, limit);
    }

    /** No strategy with fewer states wins. */
    public int lower() {
        return search.lower();
    }

    public int upper() {
        return strategy().memorySize();
    }

    public boolean isExact() {
        return lower() == upper();
    }

    /** The smallest winning strategy found: the one that was given, or a smaller one that has passed {@link RegularCheck}. */
    public Strategy strategy() {
        return search.best();
    }

    /** The situations that a state of a smaller strategy stands for; empty if there is nothing to tell. */
    public List<Recollection> meaning(int state) {
        return state < search.meanings().size() ? List.copyOf(search.meanings().get(state)) : List.of();
    }

    /** Why the search ended before the bounds met, if it did. */
    public Optional<String> limit() {
        return limit;
    }
}
