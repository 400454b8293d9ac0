package agon.solver.stochastic.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Rational;
import agon.solver.stochastic.StochasticArena;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lends {@link Elimination} in floating point to families whose linear equations come from no stochastic arena. */
public final class ChainSums {
    private ChainSums() {}

    /**
     * The expected sum of the constants until the chain ends. Empty if it may never end, or if that takes too much work.
     *
     * @param chain every vertex has an edge
     * @param probabilities by edge
     * @param exits by vertex: the probability that is left for ending
     */
    public static Optional<double[]> solve(
            Graph chain, double[] probabilities, double[] exits, double[] constants, long workLimit, Budget budget) {
        Numbers.Floats numbers = new Numbers.Floats(0);
        Equations equations = new Equations(block(chain, budget), numbers);
        int n = chain.vertexCount();
        System.arraycopy(probabilities, 0, numbers.cells, equations.probability, probabilities.length);
        System.arraycopy(exits, 0, numbers.cells, equations.exit, n);
        System.arraycopy(constants, 0, numbers.cells, equations.constant, n);
        return solves(equations, workLimit, budget)
                ? Optional.of(Arrays.copyOfRange(numbers.cells, equations.value, equations.value + n))
                : Optional.empty();
    }

    /** The same with so many digits. */
    public static Optional<BigDecimal[]> solve(
            Graph chain,
            BigDecimal[] probabilities,
            BigDecimal[] exits,
            BigDecimal[] constants,
            MathContext digits,
            long workLimit,
            Budget budget) {
        Numbers.Decimals numbers = new Numbers.Decimals(digits);
        Equations equations = new Equations(block(chain, budget), numbers);
        int n = chain.vertexCount();
        System.arraycopy(probabilities, 0, numbers.cells, equations.probability, probabilities.length);
        System.arraycopy(exits, 0, numbers.cells, equations.exit, n);
        System.arraycopy(constants, 0, numbers.cells, equations.constant, n);
        return solves(equations, workLimit, budget)
                ? Optional.of(Arrays.copyOfRange(numbers.cells, equations.value, equations.value + n))
                : Optional.empty();
    }

    private static Block block(Graph chain, Budget budget) {
        StochasticArena.Builder shape = StochasticArena.builder();
        for (int vertex = 0; vertex < chain.vertexCount(); vertex++) {
            budget.tick();
            shape.chanceVertex().choice();
            int share = shape.probabilityId(Rational.of(1, chain.endEdge(vertex) - chain.firstEdge(vertex)));
            for (int edge = chain.firstEdge(vertex); edge < chain.endEdge(vertex); edge++) {
                shape.outcome(chain.target(edge), share, 0);
            }
        }
        StochasticArena arena = shape.build();
        int[] all = IntStream.range(0, chain.vertexCount()).toArray();
        return new Block(arena, all, all, Choices.all(arena));
    }

    private static boolean solves(Equations equations, long workLimit, Budget budget) {
        int[] onlyChoices = IntStream.range(0, equations.block.nodes).toArray();
        try {
            return new Elimination(equations, workLimit, budget)
                    .evaluate(onlyChoices, -1, equations.constant, equations.value);
        } catch (GaveUp tooDense) {
            return false;
        }
    }
}
