package agon.analysis.counters;

import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.language.lowering.Goal;
import agon.language.scoping.ArenaKind;
import agon.language.text.Words;
import agon.report.Result;
import agon.solver.check.counters.CounterCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.counters.Box;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterSolution;
import agon.solver.counters.CounterSolver;
import agon.solver.counters.Obstacle;
import agon.solver.counters.ParetoSolution;
import agon.solver.counters.TableSolution;
import java.util.List;
import java.util.OptionalInt;

/** Games on counter arenas. */
public final class CounterFamily implements Family {
    @Override
    public boolean solves(GameTask task) {
        return task.kind() == ArenaKind.COUNTER;
    }

    /** The kind of game leaves no choice. */
    @Override
    public List<String> algorithms() {
        return List.of();
    }

    @Override
    public NotSolvedException wrongAlgorithm(String name) {
        return CounterModel.notSupported(
                "the algorithm " + Words.quote(name) + " is not for a counter game, which has no choice of algorithm");
    }

    @Override
    public Result solve(GameTask task) {
        if (task.hasChance()) {
            throw CounterModel.notSupported("counter arenas with chance are not supported");
        }
        if (!(task.goal().criterion() instanceof Goal.Regular regular)
                || task.goal().mode() != Goal.Mode.PLAIN) {
            throw CounterModel.notSupported(
                    "a counter arena takes 'forever' and ω-regular objectives, without payoffs or probabilities");
        }
        Budget budget = task.budget();
        CounterModel model = new CounterModel(task, regular.objective());
        refuseIfHopeless(model);
        CounterGame game = model.game();
        OptionalInt initial = task.names().initial();
        CounterSolution solution = initial.isEmpty() || model.isBounding()
                ? CounterSolver.solve(game, budget)
                : CounterSolver.solve(game, model.start().stream().toList(), budget);
        solution.gap().ifPresent(gap -> {
            if (initial.isEmpty() || model.isBounding()) {
                throw new NotSolvedException(
                        NotSolvedException.Kind.SIZE_LIMIT,
                        gap + (model.isBounding() ? "" : "; with 'initial', less has to be known"));
            } else if (model.start()
                    .map(solution::winner)
                    .orElseGet(() -> solution.winnerWithSomeCredit(initial.getAsInt()))
                    .isEmpty()) {
                throw new NotSolvedException(NotSolvedException.Kind.SIZE_LIMIT, gap);
            }
        });
        return new CounterResult(model, solution, checked(model, solution, budget));
    }

    static Regions checked(CounterModel model, CounterSolution solution, Budget budget) {
        budget.doing(() -> "checking the strategies");
        CounterCheck.verify(model.game(), solution, budget);
        if (solution instanceof ParetoSolution pareto) {
            return new ParetoRegions(model, pareto, budget);
        }
        TableSolution table = (TableSolution) solution;
        return new TableRegions(model, table, CounterCheck.positionalPlayers(table, budget));
    }

    private static void refuseIfHopeless(CounterModel model) {
        if (model.isBounding() && !model.game().isMonotone()) {
            throw CounterModel.notSupported(
                    "whether some bound will do is not decided where a counter is tested from above, or in a guard of Adam's; 'bounded(B)' can be solved");
        }
        Obstacle.of(model.game()).ifPresent(obstacle -> {
            String culprit = obstacle.action().stream()
                    .mapToObj(action -> culprit(model, action))
                    .findFirst()
                    .orElse("");
            boolean isAdams = obstacle.action().isPresent()
                    && model.game()
                            .arena()
                            .guard(obstacle.action().getAsInt())
                            .equals(Box.everything(model.counters().size()));
            throw new NotSolvedException(
                    obstacle.kind(),
                    obstacle.reason() + culprit + ". Under " + (isAdams ? "'semantics energy' or " : "")
                            + "'semantics bounded(B)' the game can be solved");
        });
    }

    private static String culprit(CounterModel model, int action) {
        int edge = model.edge(action);
        if (edge < 0) {
            return " (here it is the objective that tests a counter from above)";
        }
        String source = model.board().names().vertex(model.board().arena().source(edge));
        return " (here: " + source + " -> " + model.board().text(edge) + ")";
    }
}
