package agon.analysis.stochastic;

import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.analysis.task.ObjectiveTask;
import agon.analysis.task.Options;
import agon.language.lowering.Goal;
import agon.report.Board;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.check.StochasticCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.stochastic.Algorithm;
import agon.solver.stochastic.Certainty;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.StochasticSolver;
import agon.solver.stochastic.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Markov chains, MDPs and stochastic games; and reachability within some steps, with or without chance. */
public final class StochasticFamily implements Family {
    @Override
    public boolean solves(GameTask task) {
        return task.isPlain() && (task.hasChance() || hasHorizon(task.goal()));
    }

    private static boolean hasHorizon(Goal goal) {
        return goal.criterion() instanceof Goal.Within || goal.criterion() instanceof Goal.SumWithin;
    }

    @Override
    public List<String> algorithms() {
        return Stream.of(Algorithm.values()).map(Algorithm::id).toList();
    }

    /** An expectation is an equation, which only an exact value can confirm. */
    public static Settings settings(Options options) {
        Algorithm algorithm = Stream.of(Algorithm.values())
                .filter(candidate -> options.algorithm().equals(Optional.of(candidate.id())))
                .findFirst()
                .orElse(Settings.DEFAULT.algorithm());
        Options.Accuracy accuracy = options.accuracy();
        return new Settings(
                algorithm, accuracy.precision(), accuracy.exact() || options.purpose() == Options.Purpose.CHECK);
    }

    @Override
    public Result solve(GameTask task) {
        StochasticArena arena =
                task.arena() instanceof Arena plain ? StochasticArena.of(plain) : (StochasticArena) task.arena();
        Board board =
                task.arena() instanceof Arena plain ? Board.of(plain, task.names()) : Board.of(arena, task.names());
        Budget budget = task.budget();
        Optional<Certainty> certainty = switch (task.goal().mode()) {
            case SURELY -> Optional.of(Certainty.SURELY);
            case ALMOST_SURELY -> Optional.of(Certainty.ALMOST_SURELY);
            case POSITIVELY -> Optional.of(Certainty.POSITIVELY);
            case PLAIN, MAXIMISE, MINIMISE ->
                task.hasChance() || task.goal().isPayoff() ? Optional.empty() : Optional.of(Certainty.SURELY);
        };
        StochasticLowering lowering = new StochasticLowering(task, arena);
        if (certainty.isPresent()) {
            StochasticLowering.Regular regular = lowering.regular();
            Verdict verdict = StochasticSolver.winners(regular.arena(), regular.objective(), certainty.get(), budget);
            StochasticCheck.verify(regular.arena(), regular.objective(), certainty.get(), verdict, budget);
            return new CertaintyResult(
                    board,
                    verdict,
                    certainty.get(),
                    new Referee(regular.arena(), regular.objective(), Player.EVE),
                    task.hasChance() ? Optional.of(new EndComponentTexts(arena, board)) : Optional.empty());
        }
        StochasticGame game = lowering.game();
        Settings settings = settings(task.options());
        StochasticSolution solution = StochasticSolver.solve(game, settings, budget);
        StochasticCheck.verify(game, solution, budget);
        return new ExpectationResult(board, game, solution, settings, new EndComponentTexts(arena, board));
    }

    @Override
    public Optional<ObjectiveFacts> describe(ObjectiveTask task) {
        return hasHorizon(task.objective().goal())
                ? Optional.of(() -> List.of("Bounded in steps, so a strategy may count them"))
                : Optional.empty();
    }
}
