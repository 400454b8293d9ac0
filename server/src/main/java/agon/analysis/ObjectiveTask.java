package agon.analysis;

import agon.language.lowering.LoweredObjective;
import agon.language.lowering.Vocabulary;
import agon.language.validation.Validation;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import java.util.List;

/** An objective to be described, and the model around it. */
record ObjectiveTask(LoweredObjective objective, Validation model, Options options, Budget budget) {
    Vocabulary vocabulary() {
        return model.specification().vocabulary();
    }

    /** The labels of the arenas on which the objective is played, as far as those have been built. */
    List<Label> labelsInUse() {
        return model.specification().games().stream()
                .filter(game -> game.objective().declaration().equals(objective.declaration()))
                .flatMap(game -> model.builtArena(game.arena()).stream())
                .flatMap(arena -> arena.labels().stream())
                .toList();
    }
}
