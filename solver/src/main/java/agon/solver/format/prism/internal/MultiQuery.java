package agon.solver.format.prism.internal;

import agon.solver.check.ParetoCheck;
import agon.solver.core.Enclosure;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.internal.LongInterner;
import agon.solver.format.prism.PrismAnswer;
import agon.solver.pareto.Event;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import agon.solver.pareto.ParetoSolver;
import agon.solver.pareto.Quantity;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.payoff.Threshold.Comparison;
import agon.solver.regular.ColourFormula;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/**
 * A property {@code multi(...)}. It is compiled at once, and solved and checked for each state whose result is needed.
 * All its path formulas share their atoms, and each reward gets a number of its own.
 */
final class MultiQuery {
    /** An operand. The quantity is put together on the way to the first solution. */
    private record Part(
            Expr.Query written, String text, Function<Labelling, Quantity> quantity, Optional<Term> bound) {}

    /** The states with the labels of all operands so far. */
    private final class Labelling {
        private StochasticArena arena = evaluation.space().arena();
        private int numbers;
        private boolean coloured;

        /** Takes the bare numbers of an arena of the same shape, and returns their new index. */
        int addWeights(StochasticArena weighted) {
            int index = numbers++;
            merge(
                    weighted,
                    (own, other) -> own.withNumber(
                            index, other.number(Label.BARE_NUMBER).orElse(Rational.ZERO)));
            return index;
        }

        void addColours(StochasticArena painted) {
            if (!coloured) {
                coloured = true;
                merge(painted, (own, other) -> {
                    Label both = other;
                    for (Map.Entry<Integer, Rational> number : own.numbers().entrySet()) {
                        both = both.withNumber(number.getKey(), number.getValue());
                    }
                    return both;
                });
            }
        }

        private void merge(StochasticArena other, BinaryOperator<Label> join) {
            LongInterner pairs = new LongInterner();
            List<Label> palette = new ArrayList<>();
            int[] index = new int[arena.edgeCount()];
            for (int outcome = 0; outcome < index.length; outcome++) {
                evaluation.budget.tick();
                index[outcome] = pairs.intern(LongInterner.pair(arena.labelId(outcome), other.labelId(outcome)));
                if (index[outcome] == palette.size()) {
                    palette.add(join.apply(arena.label(outcome), other.label(outcome)));
                }
            }
            arena = arena.withLabels(palette, index);
        }
    }

    private final Evaluation evaluation;
    private final List<Term> atoms = new ArrayList<>();
    private final List<Part> aims = new ArrayList<>();
    private final List<Part> constraints = new ArrayList<>();
    private final Map<Integer, PrismAnswer.Objectives> solved = new HashMap<>();
    private Optional<ParetoQuery> template = Optional.empty();

    MultiQuery(Expr.Multi written, Evaluation evaluation) {
        this.evaluation = evaluation;
        if (!List.of("mdp", "dtmc").contains(evaluation.program.syntax.type())) {
            throw ModelSyntax.unsupported("multi-objective properties of games");
        }
        for (int i = 0; i < written.parts().size(); i++) {
            Expr.Query part = written.parts().get(i);
            if (part.bound() == null && part.optimum().isEmpty()) {
                throw part.at().error("inside multi, write min=? or max=?");
            }
            Optional<Term> bound =
                    Optional.ofNullable(part.bound()).map(limit -> evaluation.scope.constant(limit, Type.DOUBLE));
            (bound.isEmpty() ? aims : constraints)
                    .add(new Part(part, written.texts().get(i), quantity(part), bound));
        }
    }

    int aimCount() {
        return aims.size();
    }

    private Function<Labelling, Quantity> quantity(Expr.Query part) {
        if (part.operator() == 'P') {
            return event(part.body()).andThen(Quantity.Probability::new);
        }
        RewardQuery rewards = new RewardQuery(part, evaluation);
        return labelling -> {
            StochasticGame game = rewards.game(evaluation.space().arena(), Player.EVE);
            return reading(game.measure(), labelling.addWeights(game.arena()), maximises(part));
        };
    }

    private static boolean maximises(Expr.Query part) {
        return part.bound() == null
                ? part.optimum().equals("max")
                : part.relation().startsWith(">");
    }

    /** A long-run average is read in the way that is worse for Eve, so that she gains nothing by making it diverge. */
    private static Quantity reading(Measure measure, int number, boolean maximises) {
        if (measure instanceof Measure.Cost cost) {
            return new Quantity.Expectation(new Measure.Cost(cost.target(), number));
        } else if (measure instanceof Measure.Total total) {
            return new Quantity.Expectation(new Measure.Total(total.stop(), number));
        } else if (measure instanceof Measure.SumWithin sum) {
            return new Quantity.Expectation(new Measure.SumWithin(sum.steps(), number));
        } else if (measure instanceof Measure.WeightAfter after) {
            return new Quantity.Expectation(new Measure.WeightAfter(after.steps(), number));
        } else if (measure instanceof Measure.Discounted discounted) {
            return new Quantity.Expectation(new Measure.Discounted(discounted.discount(), false, number));
        }
        return new Quantity.Limit(maximises ? Payoff.Kind.MEAN_PAYOFF : Payoff.Kind.MEAN_PAYOFF_SUP, number);
    }

    private static boolean isPriced(Expr path) {
        return path instanceof Expr.Priced
                || (path instanceof Expr.Apply call
                        && call.operator().equals("&")
                        && call.operands().stream().anyMatch(MultiQuery::isPriced));
    }

    private Function<Labelling, Event> event(Expr path) {
        if (path instanceof Expr.Priced priced) {
            return priced(priced);
        } else if (isPriced(path)) {
            List<Function<Labelling, Event>> parts =
                    ((Expr.Apply) path).operands().stream().map(this::event).toList();
            return labelling -> new Event.And(
                    parts.stream().map(part -> part.apply(labelling)).toList());
        }
        PathFormula formula = new PathFormula(path, evaluation.scope, atoms);
        return labelling -> {
            StateSpace space = evaluation.space();
            Optional<PathFormula.Bounded> bounded = formula.bounded(space, evaluation.budget);
            if (bounded.isPresent()) {
                Event within = new Event.Within(bounded.get().reach());
                return bounded.get().negated() ? new Event.Not(within) : within;
            }
            PathFormula.Regular regular = formula.regular(space, space.arena(), evaluation.budget);
            labelling.addColours(regular.arena());
            return new Event.Regular(regular.objective());
        };
    }

    private Function<Labelling, Event> priced(Expr.Priced priced) {
        if (!priced.relation().startsWith("<")) {
            throw ModelSyntax.unsupported("lower bounds on the reward of a path");
        }
        IntSupplier structure = RewardQuery.structure(priced.at(), priced.rewards(), evaluation);
        Term bound = evaluation.scope.constant(priced.bound(), Type.DOUBLE);
        Term goal = evaluation.scope.compile(priced.goal(), Type.BOOL);
        return labelling -> {
            StateSpace space = evaluation.space();
            int number = labelling.addWeights(space.rewarded(
                    space.arena(), evaluation.program.rewards.get(structure.getAsInt()), true, evaluation.budget));
            Threshold affordable = new Threshold(
                    Payoff.shortestPath(ColourFormula.constant(false)).withNumber(number),
                    comparison(priced.relation()),
                    Value.of(bound.number().apply(Term.NO_STATE)));
            return new Event.Meets(affordable, space.where(goal, evaluation.budget));
        };
    }

    private static Comparison comparison(String relation) {
        return Stream.of(Comparison.values())
                .filter(comparison -> comparison.symbol().equals(relation))
                .findFirst()
                .orElseThrow();
    }

    private ParetoQuery lower() {
        Labelling labelling = new Labelling();
        List<ParetoQuery.Aim> lowered = aims.stream()
                .map(aim -> new ParetoQuery.Aim(aim.quantity().apply(labelling), maximises(aim.written())))
                .toList();
        List<ParetoQuery.Constraint> bounded = new ArrayList<>();
        for (Part part : constraints) {
            Rational bound = Query.threshold(part.written(), part.bound().orElseThrow());
            bounded.add(new ParetoQuery.Constraint(
                    part.quantity().apply(labelling), comparison(part.written().relation()), bound));
        }
        return new ParetoQuery(labelling.arena, 0, lowered, bounded);
    }

    PrismAnswer.Objectives solve(int vertex) {
        return solved.computeIfAbsent(vertex, start -> solve(start, evaluation.settings));
    }

    private PrismAnswer.Objectives solve(int vertex, Settings settings) {
        ParetoQuery shape = template.orElseGet(this::lower);
        template = Optional.of(shape);
        ParetoQuery query = new ParetoQuery(shape.arena(), vertex, shape.aims(), shape.constraints());
        ParetoSolution solution = ParetoSolver.solve(query, settings, evaluation.budget);
        evaluation.algorithms.add(ParetoSolver.ALGORITHM);
        return new PrismAnswer.Objectives(
                query,
                solution,
                ParetoCheck.verify(query, solution, evaluation.budget),
                Stream.concat(aims.stream(), constraints.stream())
                        .map(Part::text)
                        .toList());
    }

    /** An aim that cannot be pursued, because the constraints cannot be met, is false. */
    PrismAnswer.Result result(int vertex) {
        PrismAnswer.Objectives found = solve(vertex);
        ParetoSolution solution = found.solution();
        if (aims.isEmpty() || !solution.isAchievable()) {
            return new PrismAnswer.Result.Truth(solution.isAchievable());
        }
        return aims.size() == 1
                ? new PrismAnswer.Result.Quantity(solution.optimum(found.query()))
                : new PrismAnswer.Result.Curve(solution.corners().stream()
                        .map(ParetoSolution.Corner::values)
                        .toList());
    }

    /** The one aim's value, as part of another property. */
    Enclosure value(int vertex, boolean exactly) {
        if (exactly && !solve(vertex).solution().isExact()) {
            solved.put(vertex, solve(vertex, evaluation.settings.exactly()));
        }
        if (result(vertex) instanceof PrismAnswer.Result.Quantity quantity
                && (!exactly || quantity.value().isExact())) {
            return quantity.value();
        }
        throw ModelSyntax.unsupported("calculations with a Pareto curve, or with an optimum that no strategy attains,");
    }
}
