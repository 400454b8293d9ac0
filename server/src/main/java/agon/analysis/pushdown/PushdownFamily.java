package agon.analysis.pushdown;

import agon.analysis.regular.RegularFamily;
import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.analysis.task.ObjectiveTask;
import agon.language.lowering.ControlGraph;
import agon.language.lowering.Goal;
import agon.language.scoping.ArenaKind;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.check.PushdownCheck;
import agon.solver.core.NotSolvedException;
import agon.solver.core.NotSolvedException.Kind;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.payoff.Payoff;
import agon.solver.pushdown.PushdownSolution;
import agon.solver.pushdown.PushdownSolver;
import agon.solver.regular.Objective;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Games with ω-regular objectives on pushdown arenas. */
public final class PushdownFamily implements Family {
    @Override
    public boolean solves(GameTask task) {
        return task.kind() == ArenaKind.PUSHDOWN;
    }

    /** They solve the finite game that simulates the stack. */
    @Override
    public List<String> algorithms() {
        return new RegularFamily().algorithms();
    }

    @Override
    public Result solve(GameTask task) {
        Objective objective = objective(task);
        ParityAlgorithm algorithm = RegularFamily.algorithm(task.options());
        StackBoard board = new StackBoard(task, objective);
        try {
            return solveAll(board, objective, algorithm, task);
        } catch (NotSolvedException e) {
            if (e.kind() != Kind.SIZE_LIMIT) {
                throw e;
            }
            return new QueryAccount(board, objective, algorithm, e.reason(), task.budget());
        }
    }

    private static Result solveAll(StackBoard board, Objective objective, ParityAlgorithm algorithm, GameTask task) {
        PushdownSolution solution = PushdownSolver.solve(board.arena, objective, algorithm, task.budget());
        PushdownCheck.verify(board.arena, objective, solution, task.budget());
        return new PushdownAccount(board, objective, solution, task);
    }

    @Override
    public Optional<ObjectiveFacts> describe(ObjectiveTask task) {
        return Optional.empty();
    }

    private static Objective objective(GameTask task) {
        Goal.Criterion criterion = task.goal().criterion();
        if (task.hasChance() || task.control().arena().rules().isHidden()) {
            throw new NotSolvedException(
                    Kind.NOT_SUPPORTED,
                    (task.hasChance() ? "chance is" : "signals are") + " not supported on a pushdown arena");
        } else if (criterion instanceof Goal.Regular regular) {
            return regular.objective();
        } else if (countsBesideTheStack(criterion) && isGeneral(task.control().arena())) {
            throw new NotSolvedException(
                    Kind.UNDECIDABLE,
                    "mean-payoff and energy games on pushdown arenas are undecidable in general, with two players"
                            + " and several stack symbols");
        }
        throw new NotSolvedException(
                Kind.NOT_SUPPORTED,
                "only ω-regular objectives are supported on a pushdown arena, and no payoffs, step bounds or"
                        + " probabilities");
    }

    /**
     * Mean payoff is undecidable (Chatterjee and Velner 2017) and so is energy (Abdulla et al. 2014). But the first is
     * decidable for one player, and the second for one stack symbol.
     */
    private static boolean isGeneral(ControlGraph graph) {
        return graph.parts().size() > 1
                && Stream.of(ControlGraph.Holder.EVE, ControlGraph.Holder.ADAM)
                        .allMatch(holder -> IntStream.range(0, graph.vertexCount())
                                .anyMatch(vertex -> graph.site(vertex).holder() == holder
                                        && graph.endEdge(vertex) - graph.firstEdge(vertex) > 1));
    }

    private static boolean countsBesideTheStack(Goal.Criterion criterion) {
        if (criterion instanceof Goal.Junction junction) {
            return junction.parts().stream().anyMatch(PushdownFamily::countsBesideTheStack);
        }
        Payoff payoff = criterion instanceof Goal.Quantity quantity
                ? quantity.payoff()
                : criterion instanceof Goal.Bound bound ? bound.threshold().payoff() : null;
        return payoff != null
                && List.of(Payoff.Kind.MEAN_PAYOFF, Payoff.Kind.MEAN_PAYOFF_SUP, Payoff.Kind.ENERGY)
                        .contains(payoff.kind());
    }
}
