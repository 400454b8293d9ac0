package agon.solver.regular;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.regular.internal.Chains;
import agon.solver.regular.internal.ExplainedStrategy;
import agon.solver.regular.internal.MullerGame;
import agon.solver.regular.internal.ReachabilityGame;
import java.util.Map;
import java.util.Optional;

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
        return solve(arena, objective, ParityAlgorithm.PORTFOLIO, budget);
    }

    /**
     * The same, with the algorithm to use if the game is a parity game: if its Zielonka tree is a chain, once the arena is
     * combined with the objective's automata. The solution names the algorithm that was used.
     */
    public static RegularSolution solve(Arena arena, Objective objective, ParityAlgorithm algorithm, Budget budget) {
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
        Optional<int[]> priorities = Chains.ofArena(arena, objective, budget);
        if (priorities.isPresent()) {
            Solution solution = Chains.solve(arena, priorities.get(), algorithm, budget);
            return new RegularSolution(solution, algorithm.keyword(), new int[0], Map.of());
        }
        MullerGame game = new MullerGame(arena, objective, algorithm, budget);
        ExplainedStrategy eve = game.smallStrategy(Player.EVE);
        ExplainedStrategy adam = game.smallStrategy(Player.ADAM);
        return new RegularSolution(
                new Solution(arena.vertexCount(), game.region(Player.EVE), eve.strategy(), adam.strategy()),
                game.isParityGame() ? algorithm.keyword() : "zielonka-tree",
                new int[0],
                Map.of(Player.EVE, eve.meanings(), Player.ADAM, adam.meanings()));
    }

    private static RegularSolution byAttractor(Arena arena, Player seeker, Objective.Reach reach, Budget budget) {
        ReachabilityGame game = ReachabilityGame.solve(arena, seeker, reach.target(), budget);
        return new RegularSolution(game.solution(), "attractor", game.ranks(), Map.of());
    }
}
