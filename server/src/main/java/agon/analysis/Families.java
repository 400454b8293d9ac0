package agon.analysis;

import agon.analysis.bidding.BiddingFamily;
import agon.analysis.concurrent.ConcurrentFamily;
import agon.analysis.counters.CounterFamily;
import agon.analysis.distributed.DistributedFamily;
import agon.analysis.multiobjective.MultiObjectiveFamily;
import agon.analysis.multiplayer.MultiplayerFamily;
import agon.analysis.normalform.NormalFormFamily;
import agon.analysis.pareto.ParetoFamily;
import agon.analysis.payoff.PayoffFamily;
import agon.analysis.pushdown.PushdownFamily;
import agon.analysis.regular.RegularFamily;
import agon.analysis.stochastic.StochasticFamily;
import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.analysis.task.ObjectiveTask;
import agon.analysis.timed.TimedFamily;
import agon.language.lowering.Goal;
import agon.language.scoping.ArenaKind;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.core.NotSolvedException;
import java.util.List;
import java.util.Optional;

/** All families of games. */
public final class Families {
    private static final List<Family> ALL = List.of(
            new MultiplayerFamily(),
            new TimedFamily(),
            new PushdownFamily(),
            new DistributedFamily(),
            new ConcurrentFamily(),
            new MultiObjectiveFamily(),
            new ParetoFamily(),
            new StochasticFamily(),
            new RegularFamily(),
            new PayoffFamily(),
            new BiddingFamily(),
            new NormalFormFamily(),
            new CounterFamily());

    private Families() {}

    /** Every name that {@code --algorithm} accepts. */
    public static List<String> algorithms() {
        return ALL.stream()
                .flatMap(family -> family.algorithms().stream())
                .distinct()
                .toList();
    }

    public static Result solve(GameTask task) {
        if (task.goal().criterion() instanceof Goal.Unsupported unsupported && task.kind() != ArenaKind.ARCHITECTURE) {
            throw notSupported(unsupported.reason());
        }
        Family family = ALL.stream()
                .filter(candidate -> candidate.solves(task))
                .findFirst()
                .orElseThrow(() -> notSupported(whyNot(task.goal().criterion())
                        .orElse("this objective is not supported on this kind of arena")));
        task.options()
                .algorithm()
                .filter(name -> !family.algorithms().contains(name))
                .ifPresent(name -> {
                    throw family.wrongAlgorithm(name);
                });
        return family.solve(task);
    }

    static ObjectiveFacts describe(ObjectiveTask task) {
        Goal.Criterion criterion = task.objective().goal().criterion();
        if (task.objective().mentions().keySet().stream()
                .anyMatch(task.model().specification().vocabulary().tests()::containsKey)) {
            throw notSupported("this objective reads counters or variables, so it has no meaning on other arenas");
        }
        return ALL.stream()
                .map(family -> family.describe(task))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow(() -> notSupported(whyNot(criterion).orElse("this kind of objective is not analysed")));
    }

    private static Optional<String> whyNot(Goal.Criterion criterion) {
        if (criterion instanceof Goal.Junction junction) {
            return Optional.of(
                    junction.parts().stream().anyMatch(Goal.Within.class::isInstance)
                            ? "'reachwithin' cannot be combined with other objectives"
                            : "this combination of a bound on a payoff with other objectives is not supported");
        }
        return criterion instanceof Goal.Unsupported unsupported ? Optional.of(unsupported.reason()) : Optional.empty();
    }

    private static NotSolvedException notSupported(String reason) {
        return new NotSolvedException(NotSolvedException.Kind.NOT_SUPPORTED, reason);
    }
}
