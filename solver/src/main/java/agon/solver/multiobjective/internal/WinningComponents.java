package agon.solver.multiobjective.internal;

import agon.solver.core.Budget;
import agon.solver.multiobjective.OddsGame;
import agon.solver.multiobjective.OddsSolution;
import agon.solver.multiobjective.Subarena;
import agon.solver.payoff.PayoffSolution;
import agon.solver.payoff.PayoffSolver;
import agon.solver.stochastic.EndComponents;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.StochasticSolver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Finds the maximal winning end components: decomposes, takes away what Adam wins, and decomposes the rest again. */
public final class WinningComponents {
    private WinningComponents() {}

    public static OddsSolution solve(OddsGame game, Budget budget) {
        PayoffSolution worstCase = PayoffSolver.solve(game.worstCase(budget).game(), budget);
        BitSet secure = OddsSolution.secure(game, worstCase);
        List<OddsSolution.Component> examined = new ArrayList<>();
        Deque<BitSet> open = new ArrayDeque<>(List.of(secure));
        while (!open.isEmpty()) {
            for (BitSet component : decompose(game, open.pop(), budget)) {
                Subarena part = game.within(component, budget);
                PayoffSolution inside = PayoffSolver.solve(part.game(), budget);
                BitSet won = part.where(vertex -> game.isAboveFloor(inside.value(vertex)));
                boolean isWinning = won.equals(component);
                examined.add(new OddsSolution.Component(
                        component,
                        inside,
                        isWinning
                                ? Optional.of(exactly(game.expectation(component, budget), budget))
                                : Optional.empty()));
                if (!isWinning && !won.isEmpty()) {
                    open.push(won);
                }
            }
        }
        return new OddsSolution(
                game, worstCase, examined, exactly(OddsSolution.stopping(game, secure, examined, budget), budget));
    }

    private static StochasticSolution exactly(StochasticGame game, Budget budget) {
        return StochasticSolver.solve(game, Settings.DEFAULT.exactly(), budget);
    }

    private static List<BitSet> decompose(OddsGame game, BitSet kept, Budget budget) {
        int[] vertices = kept.stream().toArray();
        EndComponents ends = EndComponents.of(game.expectation(kept, budget).arena(), budget);
        List<BitSet> components = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int i = 0; i < vertices.length; i = seen.nextClearBit(i + 1)) {
            budget.tick();
            BitSet component = new BitSet();
            for (int member : ends.around(i)) {
                seen.set(member);
                component.set(vertices[member]);
            }
            if (!component.isEmpty()) {
                components.add(component);
            }
        }
        return components;
    }
}
