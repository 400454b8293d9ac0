package agon.analysis.pareto;

import agon.analysis.task.GameTask;
import agon.language.lowering.Goal;
import agon.language.text.Words;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.pareto.Event;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.Quantity;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold.Comparison;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A game's objectives and constraints as a query, with the names of its dimensions. */
final class ParetoLowering {
    private static final int LONGEST_NAME = 70;

    private final GameTask task;
    private final CriterionTexts texts;
    private final List<ParetoQuery.Aim> aims = new ArrayList<>();
    private final List<ParetoQuery.Constraint> constraints = new ArrayList<>();
    private final List<DimensionName> aimNames = new ArrayList<>();
    private final List<DimensionName> constraintNames = new ArrayList<>();

    ParetoLowering(GameTask task) {
        this.task = task;
        texts = new CriterionTexts(task.names().vocabulary());
        if (task.goal().criterion() instanceof Goal.Several several) {
            several.stakes()
                    .forEach(stake -> add(
                            stake.objective().goal(),
                            stake.objective().isWrittenInGame()
                                    ? ""
                                    : stake.objective().name()));
        } else {
            add(task.goal(), "");
        }
        task.inquiry().constraint().ifPresent(where -> constrain(where.criterion()));
    }

    ParetoQuery query(StochasticArena arena, int start) {
        return new ParetoQuery(arena, start, aims, constraints);
    }

    List<DimensionName> names() {
        List<DimensionName> names = new ArrayList<>(aimNames);
        names.addAll(constraintNames);
        return names;
    }

    private void add(Goal goal, String declared) {
        Goal.Criterion criterion = goal.criterion();
        if (criterion.demandsAnything()) {
            constrain(criterion);
        } else if (goal.mode() == Goal.Mode.SURELY) {
            throw unsupported("'surely' is not combined with probabilities, but 'almost surely' is");
        } else if (goal.mode() == Goal.Mode.ALMOST_SURELY) {
            constrain(criterion, Comparison.AT_LEAST, Rational.ONE, declared);
        } else if (goal.mode() == Goal.Mode.POSITIVELY) {
            constrain(criterion, Comparison.GREATER, Rational.ZERO, declared);
        } else {
            boolean byDefault = !(inner(criterion) instanceof Goal.Quantity quantity)
                    || quantity.payoff().maximiser() == Player.EVE;
            aims.add(new ParetoQuery.Aim(
                    quantity(inner(criterion)),
                    goal.mode().optimises() ? goal.mode() == Goal.Mode.MAXIMISE : byDefault));
            aimNames.add(name(inner(criterion), declared));
        }
    }

    private void constrain(Goal.Criterion criterion) {
        if (criterion instanceof Goal.Junction junction && junction.isConjunction()) {
            junction.parts().forEach(this::constrain);
        } else if (criterion instanceof Goal.Demand demand && demand.bound().isFinite()) {
            constrain(
                    inner(demand.measure()), demand.comparison(), demand.bound().rational(), "");
        } else if (criterion instanceof Goal.Demand) {
            throw unsupported("a bound on a probability or an expectation must be finite");
        } else if (criterion instanceof Goal.Unsupported unsupported) {
            throw unsupported(unsupported.reason());
        } else if (criterion.demandsAnything()) {
            throw unsupported("bounds on probabilities and expectations are joined only by 'and';"
                    + " ask for each side of the 'or' in a game of its own");
        } else {
            String text = Words.shortened(texts.of(criterion), LONGEST_NAME);
            throw unsupported("on an MDP, what must hold on every play is not combined with probabilities, but"
                    + " 'probability(" + text + ") >= 1' is");
        }
    }

    private void constrain(Goal.Criterion measured, Comparison comparison, Rational bound, String declared) {
        constraints.add(new ParetoQuery.Constraint(quantity(measured), comparison, bound));
        constraintNames.add(name(measured, declared));
    }

    /** On an MDP, an objective stands for its probability and a payoff for its expectation. */
    static Goal.Criterion inner(Goal.Criterion criterion) {
        if (criterion instanceof Goal.Mean mean && mean.odds().isPresent()) {
            throw unsupported("odds are for the edges of Adam in an arena without chance");
        }
        return criterion instanceof Goal.Probability probability
                ? probability.event()
                : criterion instanceof Goal.Mean mean ? mean.payoff() : criterion;
    }

    private DimensionName name(Goal.Criterion criterion, String declared) {
        String subject = declared.isEmpty() ? Words.shortened(texts.of(criterion), LONGEST_NAME) : declared;
        boolean payoff = criterion instanceof Goal.Quantity || criterion instanceof Goal.SumWithin;
        return new DimensionName(
                declared.isEmpty() ? (payoff ? "expected(" : "probability(") + subject + ")" : declared,
                subject,
                texts.counter(criterion));
    }

    private Quantity quantity(Goal.Criterion criterion) {
        if (criterion instanceof Goal.SumWithin sum) {
            return new Quantity.Expectation(new Measure.SumWithin(sum.steps(), sum.number()));
        }
        if (!(criterion instanceof Goal.Quantity quantity)) {
            return new Quantity.Probability(event(criterion));
        }
        Payoff payoff = quantity.payoff();
        int number = payoff.number();
        return switch (payoff.kind()) {
            case HIGHEST, LOWEST, LIMSUP, LIMINF, MEAN_PAYOFF, MEAN_PAYOFF_SUP ->
                new Quantity.Limit(payoff.kind(), number);
            case DISCOUNTED, DISCOUNTED_SUM ->
                new Quantity.Expectation(
                        new Measure.Discounted(payoff.discount(), payoff.kind() == Payoff.Kind.DISCOUNTED, number));
            case SHORTEST_PATH ->
                new Quantity.Expectation(
                        new Measure.Cost(new Target(task.verticesOf(payoff.target()), payoff.target()), number));
            case TOTAL_PAYOFF -> new Quantity.Expectation(new Measure.Total(Target.NONE, number));
            case ENERGY -> throw unsupported("the expectation of 'energy' is not supported");
        };
    }

    private Event event(Goal.Criterion criterion) {
        if (criterion instanceof Goal.Regular regular) {
            return new Event.Regular(regular.objective());
        } else if (criterion instanceof Goal.Within within) {
            Target target = new Target(task.verticesOf(within.target()), within.target());
            Event inTime = new Event.Within(new Measure.ReachWithin(target, new BitSet(), within.steps()));
            return within.wanted() ? inTime : new Event.Not(inTime);
        } else if (criterion instanceof Goal.Bound bound) {
            Payoff payoff = bound.threshold().payoff();
            return new Event.Meets(
                    bound.threshold(),
                    payoff.kind() == Payoff.Kind.SHORTEST_PATH ? task.verticesOf(payoff.target()) : new BitSet());
        } else if (criterion instanceof Goal.Junction junction) {
            List<Event> parts = junction.parts().stream().map(this::event).toList();
            return junction.isConjunction() ? new Event.And(parts) : new Event.Or(parts);
        }
        throw unsupported(((Goal.Unsupported) criterion).reason());
    }

    static NotSolvedException unsupported(String reason) {
        return new NotSolvedException(NotSolvedException.Kind.NOT_SUPPORTED, reason);
    }
}
