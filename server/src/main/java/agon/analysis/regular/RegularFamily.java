package agon.analysis.regular;

import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.analysis.task.ObjectiveTask;
import agon.analysis.task.Options;
import agon.language.lowering.Goal;
import agon.report.Board;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.check.RegularCheck;
import agon.solver.check.ltl.LtlCheck;
import agon.solver.core.Arena;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolution;
import agon.solver.regular.RegularSolver;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Games with ω-regular objectives on arenas without chance. There, winning almost surely is simply winning. */
public final class RegularFamily implements Family {
    @Override
    public boolean solves(GameTask task) {
        return task.isPlain() && task.goal().criterion() instanceof Goal.Regular && !task.hasChance();
    }

    @Override
    public List<String> algorithms() {
        return Stream.of(ParityAlgorithm.values()).map(ParityAlgorithm::keyword).toList();
    }

    public static ParityAlgorithm algorithm(Options options) {
        String name = options.algorithm().orElse(ParityAlgorithm.PORTFOLIO.keyword());
        return ParityAlgorithm.named(name).orElseThrow(() -> new RegularFamily().wrongAlgorithm(name));
    }

    @Override
    public Result solve(GameTask task) {
        Arena arena = (Arena) task.arena();
        Objective objective = ((Goal.Regular) task.goal().criterion()).objective();
        RegularSolution solved = RegularSolver.solve(arena, objective, algorithm(task.options()), task.budget());
        RegularCheck.verify(arena, objective, solved.solution(), task.budget());
        task.goal().formula().ifPresent(formula -> LtlCheck.verify(arena, formula, solved.solution(), task.budget()));
        return new RegularResult(Board.of(arena, task.names()), objective, solved);
    }

    @Override
    public Optional<ObjectiveFacts> describe(ObjectiveTask task) {
        return task.objective().goal().criterion() instanceof Goal.Regular regular
                ? Optional.of(RegularFacts.of(regular.objective(), task))
                : Optional.empty();
    }
}
