package agon.solver.format.prism.internal;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.Target;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What an R operator measures, or S, which is the long-run average of 1 in the states that satisfy its formula, or T, which counts steps. */
final class RewardQuery {
    private final Supplier<Measure> measure;
    private final UnaryOperator<StochasticArena> weighted;

    RewardQuery(Expr.Query written, Evaluation evaluation) {
        if (written.operator() == 'S') {
            Term counted = evaluation.scope.compile(written.body(), Type.BOOL);
            measure = () -> new Measure.MeanPayoff(Label.BARE_NUMBER);
            weighted = arena -> {
                BitSet states = evaluation.space().where(counted, evaluation.budget);
                return StateSpace.labelled(
                        arena, List.of(Label.EMPTY, Label.ofNumber(1)), vertex -> states.get(vertex) ? 1 : 0);
            };
        } else if (written.operator() == 'T') {
            measure = measure(written.body(), evaluation);
            weighted = arena -> StateSpace.labelled(arena, List.of(Label.ofNumber(1)), vertex -> 0);
        } else {
            IntSupplier structure = structure(written.at(), written.rewards(), evaluation);
            measure = measure(written.body(), evaluation);
            boolean forActions = !written.body().at().is("I");
            weighted = arena -> evaluation
                    .space()
                    .rewarded(
                            arena, evaluation.program.rewards.get(structure.getAsInt()), forActions, evaluation.budget);
        }
    }

    StochasticGame game(StochasticArena arena, Player maximiser) {
        Measure measured = measure.get();
        return new StochasticGame(weighted.apply(arena), measured, maximiser);
    }

    static IntSupplier structure(Token at, @Nullable Expr chosen, Evaluation evaluation) {
        Program program = evaluation.program;
        if (chosen instanceof Expr.Quoted) {
            int index = program.rewardsNamed(chosen.at().text());
            if (index < 0) {
                throw chosen.at()
                        .error("the model has no rewards " + chosen.at().quoted());
            }
            return () -> index;
        } else if (program.rewards.isEmpty()) {
            throw at.error("the model has no rewards");
        } else if (chosen == null) {
            return () -> 0;
        }
        Term number = evaluation.scope.constant(chosen, Type.INT);
        return () -> {
            long position = number.integer().applyAsLong(Term.NO_STATE);
            if (position < 1 || position > program.rewards.size()) {
                throw chosen.at().error("the model's rewards are numbered from 1 to " + program.rewards.size());
            }
            return (int) position - 1;
        };
    }

    private static Supplier<Measure> measure(Expr body, Evaluation evaluation) {
        int number = Label.BARE_NUMBER;
        if (body instanceof Expr.Unsupported unsupported) {
            return refusal(unsupported.feature());
        }
        if (!(body instanceof Expr.Temporal path) || path.operands().stream().anyMatch(PathFormula::isTemporal)) {
            return refusal("rewards along a co-safe path formula");
        }
        Expr.Window window = path.window();
        boolean always = window.equals(Expr.Window.ALWAYS);
        boolean instant = window.from() != null && window.from().equals(window.to());
        String operator = path.at().text();
        if ((operator.equals("F") || operator.equals("Fc")) && always) {
            Term goal = evaluation.scope.compile(path.operands().get(0), Type.BOOL);
            return () -> {
                Target target = Target.of(evaluation.space().where(goal, evaluation.budget));
                return operator.equals("F") ? new Measure.Cost(target, number) : new Measure.Total(target, number);
            };
        } else if (!path.operands().isEmpty()) {
            return refusal(
                    operator.equals("F0")
                            ? "rewards that count 0 when the target is missed (F0)"
                            : "rewards along a co-safe path formula");
        } else if (always && !operator.equals("I") && !operator.equals("Cdiscount")) {
            return () -> operator.equals("C") ? new Measure.Total(Target.NONE, number) : new Measure.MeanPayoff(number);
        } else if (instant && operator.equals("Cdiscount")) {
            Term factor = evaluation.scope.constant(Objects.requireNonNull(window.to()), Type.DOUBLE);
            return () -> {
                Rational discount = factor.number().apply(Term.NO_STATE);
                if (discount.signum() <= 0 || discount.compareTo(Rational.ONE) >= 0) {
                    throw path.at().error("a discount lies strictly between 0 and 1");
                }
                return new Measure.Discounted(discount, false, number);
            };
        } else if (operator.equals("I") ? instant : operator.equals("C") && window.from() == null) {
            IntSupplier steps = PathFormula.steps(window.to(), 0, evaluation.scope);
            return () -> instant
                    ? new Measure.WeightAfter(steps.getAsInt(), number)
                    : new Measure.SumWithin(steps.getAsInt(), number);
        }
        throw path.at().error("expected F, Fc, C, C<=k, I=k, S, LRA or Cdiscount=d");
    }

    private static Supplier<Measure> refusal(String feature) {
        return () -> {
            throw ModelSyntax.unsupported(feature);
        };
    }
}
