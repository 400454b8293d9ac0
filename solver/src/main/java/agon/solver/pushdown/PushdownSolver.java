package agon.solver.pushdown;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.pushdown.internal.Reduction;
import agon.solver.pushdown.internal.Saturation;
import agon.solver.regular.Objective;
import agon.solver.regular.Priorities;
import java.util.Optional;

/**
 * Solves pushdown games with ω-regular objectives, for all configurations at once. The problem is EXPTIME-complete.
 * Confirm the result with {@link agon.solver.check.PushdownCheck}.
 */
public final class PushdownSolver {
    private PushdownSolver() {}

    /**
     * Both regions and both strategies: by saturation for reachability and safety, and otherwise by the reduction to a
     * finite parity game. The reduction also takes over where saturation would list too many sets of states.
     *
     * @throws IllegalArgumentException if the objective uses parity and some infinite play shows no priority
     */
    public static PushdownSolution solve(PushdownArena arena, Objective objective, Budget budget) {
        return solve(arena, objective, ParityAlgorithm.PORTFOLIO, budget);
    }

    /** The same, with the algorithm for the finite parity game. */
    public static PushdownSolution solve(
            PushdownArena arena, Objective objective, ParityAlgorithm algorithm, Budget budget) {
        requirePriorities(arena, objective, budget);
        Optional<PushdownSolution> saturated = Optional.empty();
        if (objective instanceof Objective.Reach reach) {
            saturated = Saturation.solve(arena, Player.EVE, reach.target(), budget);
        } else if (objective instanceof Objective.Not not && not.operand() instanceof Objective.Reach reach) {
            saturated = Saturation.solve(arena, Player.ADAM, reach.target(), budget);
        }
        return saturated.orElseGet(() -> Reduction.solve(arena, objective, algorithm, budget));
    }

    /**
     * Solves one configuration by the reduction, without the automaton of the region, which can be exponentially large.
     *
     * @throws IllegalArgumentException if the objective uses parity and some infinite play shows no priority
     */
    public static PushdownVerdict solveFrom(
            PushdownArena arena, Objective objective, Configuration start, ParityAlgorithm algorithm, Budget budget) {
        requirePriorities(arena, objective, budget);
        return Reduction.solveFrom(arena, objective, start, algorithm, budget);
    }

    private static void requirePriorities(PushdownArena arena, Objective objective, Budget budget) {
        objective.terms().distinct().forEach(term -> {
            if (term instanceof Objective.Parity parity) {
                requirePriorities(arena, parity.number(), budget);
            }
        });
    }

    private static void requirePriorities(PushdownArena arena, int number, Budget budget) {
        if (new Priorities(arena, arena.labels(), arena::labelId, number)
                .fractionalEdge()
                .isPresent()) {
            throw new IllegalArgumentException("a priority is not an integer");
        }
        PushdownPaths.endlessRuleWithout(arena, number, budget).ifPresent(rule -> {
            throw new IllegalArgumentException("a play can take rule " + rule + " for ever and see no priority");
        });
    }
}
