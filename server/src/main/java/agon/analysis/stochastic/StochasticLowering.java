package agon.analysis.stochastic;

import agon.analysis.task.GameTask;
import agon.language.lowering.Goal;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Value;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A goal in the terms of the stochastic solver. */
public record StochasticLowering(GameTask task, StochasticArena arena) {
    /** An objective, on the arena with the labels that it reads. */
    record Regular(StochasticArena arena, Objective objective) {}

    private static final ColourFormula MARKED = ColourFormula.colour(0);

    public StochasticGame game() {
        Goal goal = task.goal();
        Player maximiser = goal.mode() == Goal.Mode.MINIMISE ? Player.ADAM : Player.EVE;
        if (goal.criterion() instanceof Goal.Quantity quantity) {
            return new StochasticGame(
                    arena, measure(quantity.payoff()), quantity.payoff().maximiser());
        } else if (goal.criterion() instanceof Goal.SumWithin sum) {
            return new StochasticGame(arena, new Measure.SumWithin(sum.steps(), sum.number()), maximiser);
        } else if (goal.criterion() instanceof Goal.Within within && within.wanted()) {
            return new StochasticGame(
                    arena, new Measure.ReachWithin(target(within.target()), new BitSet(), within.steps()), maximiser);
        }
        Regular regular = regular();
        return new StochasticGame(regular.arena(), new Measure.Probability(regular.objective()), maximiser);
    }

    Regular regular() {
        Goal.Criterion criterion = task.goal().criterion();
        if (criterion instanceof Goal.Within within) {
            Target target = target(within.target());
            BitSet vertices = target.vertices();
            Objective inTime = new Objective.Accepts(deadline(within.steps()));
            return new Regular(
                    marked(outcome ->
                            target.edges().holds(arena.label(outcome)) || vertices.get(arena.target(outcome))),
                    within.wanted() ? inTime : Objective.not(inTime));
        } else if (criterion instanceof Goal.Bound bound) {
            return threshold(bound.threshold());
        }
        return new Regular(arena, ((Goal.Regular) criterion).objective());
    }

    private Measure measure(Payoff payoff) {
        return switch (payoff.kind()) {
            case MEAN_PAYOFF, MEAN_PAYOFF_SUP -> new Measure.MeanPayoff(payoff.number());
            case DISCOUNTED, DISCOUNTED_SUM ->
                new Measure.Discounted(payoff.discount(), payoff.kind() == Payoff.Kind.DISCOUNTED, payoff.number());
            case SHORTEST_PATH -> new Measure.Cost(target(payoff.target()), payoff.number());
            case TOTAL_PAYOFF -> new Measure.Total(Target.NONE, payoff.number());
            case ENERGY -> throw unsupported("the expectation of 'energy' is not supported");
            case HIGHEST, LOWEST, LIMSUP, LIMINF ->
                throw unsupported("the expectation of '" + payoff.kind().keyword()
                        + "' is not supported, but the probability of a bound is, as in '"
                        + payoff.kind().keyword() + " >= 1'");
        };
    }

    /** A bound on the highest or lowest weight speaks only of which weights occur, or recur. */
    private Regular threshold(Threshold threshold) {
        Payoff payoff = threshold.payoff();
        boolean upwards = payoff.maximiser() == Player.EVE;
        StochasticArena good = marked(outcome -> threshold.holds(Value.of(payoff.weight(arena.label(outcome)))));
        ColourFormula bad = new ColourFormula.Not(MARKED);
        return new Regular(
                good,
                switch (payoff.kind()) {
                    case HIGHEST, LOWEST ->
                        upwards == (payoff.kind() == Payoff.Kind.HIGHEST)
                                ? Objective.reach(MARKED)
                                : Objective.avoid(bad);
                    case LIMSUP, LIMINF ->
                        upwards == (payoff.kind() == Payoff.Kind.LIMSUP) ? Objective.inf(MARKED) : Objective.fin(bad);
                    default ->
                        throw unsupported(
                                "with chance, a bound on '" + payoff.kind().keyword() + "' is not supported"
                                        + (payoff.kind() == Payoff.Kind.ENERGY ? "" : ", but its expectation is"));
                });
    }

    private Target target(ColourFormula colour) {
        return new Target(task.verticesOf(colour), colour);
    }

    private StochasticArena marked(IntPredicate outcomes) {
        int[] marks = IntStream.range(0, arena.edgeCount())
                .map(outcome -> outcomes.test(outcome) ? 1 : 0)
                .toArray();
        return arena.withLabels(List.of(Label.EMPTY, Label.ofColours(0)), marks);
    }

    /** Accepts if one of the first steps is marked. It counts them, and then stays in a state for "missed" or "met". */
    private static Automaton deadline(int steps) {
        List<List<Automaton.Transition>> transitions = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            transitions.add(List.of(
                    new Automaton.Transition(MARKED, steps + 1, Label.EMPTY),
                    new Automaton.Transition(new ColourFormula.Not(MARKED), step + 1, Label.EMPTY)));
        }
        transitions.add(List.of(new Automaton.Transition(ColourFormula.constant(true), steps, Label.EMPTY)));
        transitions.add(List.of(new Automaton.Transition(ColourFormula.constant(true), steps + 1, Label.ofColours(0))));
        return new Automaton(transitions, 0, Objective.inf(MARKED));
    }

    private static NotSolvedException unsupported(String reason) {
        return new NotSolvedException(NotSolvedException.Kind.NOT_SUPPORTED, reason);
    }
}
