package agon.analysis.concurrent;

import agon.analysis.stochastic.StochasticFamily;
import agon.analysis.stochastic.StochasticLowering;
import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.analysis.task.ObjectiveTask;
import agon.language.lowering.Goal;
import agon.report.ConcurrentBoard;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.check.ConcurrentCheck;
import agon.solver.check.SignalCheck;
import agon.solver.concurrent.ConcurrentGame;
import agon.solver.concurrent.ConcurrentSolution;
import agon.solver.concurrent.ConcurrentSolver;
import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Pursuit;
import agon.solver.concurrent.Region;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.signals.BeliefSolution;
import agon.solver.signals.SignalGame;
import agon.solver.signals.SignalSolution;
import agon.solver.signals.SignalSolver;
import agon.solver.stochastic.Certainty;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Games with simultaneous moves, whether the players see the vertex or only signals. */
public final class ConcurrentFamily implements Family {
    @Override
    public boolean solves(GameTask task) {
        return task.isPlain() && ConcurrentBoard.of(task.arena(), task.names()).isPresent();
    }

    /** These solve the MDPs by which mixes are judged. */
    @Override
    public List<String> algorithms() {
        return List.of(Settings.DEFAULT.algorithm().id());
    }

    @Override
    public Result solve(GameTask task) {
        ConcurrentBoard board = ConcurrentBoard.of(task.arena(), task.names()).orElseThrow();
        return switch (task.goal().mode()) {
            case SURELY -> winners(task, board, Certainty.SURELY);
            case ALMOST_SURELY -> winners(task, board, Certainty.ALMOST_SURELY);
            case POSITIVELY -> winners(task, board, Certainty.POSITIVELY);
            case PLAIN, MAXIMISE, MINIMISE -> values(task, board);
        };
    }

    private static Result winners(GameTask task, ConcurrentBoard board, Certainty certainty) {
        if (!(task.goal().criterion() instanceof Goal.Regular regular)) {
            throw notSupported("with simultaneous moves, winners are found only for reach, avoid, inf and fin");
        }
        Pursuit pursuit =
                Pursuit.of(regular.objective(), Player.EVE).orElseThrow(() -> refusal(board, certainty, false));
        Confidence confidence = Confidence.of(pursuit, certainty).orElseThrow(() -> refusal(board, certainty, true));
        Budget budget = task.budget();
        if (board.hidden().isPresent()) {
            List<Integer> starts = starts(board);
            BeliefSolution solution = SignalSolver.winners(board.hidden().get(), pursuit, confidence, starts, budget);
            SignalCheck.verify(board.hidden().get(), pursuit, confidence, starts, solution, budget);
            return new BeliefResult(board, starts, solution, confidence, certainty);
        }
        Region region = ConcurrentSolver.region(board.arena(), pursuit, confidence, budget);
        ConcurrentCheck.verify(board.arena(), pursuit, confidence, region, budget);
        return new RegionResult(board, region, certainty);
    }

    private static NotSolvedException refusal(ConcurrentBoard board, Certainty certainty, boolean isBuchi) {
        if (board.hidden().isPresent() && certainty != Certainty.SURELY) {
            return new NotSolvedException(
                    isBuchi ? NotSolvedException.Kind.UNDECIDABLE : NotSolvedException.Kind.NOT_SUPPORTED,
                    "with signals, 'positively inf' and 'almost surely fin' are undecidable, even for one blind player"
                            + (isBuchi
                                    ? ""
                                    : ", and so is parity; only a single reach, avoid, inf or fin is supported"));
        }
        return notSupported(
                "with simultaneous moves, winners are found only for reach, avoid, 'almost surely inf' and 'positively fin'"
                        + (board.hidden().isPresent() ? "" : ", and for 'surely inf'"));
    }

    private static Result values(GameTask task, ConcurrentBoard board) {
        Goal goal = task.goal();
        if (goal.criterion() instanceof Goal.Bound) {
            throw board.hidden().isPresent()
                    ? new NotSolvedException(
                            NotSolvedException.Kind.NOT_SUPPORTED,
                            "with signals, bounds on payoffs are not supported, and in general undecidable")
                    : notSupported("with simultaneous moves, a bound on a payoff is not supported; ask for its value");
        }
        boolean complement = goal.criterion() instanceof Goal.Within within && !within.wanted();
        if (goal.criterion() instanceof Goal.Within within && complement) {
            goal = new Goal(
                    goal.mode() == Goal.Mode.MINIMISE ? Goal.Mode.MAXIMISE : Goal.Mode.MINIMISE,
                    new Goal.Within(within.target(), within.steps(), true));
        }
        StochasticArena cells = board.arena().cells();
        Budget budget = task.budget();
        StochasticGame terms = new StochasticLowering(
                        new GameTask(cells, task.vertexLabels(), task.names(), goal, task.options(), budget), cells)
                .game();
        if (board.hidden().isPresent()) {
            SignalGame game = new SignalGame(board.hidden().get(), terms.measure(), terms.maximiser());
            List<SignalSolution> solutions = SignalSolver.solve(game, starts(board), budget);
            SignalCheck.verify(game, solutions, budget);
            return new SignalResult(board, solutions, complement);
        }
        ConcurrentGame game = new ConcurrentGame(board.arena(), terms.measure(), terms.maximiser());
        Settings settings = StochasticFamily.settings(task.options());
        ConcurrentSolution solution = ConcurrentSolver.solve(game, settings, budget);
        ConcurrentCheck.verify(game, solution, budget);
        if (task.options().accuracy().exact()
                && !IntStream.range(0, board.vertexCount())
                        .allMatch(v -> solution.value(v).isExact())) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.OPEN_PROBLEM,
                    "no exact value was found; in a concurrent game it can be irrational, and whether it can be decided "
                            + "efficiently is open. Leave out --exact for an enclosure");
        }
        return new ConcurrentResult(board, game, solution, complement, settings);
    }

    private static List<Integer> starts(ConcurrentBoard board) {
        OptionalInt initial = board.names().initial();
        return (initial.isPresent() ? initial.stream() : IntStream.range(0, board.vertexCount()))
                .boxed()
                .toList();
    }

    private static NotSolvedException notSupported(String reason) {
        return new NotSolvedException(NotSolvedException.Kind.NOT_SUPPORTED, reason);
    }

    /** What is known of memory and positionality is about turn-based arenas, and would mislead here. */
    @Override
    public Optional<ObjectiveFacts> describe(ObjectiveTask task) {
        return task.model().specification().games().stream()
                .filter(game -> game.syntax().equals(task.objective().declaration())
                        && game.arena().isConcurrent())
                .findFirst()
                .map(game -> () -> List.of(
                        game.arena().isHidden()
                                ? "Played on signals, so a strategy may toss coins and remember what it has seen"
                                : "Played with simultaneous moves, so a strategy may toss coins"));
    }
}
