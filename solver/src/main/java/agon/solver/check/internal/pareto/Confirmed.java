package agon.solver.check.internal.pareto;

import agon.solver.check.StochasticCheck;
import agon.solver.check.internal.Mdp;
import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.pareto.Proof;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Values of single objectives, which the prover finds and {@link StochasticCheck} confirms. */
record Confirmed(Proof.Prover prover, Budget budget) {
    static Label bare(Rational number) {
        return Label.EMPTY.withNumber(Label.BARE_NUMBER, number);
    }

    /** The finite value of vertex 0. */
    Enclosure value(StochasticGame game, boolean exactly) {
        StochasticSolution solution = prover.solve(game, exactly, budget);
        StochasticCheck.verify(game, solution, budget);
        Enclosure value = solution.value(0);
        if (!value.lower().isFinite() || !value.upper().isFinite() || (exactly && !value.isExact())) {
            throw new VerificationException("the prover's value " + value + " is of no use");
        }
        return value;
    }

    /** The best mean payoff in an end component. */
    Enclosure gain(Unfolding plays, Mdp component, Function<Label, Rational> weight, boolean exactly) {
        if (component.edgeCount() == 1) {
            return Enclosure.exactly(
                    Value.of(weight.apply(plays.step(component.origin(0)).label())));
        }
        Map<Label, Label> weighed = new HashMap<>();
        return value(
                new StochasticGame(
                        plays.arena(
                                component, label -> weighed.computeIfAbsent(label, weight.andThen(Confirmed::bare))),
                        new Measure.MeanPayoff(Label.BARE_NUMBER),
                        Player.EVE),
                exactly);
    }
}
