package agon.solver.check.counters;

import static agon.solver.check.counters.Faults.require;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CreditSolution;
import agon.solver.counters.MultiCycle;
import agon.solver.counters.proof.Refutation;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Checks the answers of {@code CreditSolver}. Each method throws {@code VerificationException} at the first fault. */
public final class CreditCheck {
    private CreditCheck() {}

    /** Confirms that Eve wins her locations with some credit, and that Adam's strategy wins his against every credit. */
    public static void verify(CounterGame game, CreditSolution solution, Budget budget) {
        require(game.isMonotone(), "the game is not monotone");
        CounterArena arena = game.arena();
        CreditStrategyCheck.verify(game, solution.eve(), budget);
        BitSet proved = new BitSet();
        solution.eve().states().forEach(state -> proved.set(state.location()));
        RefutationCheck refutations = new RefutationCheck(game, budget);
        for (Refutation refutation : solution.refutations()) {
            refutations.extend(proved, refutation);
        }
        refutations.attract(proved, new BitSet());
        require(proved.equals(solution.eveWins()), "Eve's region is not the one that is proved");

        require(solution.adam().memorySize() == 1, "Adam's strategy is not counterless");
        RankingCheck plays = new RankingCheck(game, budget);
        for (int location = 0; location < arena.vertexCount(); location++) {
            budget.tick();
            int first = arena.firstEdge(location);
            int end = proved.get(location) ? first : arena.endEdge(location);
            require(proved.get(location) || game.targets(location).isEmpty(), "Adam is given the target", location);
            if (arena.owner(location) == Player.ADAM && first < end) {
                int move = solution.adam().move(location, 0);
                require(first <= move && move < end, "Adam has no move at location", location);
                first = move;
                end = move + 1;
            }
            for (int edge = first; edge < end; edge++) {
                require(!proved.get(arena.target(edge)), "Adam's region is left by action", edge);
                plays.addEdge(arena.target(edge), edge);
            }
            plays.endVertex();
        }
        plays.verify(solution.ranking());
    }

    /** Confirms the multi-cycle on the given edges, or the proof that they have none. */
    public static void verify(CounterArena arena, IntPredicate edges, MultiCycle answer, Budget budget) {
        if (answer instanceof MultiCycle.Found found) {
            RefutationCheck.requireMultiCycle(arena, found.uses(), budget);
            found.uses().keySet().forEach(edge -> require(edges.test(edge), "the multi-cycle strays to edge", edge));
        } else if (answer instanceof MultiCycle.None none) {
            require(
                    none.weights().size() == arena.counterCount()
                            && none.weights().isNonNegative(),
                    "the weights are wrong");
            for (int edge = 0; edge < arena.edgeCount(); edge++) {
                budget.tick();
                BigInteger after = none.weights()
                        .dot(arena.update(edge))
                        .add(none.potentials().get(arena.target(edge)));
                require(
                        !edges.test(edge) || after.compareTo(none.potentials().get(arena.source(edge))) < 0,
                        "the measure does not fall on edge",
                        edge);
            }
        }
    }
}
