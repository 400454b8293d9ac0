package agon.solver.counters;

import agon.solver.core.Budget;
import agon.solver.counters.internal.CycleCone;
import agon.solver.counters.internal.Existential;
import agon.solver.counters.internal.Subgraph;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Games in which Eve chooses the initial credit. Confirm the results with {@link agon.solver.check.counters.CreditCheck}. */
public final class CreditSolver {
    private CreditSolver() {}

    /**
     * The winner at every location. The problem is coNP-complete, and in P for coverability and if Adam has no choice.
     *
     * @throws IllegalArgumentException unless the game {@linkplain CounterGame#isMonotone is monotone}
     */
    public static CreditSolution solve(CounterGame game, Budget budget) {
        if (!game.isMonotone()) {
            throw new IllegalArgumentException("the game is not monotone");
        }
        return Existential.solve(game, budget);
    }

    /**
     * Solves the linear program for a non-negative multi-cycle on the given edges, exactly. Its cycles need not meet, nor
     * lie in one component. Owners and semantics play no part.
     */
    public static MultiCycle multiCycle(CounterArena arena, IntPredicate edges, Budget budget) {
        int[] kept = IntStream.range(0, arena.edgeCount()).filter(edges).toArray();
        return new CycleCone(new Subgraph(arena, kept), budget).multiCycle();
    }
}
