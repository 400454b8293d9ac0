package agon.solver.regular;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.regular.internal.ExplainedStrategy;
import agon.solver.regular.internal.MullerGame;
import agon.solver.regular.internal.ReachabilityGame;
import java.util.Map;

/**
 * Solves games with ω-regular objectives. Confirm the result with {@link agon.solver.check.RegularCheck}.
 *
 * <p>Once a play is decided, as when a {@code reach} target has been seen, the strategies may allow any edge.
 */
public final class RegularSolver {
    private RegularSolver() {}

    /**
     * Both regions and both strategies.
     *
     * @throws IllegalArgumentException if the objective uses parity and the arena has a cycle without a priority
     */
    public static RegularSolution solve(Arena arena, Objective objective, Budget budget) {
        if (objective instanceof Objective.Reach reach) {
            return byAttractor(arena, Player.EVE, reach, budget);
        }
        if (objective instanceof Objective.Not not && not.operand() instanceof Objective.Reach reach) {
            return byAttractor(arena, Player.ADAM, reach, budget);
        }
        objective.terms().distinct().forEach(term -> {
            if (term instanceof Objective.Parity parity) {
                Priorities.require(arena, parity.number(), budget);
            }
        });
        MullerGame game = new MullerGame(arena, objective, budget);
        ExplainedStrategy eve = game.strategy(Player.EVE);
        ExplainedStrategy adam = game.strategy(Player.ADAM);
        return new RegularSolution(
                new Solution(arena.vertexCount(), game.region(Player.EVE), eve.strategy(), adam.strategy()),
                "zielonka-tree",
                new int[0],
                Map.of(Player.EVE, eve.meanings(), Player.ADAM, adam.meanings()));
    }

    private static RegularSolution byAttractor(Arena arena, Player seeker, Objective.Reach reach, Budget budget) {
        ReachabilityGame game = ReachabilityGame.solve(arena, seeker, reach.target(), budget);
        return new RegularSolution(game.solution(), "attractor", game.ranks(), Map.of());
    }
}
