package agon.analysis.pareto;

import agon.analysis.stochastic.StochasticFamily;
import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.analysis.task.ObjectiveTask;
import agon.language.lowering.Goal;
import agon.language.lowering.Inquiry;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.Builtin;
import agon.report.Board;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.core.Arena;
import agon.solver.core.Graph;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.pareto.ParetoSolver;
import agon.solver.payoff.Payoff;
import agon.solver.stochastic.StochasticArena;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Probabilities and expectations that one strategy has to serve together, on an MDP. It also takes those single
 * objectives on an MDP that only it can solve, such as the probability of a bound on a mean payoff.
 */
public final class ParetoFamily implements Family {
    private static final Set<Payoff.Kind> EXTREMAL = EnumSet.range(Payoff.Kind.HIGHEST, Payoff.Kind.LIMINF);

    @Override
    public boolean solves(GameTask task) {
        Goal.Criterion criterion = task.goal().criterion();
        if (task.kind() != ArenaKind.ORDINARY
                || !(task.arena() instanceof Arena || task.arena() instanceof StochasticArena)) {
            return false;
        } else if (task.inquiry().asks(Builtin.PARETO)
                || task.inquiry().constraint().isPresent()
                || hasProbability(criterion)) {
            return true;
        } else if (criterion instanceof Goal.Mean || criterion.demandsAnything()) {
            return task.hasChance() || (isMdp(task.arena()) && hasOnlyDemands(criterion));
        }
        return task.hasChance()
                && task.goal().mode() != Goal.Mode.SURELY
                && isMdp(task.arena())
                && !isSimple(criterion);
    }

    private static boolean hasProbability(Goal.Criterion criterion) {
        return criterion instanceof Goal.Probability
                || (criterion instanceof Goal.Demand demand && hasProbability(demand.measure()))
                || (criterion instanceof Goal.Junction junction
                        && junction.parts().stream().anyMatch(ParetoFamily::hasProbability));
    }

    private static boolean hasOnlyDemands(Goal.Criterion criterion) {
        return !(criterion instanceof Goal.Junction junction)
                || junction.parts().stream().allMatch(Goal.Demand.class::isInstance);
    }

    /** Whether the solver of single objectives takes it. That one answers for every vertex, and lets Adam play. */
    private static boolean isSimple(Goal.Criterion criterion) {
        if (criterion instanceof Goal.Bound bound) {
            Payoff.Kind kind = bound.threshold().payoff().kind();
            return EXTREMAL.contains(kind) || kind == Payoff.Kind.ENERGY;
        }
        return criterion instanceof Goal.Quantity quantity
                ? !EXTREMAL.contains(quantity.payoff().kind())
                : !(criterion instanceof Goal.Junction);
    }

    private static boolean isMdp(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .noneMatch(vertex -> graph instanceof StochasticArena arena
                        ? arena.owns(Player.ADAM, vertex) && arena.endChoice(vertex) - arena.firstChoice(vertex) > 1
                        : ((Arena) graph).owner(vertex) == Player.ADAM
                                && graph.endEdge(vertex) - graph.firstEdge(vertex) > 1);
    }

    @Override
    public List<String> algorithms() {
        return List.of(ParetoSolver.ALGORITHM);
    }

    @Override
    public Result solve(GameTask task) {
        StochasticArena arena =
                task.arena() instanceof Arena plain ? StochasticArena.of(plain) : (StochasticArena) task.arena();
        Goal.Criterion criterion = task.goal().criterion();
        boolean alone = task.inquiry().equals(Inquiry.PLAIN);
        if (alone
                && (criterion instanceof Goal.Probability || criterion instanceof Goal.Mean)
                && isSimple(ParetoLowering.inner(criterion))) {
            return new StochasticFamily()
                    .solve(new GameTask(
                            arena,
                            task.vertexLabels(),
                            task.names(),
                            bare(task.goal()),
                            task.options(),
                            task.budget()));
        } else if (!isMdp(arena)) {
            throw withAdam(task, alone);
        }
        ParetoLowering lowering = new ParetoLowering(task);
        int start = task.names()
                .initial()
                .orElseThrow(() -> ParetoLowering.unsupported(
                        "the best strategy depends on where the play starts, so the arena needs an 'initial' vertex"));
        Solved solved = Solved.of(
                lowering.query(arena, start),
                task.inquiry().finiteMemory(),
                StochasticFamily.settings(task.options()),
                task.budget());
        Board board =
                task.arena() instanceof Arena plain ? Board.of(plain, task.names()) : Board.of(arena, task.names());
        return ParetoAccount.ofGame(
                board, solved, lowering.names(), task.inquiry().finiteMemory());
    }

    /** The goal without {@code probability} or {@code expected}, which it implies on an arena with chance. */
    private static Goal bare(Goal goal) {
        Goal.Criterion inner = ParetoLowering.inner(goal.criterion());
        if (inner instanceof Goal.Unsupported unsupported) {
            throw ParetoLowering.unsupported(unsupported.reason());
        } else if (inner instanceof Goal.Quantity quantity && goal.mode().optimises()) {
            Player maximiser = goal.mode() == Goal.Mode.MAXIMISE ? Player.EVE : Player.ADAM;
            return new Goal(goal.mode(), new Goal.Quantity(quantity.payoff().withMaximiser(maximiser)));
        }
        return new Goal(goal.mode(), inner);
    }

    private static NotSolvedException withAdam(GameTask task, boolean alone) {
        if (alone && task.goal().criterion() instanceof Goal.Demand) {
            return ParetoLowering.unsupported(
                    "Adam has choices, and a bound on a probability or an expectation is solved only on an MDP;"
                            + " leave out the bound to ask for the value");
        } else if (!task.hasChance() || (alone && task.goal().isPayoff())) {
            return ParetoLowering.unsupported("Adam has choices, and this question is solved only on an MDP");
        }
        return new NotSolvedException(
                NotSolvedException.Kind.OPEN_PROBLEM,
                "Adam has choices, and for stochastic games it is open in general whether several probabilities or"
                        + " expectations can be decided together; a curve may have infinitely many corners");
    }

    @Override
    public Optional<ObjectiveFacts> describe(ObjectiveTask task) {
        Goal.Criterion criterion = task.objective().goal().criterion();
        if (criterion instanceof Goal.Probability || criterion instanceof Goal.Mean) {
            return Optional.of(() -> List.of("The worth of a strategy, not of a single play"));
        }
        return hasProbability(criterion)
                ? Optional.of(
                        () -> List.of("Met by a strategy, not by a single play; it may take randomisation and memory"))
                : Optional.empty();
    }
}
