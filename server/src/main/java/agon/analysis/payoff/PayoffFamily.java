package agon.analysis.payoff;

import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.analysis.task.ObjectiveTask;
import agon.analysis.task.Options;
import agon.language.lowering.Goal;
import agon.language.text.Words;
import agon.report.Board;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.check.PayoffCheck;
import agon.solver.core.Arena;
import agon.solver.core.NotSolvedException;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.PayoffGame;
import agon.solver.payoff.PayoffSolution;
import agon.solver.payoff.PayoffSolver;
import agon.solver.payoff.PayoffSolver.Algorithm;
import agon.solver.payoff.Threshold;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Games with a payoff, or with a bound on one, on arenas without chance. */
public final class PayoffFamily implements Family {
    @Override
    public boolean solves(GameTask task) {
        return task.isPlain() && payoff(task.goal()).isPresent() && !task.hasChance();
    }

    @Override
    public List<String> algorithms() {
        return Stream.of(Algorithm.values()).map(Algorithm::keyword).toList();
    }

    @Override
    public Result solve(GameTask task) {
        Arena arena = (Arena) task.arena();
        Payoff payoff = payoff(task.goal()).orElseThrow();
        BitSet targets = payoff.kind() == Payoff.Kind.SHORTEST_PATH ? task.verticesOf(payoff.target()) : new BitSet();
        PayoffGame game = new PayoffGame(arena, payoff, targets);
        task.budget().doing(() -> "computing the values");
        PayoffSolution solution = PayoffSolver.solve(game, algorithm(task.options(), payoff.kind()), task.budget());
        task.budget().doing(() -> "checking the strategies");
        PayoffCheck.verify(game, solution, task.budget());
        return new PayoffResult(Board.of(arena, task.names()), game, threshold(task.goal()), solution);
    }

    @Override
    public Optional<ObjectiveFacts> describe(ObjectiveTask task) {
        Goal goal = task.objective().goal();
        boolean meetsChance = task.model().specification().games().stream()
                .anyMatch(game ->
                        game.objective().declaration().equals(task.objective().declaration())
                                && game.arena().hasChance());
        return payoff(goal)
                .filter(payoff ->
                        goal.mode() != Goal.Mode.MINIMISE || threshold(goal).isEmpty())
                .map(payoff -> new PayoffFacts(payoff, threshold(goal), task.vocabulary(), meetsChance));
    }

    private static Optional<Payoff> payoff(Goal goal) {
        return goal.criterion() instanceof Goal.Quantity quantity
                ? Optional.of(quantity.payoff())
                : threshold(goal).map(Threshold::payoff);
    }

    private static Optional<Threshold> threshold(Goal goal) {
        return goal.criterion() instanceof Goal.Bound bound ? Optional.of(bound.threshold()) : Optional.empty();
    }

    private static Algorithm algorithm(Options options, Payoff.Kind kind) {
        List<Algorithm> offered = PayoffSolver.algorithms(kind);
        List<String> names = offered.stream().map(Algorithm::keyword).toList();
        String asked = options.algorithm().orElse(names.get(0));
        if (!names.contains(asked)) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "the algorithm " + Words.quote(asked) + " is not for " + kind.keyword() + ", which takes "
                            + Words.list(names, "or"));
        }
        return offered.get(names.indexOf(asked));
    }
}
