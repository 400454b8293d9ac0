package agon.analysis.normalform;

import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.analysis.task.ObjectiveTask;
import agon.analysis.task.Options;
import agon.language.lowering.ControlGraph;
import agon.language.lowering.PayoffTable;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.Builtin;
import agon.language.text.Span;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.normalform.Dominance;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Tables of payoffs: their equilibria, and the strategies that survive iterated dominance. */
public final class NormalFormFamily implements Family {
    @Override
    public boolean solves(GameTask task) {
        return task.kind() == ArenaKind.TABLE;
    }

    @Override
    public List<String> algorithms() {
        return List.of(Equilibria.ENUMERATION, Equilibria.BEST_REPLIES);
    }

    @Override
    public Result solve(GameTask task) {
        ControlGraph control = task.control().arena();
        PayoffTable written = PayoffTable.of(control.rules(), task.budget());
        NamedTable table = new NamedTable(written.game(), control.parts(), written.strategies());
        Optional<IntFunction<Span>> lines = Optional.of(written::span);
        return solve(table, task.inquiry().asks(Builtin.NASH), lines, task.options(), task.budget());
    }

    /** The equilibria and the eliminations of a table from another tool's file. */
    public Result solve(NamedTable table, Options options, Budget budget) {
        options.algorithm().filter(name -> !algorithms().contains(name)).ifPresent(name -> {
            throw wrongAlgorithm(name);
        });
        return solve(table, true, Optional.empty(), options, budget);
    }

    /** Mixed equilibria come last, so that all else is known if they take more time than there is. */
    private static Result solve(
            NamedTable table, boolean nash, Optional<IntFunction<Span>> lines, Options options, Budget budget) {
        Survivors strict = new Survivors(table, Dominance.STRICT, budget);
        Survivors weak = new Survivors(table, Dominance.WEAK, budget);
        Optional<List<Integer>> pure = nash ? Optional.of(Equilibria.pure(table, budget)) : Optional.empty();
        var marks = lines.filter(spans -> options.purpose() == Options.Purpose.EDITOR)
                .map(spans -> LineMarks.of(table, spans, pure, nash ? strict : weak, budget))
                .orElse(List.of());
        return new TableAccount(
                table,
                pure.map(profiles -> new Equilibria(table, profiles, strict, options, budget)),
                strict,
                weak,
                marks);
    }

    @Override
    public Optional<ObjectiveFacts> describe(ObjectiveTask task) {
        return Optional.empty();
    }
}
