package agon.solver.pareto.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.pareto.Proof;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The solver's answers to the checker. After an exact attempt they are all exact. */
record Answers(double precision, boolean exact) implements Proof.Prover {
    private Engine engine(boolean exactly, Budget budget) {
        return new Engine(exact || exactly ? Engine.Mode.EXACT : Engine.Mode.FLOATING, precision, budget);
    }

    @Override
    public StochasticSolution solve(StochasticGame game, boolean exactly, Budget budget) {
        return engine(exactly, budget).solve(game);
    }

    @Override
    public IntFunction<Rational> potential(StochasticArena arena, boolean exactly, Budget budget) {
        Stopping stopping = new Stopping(arena, engine(exactly, budget));
        // With a cycle that gains there is no bound, and the checker will see that this is none.
        return stopping.gainingCycle().isPresent()
                ? vertex -> Rational.ZERO
                : stopping.solve().bound();
    }

    @Override
    public List<List<Rational>> weigh(StochasticArena component, List<Proof.Average> averages, Budget budget) {
        List<Literal.Mean> means = IntStream.range(0, averages.size())
                .mapToObj(i -> new Literal.Mean(i, false, averages.get(i).peak()))
                .toList();
        Averages program = Averages.of(new Cycles(component, engine(false, budget)), means, averages);
        Averages.Optimum feasible = program.feasible();
        return (program.meets(feasible) ? program.best() : feasible).weights();
    }
}
