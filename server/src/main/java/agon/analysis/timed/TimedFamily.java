package agon.analysis.timed;

import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.analysis.task.ObjectiveTask;
import agon.language.scoping.ArenaKind;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.core.NotSolvedException;
import agon.solver.timed.Configuration;
import agon.solver.timed.TimedSolution;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reachability and safety on timed arenas. */
public final class TimedFamily implements Family {
    static final String BACKWARD = "backward";
    static final String FORWARD = "forward";

    @Override
    public boolean solves(GameTask task) {
        return task.kind() == ArenaKind.TIMED;
    }

    @Override
    public List<String> algorithms() {
        return List.of(BACKWARD, FORWARD);
    }

    @Override
    public Result solve(GameTask task) {
        TimedModel model = new TimedLowering(task, TimedAim.of(task)).model();
        if (task.options().algorithm().equals(Optional.of(FORWARD))) {
            List<Configuration> starts = model.initial()
                    .map(List::of)
                    .orElseGet(() -> IntStream.range(0, model.board().vertexCount())
                            .mapToObj(location -> model.configuration(location, Optional.empty()))
                            .toList());
            return new TimedResult(model, model.forward(starts, task.budget()), task);
        }
        return new TimedResult(model, backward(model, task), task);
    }

    private static TimedSolution backward(TimedModel model, GameTask task) {
        try {
            return model.backward(task.budget());
        } catch (NotSolvedException e) {
            if (e.kind() != NotSolvedException.Kind.TIME_LIMIT) {
                throw e;
            }
            throw new NotSolvedException(
                    e.kind(), e.reason() + "; the algorithm 'forward' may be quicker, as it decides only the start");
        }
    }

    @Override
    public Optional<ObjectiveFacts> describe(ObjectiveTask task) {
        return Optional.empty();
    }
}
