package agon.analysis.distributed;

import agon.solver.distributed.CounterStrategy;
import agon.solver.distributed.DistributedAlgorithm;
import agon.solver.distributed.DistributedSolution;
import agon.solver.distributed.Lasso;
import java.util.List;
import java.util.Optional;

/** What was found out about a distributed game. Machines, plays and strategies in it have been checked. */
sealed interface Finding {
    /** One for each process, or none. */
    default List<NamedMachine> machines() {
        return List.of();
    }

    default Optional<Lasso> losingPlay() {
        return Optional.empty();
    }

    /** A strategy that beats a team which sees everything. */
    default Optional<CounterStrategy> environment() {
        return Optional.empty();
    }

    record Found(List<NamedMachine> machines, DistributedAlgorithm algorithm) implements Finding {}

    record Checked(List<NamedMachine> machines, Optional<Lasso> losingPlay) implements Finding {}

    record Lost(DistributedSolution.Unrealisable solution) implements Finding {
        @Override
        public Optional<CounterStrategy> environment() {
            return solution.environment();
        }
    }

    /** No machines with at most this many states each win. */
    record TooSmall(int states, Optional<CounterStrategy> environment) implements Finding {}
}
