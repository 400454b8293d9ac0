package agon.solver.check.multiobjective;

import static agon.solver.check.multiobjective.MeanCheck.require;

import agon.solver.check.PayoffCheck;
import agon.solver.check.StochasticCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.Components;
import agon.solver.multiobjective.CombinedStrategy;
import agon.solver.multiobjective.OddsGame;
import agon.solver.multiobjective.OddsSolution;
import agon.solver.multiobjective.Subarena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Checks the solution of a beyond-worst-case game. It finds the end components again, and has each of the games and processes
 * that the solution rests on confirmed. That those give the supremum is the theorem of chapter 14.
 */
public final class OddsCheck {
    private OddsCheck() {}

    /**
     * Confirms the suprema.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(OddsSolution solution, Budget budget) {
        OddsGame game = solution.game();
        PayoffCheck.verify(game.worstCase(budget).game(), solution.worstCase(), budget);
        BitSet secure = OddsSolution.secure(game, solution.worstCase());
        Map<BitSet, OddsSolution.Component> unseen = new HashMap<>();
        solution.components()
                .forEach(component -> require(
                        unseen.put(component.vertices(), component) == null, "an end component is listed twice"));
        for (BitSet left = secure; !left.isEmpty(); ) {
            BitSet again = new BitSet();
            for (BitSet vertices : endComponents(game, left, budget)) {
                OddsSolution.Component component = Optional.ofNullable(unseen.remove(vertices))
                        .orElseThrow(() -> new VerificationException("an end component was not examined"));
                Subarena part = game.within(vertices, budget);
                PayoffCheck.verify(part.game(), component.worstCase(), budget);
                BitSet won = part.where(
                        vertex -> game.isAboveFloor(component.worstCase().value(vertex)));
                require(
                        won.equals(vertices) == component.expected().isPresent(),
                        "an end component is wrongly classed");
                component
                        .expected()
                        .ifPresentOrElse(
                                expected -> verifyExact(game.expectation(vertices, budget), expected, budget),
                                () -> again.or(won));
            }
            left = again;
        }
        require(unseen.isEmpty(), "a set is wrongly taken for an end component");
        verifyExact(OddsSolution.stopping(game, secure, solution.components(), budget), solution.approach(), budget);
    }

    /**
     * Confirms what the strategy guarantees and expects from the start.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(OddsGame game, int start, CombinedStrategy strategy, Budget budget) {
        require(strategy.machine().vertices()[0] == start, "Eve's strategy starts elsewhere");
        OddsGame left = game.under(strategy.machine());
        PayoffCheck.verify(left.worstCase(budget).game(), strategy.worstCase(), budget);
        StochasticCheck.verify(left.expectation(left.everything(), budget), strategy.expected(), budget);
    }

    private static void verifyExact(StochasticGame game, StochasticSolution solution, Budget budget) {
        StochasticCheck.verify(game, solution, budget);
        require(
                IntStream.range(0, game.arena().vertexCount())
                        .allMatch(vertex -> solution.value(vertex).isExact()),
                "an expectation is not exact");
    }

    /** Drops the vertices that cannot stay in their strongly connected component, until there are none. */
    private static Collection<BitSet> endComponents(OddsGame game, BitSet among, Budget budget) {
        Arena arena = game.arena();
        BitSet kept = (BitSet) among.clone();
        while (true) {
            Components parts = Components.of(
                    arena,
                    edge -> game.isPossible(edge) && kept.get(arena.source(edge)) && kept.get(arena.target(edge)),
                    budget);
            int[] dropped = kept.stream()
                    .filter(vertex -> {
                        IntPredicate stays = edge -> parts.componentOf(arena.target(edge)) == parts.componentOf(vertex);
                        IntStream possible = IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                                .filter(game::isPossible);
                        return arena.owner(vertex) == Player.EVE
                                ? possible.noneMatch(stays)
                                : !possible.allMatch(stays);
                    })
                    .toArray();
            if (dropped.length == 0) {
                Map<Integer, BitSet> components = new TreeMap<>();
                kept.stream()
                        .forEach(vertex -> components
                                .computeIfAbsent(parts.componentOf(vertex), key -> new BitSet())
                                .set(vertex));
                return components.values();
            }
            IntStream.of(dropped).forEach(kept::clear);
        }
    }
}
