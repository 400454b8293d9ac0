package agon.solver.regular.internal;

import agon.solver.core.Strategy;
import agon.solver.regular.Recollection;
import java.util.Collections;
import java.util.List;

/** A strategy, and for each of its memory states the situations that the state stands for, as far as they are known. */
public record ExplainedStrategy(Strategy strategy, List<List<Recollection>> meanings) {
    public static ExplainedStrategy unexplained(Strategy strategy) {
        return new ExplainedStrategy(strategy, Collections.nCopies(strategy.memorySize(), List.of()));
    }
}
