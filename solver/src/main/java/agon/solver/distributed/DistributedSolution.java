package agon.solver.distributed;

import java.util.List;
import java.util.Optional;

/** Whether the team has strategies that win against every sequence of inputs. */
public sealed interface DistributedSolution {
    /**
     * These machines win, one for each process.
     *
     * @param algorithm {@code EXACT} or {@code BOUNDED}, whichever found the answer
     */
    record Realisable(List<MooreMachine> machines, DistributedAlgorithm algorithm) implements DistributedSolution {
        public Realisable {
            machines = List.copyOf(machines);
        }
    }

    /**
     * No strategies win, with whatever memory.
     *
     * @param splitOff the team loses already if only this many of the best-informed {@linkplain
     *     InformationPreorder#classes classes} act on their own, and the others are fused; 0 for the global relaxation
     * @param environment present if the team would lose even if it saw every input. Otherwise there is none: each
     *     profile of strategies is beaten by inputs of its own.
     */
    record Unrealisable(int splitOff, Optional<CounterStrategy> environment) implements DistributedSolution {}
}
