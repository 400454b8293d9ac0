package agon.solver.concurrent.internal;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.concurrent.ConcurrentGame;
import agon.solver.concurrent.ConcurrentSolution;
import agon.solver.concurrent.ConcurrentSolution.Stage;
import agon.solver.concurrent.Pursuit;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.linear.MatrixGame;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finite horizons, by one exact matrix game per vertex and step. The numbers can double in length with every step, so
 * unless exact values are asked for, a long one is rounded: down for the maximiser, and up for the minimiser.
 */
public final class BackwardInduction {
    private static final int LONGEST_BITS = 512;
    private static final int KEPT_BITS = 96;

    private final ConcurrentArena arena;
    private final StochasticArena cells;
    private final Player maximiser;
    private final boolean exact;
    private final Budget budget;
    private final int steps;
    private final List<Rational> weights;
    private final boolean lastStepOnly;
    private final BitSet reached = new BitSet();
    private final BitSet over = new BitSet();
    private final BitSet hits = new BitSet();
    private final List<Stage> lower = new ArrayList<>();
    private final List<Stage> upper = new ArrayList<>();

    public BackwardInduction(ConcurrentGame game, boolean exact, Budget budget) {
        this.exact = exact;
        this.budget = budget;
        arena = game.arena();
        cells = arena.cells();
        maximiser = game.maximiser();
        lastStepOnly = game.measure() instanceof Measure.WeightAfter;
        if (game.measure() instanceof Measure.ReachWithin reach) {
            steps = reach.steps();
            weights = Collections.nCopies(cells.labels().size(), Rational.ZERO);
            reached.or(reach.target().vertices());
            over.or(reached);
            over.or(reach.avoided());
            hits.or(new Pursuit(maximiser, reach.target().edges(), false).outcomes(cells));
        } else if (game.measure() instanceof Measure.SumWithin sum) {
            steps = sum.steps();
            weights = Stakes.weights(cells, sum.number());
        } else {
            Measure.WeightAfter weight = (Measure.WeightAfter) game.measure();
            steps = weight.steps() + 1;
            weights = Stakes.weights(cells, weight.number());
        }
    }

    public ConcurrentSolution solve() {
        int n = arena.vertexCount();
        budget.checkSize("the game, unfolded to its horizon,", (long) n * steps, 0);
        Stage end = new Stage(
                List.of(),
                IntStream.range(0, n)
                        .mapToObj(v -> reached.get(v) ? Rational.ONE : Rational.ZERO)
                        .toList());
        lower.add(end);
        upper.add(end);
        budget.doing(() -> "solving step " + lower.size() + " of " + steps + ", from the end");
        while (lower.size() <= steps) {
            addStage();
        }
        return new ConcurrentSolution.Timed(List.copyOf(lower), List.copyOf(upper));
    }

    private void addStage() {
        Stage below = lower.get(lower.size() - 1);
        Stage above = upper.get(upper.size() - 1);
        Stage low = new Stage(new ArrayList<>(), new ArrayList<>());
        Stage high = new Stage(new ArrayList<>(), new ArrayList<>());
        BitSet apart = differences(below, above);
        BitSet changed = new BitSet();
        if (lower.size() <= 2) {
            changed.set(0, arena.vertexCount());
        } else {
            changed.or(differences(below, lower.get(lower.size() - 2)));
            changed.or(differences(above, upper.get(upper.size() - 2)));
        }
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            if (over.get(vertex)) {
                add(
                        low,
                        Fractions.pure(arena.actionCount(maximiser, vertex), 0),
                        below.bounds().get(vertex));
                add(
                        high,
                        Fractions.pure(arena.actionCount(maximiser.opponent(), vertex), 0),
                        above.bounds().get(vertex));
            } else if (!leadsTo(vertex, changed)) {
                add(low, below.mixes().get(vertex), below.bounds().get(vertex));
                add(high, above.mixes().get(vertex), above.bounds().get(vertex));
            } else {
                MatrixGame cautious = solveAt(vertex, below);
                MatrixGame hopeful = leadsTo(vertex, apart) ? solveAt(vertex, above) : cautious;
                add(low, cautious.rows(), roundedDown(cautious.value()));
                add(
                        high,
                        hopeful.columns(),
                        roundedDown(hopeful.value().negate()).negate());
            }
        }
        lower.add(new Stage(List.copyOf(low.mixes()), List.copyOf(low.bounds())));
        upper.add(new Stage(List.copyOf(high.mixes()), List.copyOf(high.bounds())));
    }

    private static void add(Stage stage, List<Rational> mix, Rational bound) {
        stage.mixes().add(mix);
        stage.bounds().add(bound);
    }

    private BitSet differences(Stage one, Stage other) {
        BitSet different = new BitSet();
        IntStream.range(0, arena.vertexCount())
                .filter(vertex ->
                        !one.bounds().get(vertex).equals(other.bounds().get(vertex)))
                .forEach(different::set);
        return different;
    }

    private boolean leadsTo(int vertex, BitSet targets) {
        budget.tick(arena.endEdge(vertex) - arena.firstEdge(vertex));
        return IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                .anyMatch(outcome -> targets.get(arena.target(outcome)));
    }

    private MatrixGame solveAt(int vertex, Stage later) {
        Rational[][] matrix =
                new Rational[arena.actionCount(maximiser, vertex)][arena.actionCount(maximiser.opponent(), vertex)];
        for (int i = 0; i < matrix.length; i++) {
            int action = i;
            Arrays.setAll(matrix[i], other -> worth(arena.cell(vertex, maximiser, action, other), later));
        }
        return MatrixGame.solve(matrix, budget);
    }

    private Rational worth(int cell, Stage later) {
        Rational sum = Rational.ZERO;
        for (int outcome = cells.firstOutcome(cell); outcome < cells.endOutcome(cell); outcome++) {
            Rational worth = hits.get(outcome) ? Rational.ONE : later.bounds().get(cells.target(outcome));
            if (!lastStepOnly || lower.size() == 1) {
                worth = worth.add(weights.get(cells.labelId(outcome)));
            }
            budget.tick(16 + worth.denominator().bitLength());
            sum = sum.add(cells.probability(outcome).multiply(worth));
        }
        return sum;
    }

    /** Keeps the leading bits, so that a tiny probability stays as precise as a large one. */
    private Rational roundedDown(Rational value) {
        int bits = value.denominator().bitLength();
        if (exact || Math.min(bits, value.numerator().bitLength()) <= LONGEST_BITS) {
            return value;
        }
        BigInteger unit = BigInteger.ONE.shiftLeft(
                KEPT_BITS + Math.max(0, bits - value.numerator().bitLength()));
        return Rational.of(value.multiply(Rational.of(unit)).floor(), unit);
    }
}
