package agon.solver.stochastic.internal;

import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.Valuation;
import java.util.Arrays;
import java.util.BitSet;

/** Measures that look at a fixed number of steps, by backward induction: one sweep per step. */
public final class Horizon {
    private final StochasticArena arena;
    private final Player maximiser;
    private final Attempt attempt;
    private final int steps;
    private final Weights weights;
    private final boolean lastStepOnly;
    /** Worth 1 whenever the play is there. */
    private final BitSet ones;
    /** Those that keep the value they have at the horizon. */
    private final BitSet frozen;

    private final CountingStrategy.Recorder moves;

    private Horizon(
            StochasticArena arena,
            Player maximiser,
            int steps,
            Weights weights,
            boolean lastStepOnly,
            BitSet ones,
            BitSet avoided,
            Attempt attempt) {
        this.arena = arena;
        this.maximiser = maximiser;
        this.attempt = attempt;
        this.steps = steps;
        this.weights = weights;
        this.lastStepOnly = lastStepOnly;
        this.ones = ones;
        frozen = avoided;
        frozen.or(ones);
        moves = new CountingStrategy.Recorder(Choices.first(arena, Choices.all(arena)), steps, attempt.budget());
    }

    public static StochasticSolution reach(StochasticGame game, Measure.ReachWithin reach, Attempt attempt) {
        StochasticArena arena = Sums.stoppingAt(game.arena(), reach.target(), attempt.budget());
        BitSet ones = reach.target().vertices();
        ones.set(arena.vertexCount() - 1);
        return new Horizon(arena, game.maximiser(), reach.steps(), Weights.NONE, false, ones, reach.avoided(), attempt)
                .solve(game);
    }

    /** The expected sum of the weights of the first steps, or only the weight of the last of them. */
    public static StochasticSolution weights(
            StochasticGame game, int number, int steps, boolean lastStepOnly, Attempt attempt) {
        Weights weights = Weights.of(game.arena(), number, Rational.ONE, attempt.budget());
        return new Horizon(
                        game.arena(),
                        game.maximiser(),
                        steps,
                        weights,
                        lastStepOnly,
                        new BitSet(),
                        new BitSet(),
                        attempt)
                .solve(game);
    }

    private StochasticSolution solve(StochasticGame game) {
        attempt.budget().doing(() -> "going back over " + steps + " steps");
        Certificate certificate = attempt.isExact() ? exact() : enclosed();
        Strategy both = moves.strategy();
        return new StochasticSolution(game.arena().vertexCount(), both, both, certificate, "backward-induction");
    }

    private Weights weightsAt(int step) {
        return lastStepOnly && step < steps - 1 ? Weights.NONE : weights;
    }

    private Certificate exact() {
        Rational[] later = new Rational[arena.vertexCount()];
        Arrays.setAll(later, vertex -> ones.get(vertex) ? Rational.ONE : Rational.ZERO);
        for (int step = steps - 1; step >= 0; step--) {
            Rational[] now = later.clone();
            attempt.budget().tick(arena.edgeCount());
            for (int vertex = frozen.nextClearBit(0); vertex < now.length; vertex = frozen.nextClearBit(vertex + 1)) {
                int sign = arena.owns(maximiser, vertex) ? 1 : -1;
                int current = moves.current(vertex);
                int best = current;
                now[vertex] = worth(current, step, later);
                for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                    Rational worth = choice == current ? now[vertex] : worth(choice, step, later);
                    if (!worth.equals(now[vertex]) && sign * worth.compareTo(now[vertex]) > 0) {
                        now[vertex] = worth;
                        best = choice;
                    }
                }
                moves.set(vertex, step, best);
            }
            later = now;
        }
        Valuation values = Valuation.of(Arrays.stream(later).map(Value::of).toArray(Value[]::new));
        return Certificate.of(values, values);
    }

    private Rational worth(int choice, int step, Rational[] later) {
        Rational sum = weightsAt(step).mean(choice);
        for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
            sum = Numbers.Rationals.addProduct(sum, arena.probability(outcome), later[arena.target(outcome)], attempt);
        }
        return sum;
    }

    /** Each player goes by the bound that his or her moves have to guarantee. */
    private Certificate enclosed() {
        Rounding rounding = new Rounding(arena, Rational.ONE);
        double[] lower = new double[arena.vertexCount()];
        ones.stream().forEach(vertex -> lower[vertex] = 1);
        double[] upper = lower.clone();
        double[] later = new double[lower.length];
        for (int step = steps - 1; step >= 0; step--) {
            attempt.budget().tick(arena.edgeCount());
            sweep(step, -1, lower, later, rounding);
            sweep(step, 1, upper, later, rounding);
        }
        return Certificate.of(Valuation.of(lower), Valuation.of(upper));
    }

    private void sweep(int step, int side, double[] values, double[] later, Rounding rounding) {
        System.arraycopy(values, 0, later, 0, values.length);
        Weights counted = weightsAt(step);
        for (int vertex = frozen.nextClearBit(0); vertex < values.length; vertex = frozen.nextClearBit(vertex + 1)) {
            int sign = arena.owns(maximiser, vertex) ? 1 : -1;
            int current = moves.current(vertex);
            int best = current;
            values[vertex] = rounding.worth(current, counted, later, side);
            for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                double worth = choice == current ? values[vertex] : rounding.worth(choice, counted, later, side);
                if (sign * (worth - values[vertex]) > 0) {
                    values[vertex] = worth;
                    best = choice;
                }
            }
            if (sign != side) {
                moves.set(vertex, step, best);
            }
        }
    }
}
