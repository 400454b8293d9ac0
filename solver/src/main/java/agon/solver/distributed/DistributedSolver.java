package agon.solver.distributed;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.distributed.internal.Abstraction;
import agon.solver.distributed.internal.ModelChecking;
import agon.solver.distributed.internal.Portfolio;
import java.util.List;
import java.util.Optional;

/** Solves distributed games. Confirm the results with {@link agon.solver.check.distributed.DistributedCheck}. */
public final class DistributedSolver {
    private DistributedSolver() {}

    /**
     * Whether the team wins, with any memory.
     *
     * @throws NotSolvedException of the kind {@code UNDECIDABLE}, if some processes are incomparable, the global
     *     relaxation is won, and the search finds no machines
     */
    public static DistributedSolution solve(DistributedGame game, DistributedAlgorithm algorithm, Budget budget) {
        Abstraction abstraction = new Abstraction(game, budget);
        return abstraction.concrete(Portfolio.solve(abstraction.game(), algorithm, budget));
    }

    /**
     * Winning machines with at most the given number of states for each process; empty if there are none. Decidable for
     * every architecture.
     */
    public static Optional<List<MooreMachine>> solveWithin(
            DistributedGame game, List<Integer> bounds, DistributedAlgorithm algorithm, Budget budget) {
        if (algorithm == DistributedAlgorithm.EXACT) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED, "exact synthesis takes no bound on the number of states");
        }
        if (bounds.size() != game.architecture().processCount()
                || bounds.stream().anyMatch(bound -> bound < 1)) {
            throw new IllegalArgumentException("each process needs a bound of at least 1");
        }
        Abstraction abstraction = new Abstraction(game, budget);
        return Portfolio.within(abstraction.game(), bounds, algorithm, budget).map(abstraction::concrete);
    }

    /** A play that these machines, one for each process, lose; empty if they win. */
    public static Optional<Lasso> losingPlay(DistributedGame game, List<MooreMachine> machines, Budget budget) {
        Architecture architecture = game.architecture();
        boolean fit = machines.size() == architecture.processCount();
        for (int process = 0; fit && process < machines.size(); process++) {
            MooreMachine machine = machines.get(process);
            fit = machine.writes().variables().equals(architecture.writes(process))
                    && architecture.reads(process).containsAll(machine.reads().variables());
        }
        if (!fit) {
            throw new IllegalArgumentException("each process needs a machine that keeps to its variables");
        }
        return new ModelChecking(game, budget).losingPlay(machines);
    }
}
