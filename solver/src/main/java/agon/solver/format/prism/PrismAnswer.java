package agon.solver.format.prism;

import agon.solver.concurrent.ConcurrentGame;
import agon.solver.concurrent.ConcurrentSolution;
import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.format.prism.internal.Evaluation;
import agon.solver.format.prism.internal.Expr;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import agon.solver.stochastic.StochasticArena;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * What a property comes to. The result in the initial states is ready. That in another state may take more solving, under
 * the same budget, where an enclosure cannot decide a bound.
 */
public final class PrismAnswer {
    /** The result of a property: a truth, a number, or the corners of a Pareto curve. */
    public sealed interface Result {
        record Truth(boolean holds) implements Result {}

        record Quantity(Enclosure value) implements Result {}

        record Curve(List<List<Value>> corners) implements Result {}
    }

    /**
     * The query that was solved for {@code multi(...)}.
     *
     * @param achieved by corner, what its strategy achieves in each dimension
     * @param names by dimension, what it measures
     */
    public record Objectives(
            ParetoQuery query, ParetoSolution solution, List<List<Enclosure>> achieved, List<String> names) {}

    /**
     * The game that was solved for a property of a concurrent model. Eve is the coalition.
     *
     * @param complement whether the property's values are 1 minus the game's
     * @param actions the names of a player's actions at a state
     */
    public record Mixes(
            ConcurrentGame game,
            ConcurrentSolution solution,
            boolean complement,
            BiFunction<Player, Integer, List<String>> actions) {}

    private final Evaluation evaluation;
    private final Expr formula;
    private final IntFunction<Result> results;
    private final Result initial;

    PrismAnswer(Evaluation evaluation, Expr formula) {
        this.evaluation = evaluation;
        this.formula = formula;
        Optional<IntFunction<Result>> multi = evaluation.multiResults(formula);
        results = multi.orElseGet(() -> results(evaluation, formula));
        initial = multi.orElseGet(() -> results(evaluation, evaluation.overInitialStates(formula)))
                .apply(0);
    }

    private static IntFunction<Result> results(Evaluation evaluation, Expr formula) {
        if (evaluation.isBoolean(formula)) {
            IntPredicate truths = evaluation.truths(formula);
            return vertex -> new Result.Truth(truths.test(vertex));
        }
        IntFunction<Enclosure> values = evaluation.values(formula, false);
        return vertex -> new Result.Quantity(values.apply(vertex));
    }

    /** With several initial states: whether the property holds in all of them, or an interval around all their values. */
    public Result initial() {
        return initial;
    }

    /** The states whose results the property asks to see, by the filter {@code print} or {@code printall}. */
    public synchronized BitSet printed() {
        return evaluation.printed(formula);
    }

    public synchronized Result at(int vertex) {
        return results.apply(vertex);
    }

    /**
     * If the property is a single P, R or S: the arena, with any rewards as its weights. Eve is the coalition, or the one who chooses in an
     * MDP. Under a bound, she is whoever wants it to hold.
     */
    public synchronized Optional<StochasticArena> arena() {
        return evaluation.arena(formula);
    }

    /** The player's strategy on {@link #arena}. */
    public synchronized Optional<Strategy> strategy(Player player) {
        return evaluation.strategy(formula, player);
    }

    /** In a concurrent model, this takes the place of the arena and the strategies. */
    public synchronized Optional<Mixes> mixes() {
        return evaluation.mixes(formula);
    }

    /** If the property is just {@code multi(...)}, and there is one initial state: its query, with the strategies. */
    public synchronized Optional<Objectives> objectives() {
        return evaluation.objectives(formula);
    }

    public synchronized String algorithm() {
        return evaluation.algorithm();
    }
}
