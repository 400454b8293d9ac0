package agon.analysis.task;

import agon.language.lowering.Goal;
import agon.language.lowering.LoweredObjective;
import agon.language.lowering.Vocabulary;
import agon.language.validation.Validation;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.regular.Objective;
import java.util.List;

/** An objective to be described, and the model around it. */
public record ObjectiveTask(LoweredObjective objective, Validation model, Options options, Budget budget) {
    private static final int MAX_PRIORITIES_SHOWN = 200;

    public Vocabulary vocabulary() {
        return model.specification().vocabulary();
    }

    /**
     * The labels of the arenas on which the objective is played, as far as those have been built. For a lone parity
     * objective, none if they are many: its tree takes quadratic time, and says the same over any priorities.
     */
    public List<Label> labelsInUse() {
        List<Label> labels = model.specification().games().stream()
                .filter(game -> game.objective().declaration().equals(objective.declaration()))
                .flatMap(game -> model.builtArena(game.arena()).stream())
                .flatMap(arena -> arena.labels().stream())
                .toList();
        boolean loneParity = objective.goal().criterion() instanceof Goal.Regular regular
                && regular.objective().terms().distinct().count() == 1
                && regular.objective().terms().allMatch(Objective.Parity.class::isInstance);
        return loneParity && labels.size() > MAX_PRIORITIES_SHOWN ? List.of() : labels;
    }
}
