package agon.solver.pareto.internal;

import agon.solver.core.Enclosure;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.Valuation;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The best mean payoff in an arena that is one end component.
 *
 * @param bound what no strategy exceeds
 * @param cycle a recurrent class that attains it, or nearly so, with one choice for each of its nodes
 */
record Gains(StochasticArena arena, Rational bound, Piece cycle, Valuation bias) {
    static Gains best(StochasticArena component, Function<Label, Rational> weight, Engine engine) {
        List<Label> palette = component.labels().stream()
                .map(label -> Label.EMPTY.withNumber(Label.BARE_NUMBER, weight.apply(label)))
                .toList();
        StochasticArena arena = component.withLabels(
                palette,
                IntStream.range(0, component.edgeCount())
                        .map(component::labelId)
                        .toArray());
        StochasticSolution solution = solve(arena, Label.BARE_NUMBER, engine);
        BitSet moves = new BitSet();
        IntStream.range(0, arena.vertexCount())
                .forEach(vertex -> moves.set(solution.eve().move(vertex, 0)));
        return new Gains(
                arena,
                solution.value(0).upper().rational(),
                Piece.maximal(component, moves, engine.budget).get(0),
                Objects.requireNonNull(solution.certificate().upperBias()));
    }

    /** The mean payoff of a recurrent class. */
    static Enclosure of(Piece cycle, int number, Engine engine) {
        return solve(cycle.arena(cycle.whole()::label, engine.budget), number, engine)
                .value(0);
    }

    private static StochasticSolution solve(StochasticArena arena, int number, Engine engine) {
        return engine.solve(new StochasticGame(arena, new Measure.MeanPayoff(number), Player.EVE));
    }

    static Rational number(Label label, int index) {
        return label.number(index).orElse(Rational.ZERO);
    }

    /** Whether a strategy of the best gain may make the choice for a positive share of the time. For exact gains. */
    boolean isTight(int choice) {
        Rational worth = Rational.ZERO;
        for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
            Rational after = number(arena.label(outcome), Label.BARE_NUMBER)
                    .add(bias.get(arena.target(outcome)).rational());
            worth = worth.add(arena.probability(outcome).multiply(after));
        }
        return worth.equals(bound.add(bias.get(arena.vertexOf(choice)).rational()));
    }
}
