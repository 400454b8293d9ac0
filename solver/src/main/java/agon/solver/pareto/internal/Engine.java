package agon.solver.pareto.internal;

import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.Rational;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.StochasticSolver;
import agon.solver.stochastic.Valuation;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Solves the single objectives of one attempt at a query, all exactly or all with sound enclosures. */
public final class Engine {
    enum Mode {
        /** Exact for as long as that is cheap. */
        AFFORDABLE,
        FLOATING,
        EXACT
    }

    /** Ends an attempt, so that the next mode is tried. */
    static final class Unsuited extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final int SMALL = 10_000;
    /** Edges times words of the answer, summed over all games: a few seconds of exact arithmetic. */
    private static final long AFFORDABLE_WORK = 4_000_000;

    final Budget budget;
    final double precision;

    private final Mode mode;
    private final Settings settings;
    private long work;

    Engine(Mode mode, double precision, Budget budget) {
        this.mode = mode;
        this.precision = precision;
        this.budget = budget;
        settings = Settings.DEFAULT.withPrecision(Math.max(precision / 100, Double.MIN_NORMAL));
    }

    /** Strategies that repeat a cycle for its rewards rest on exact ties, so floating point is not tried for them. */
    public static <T> T attempt(Product product, Settings settings, Budget budget, Function<Engine, T> solver) {
        List<Mode> cheap = settings.exact() || !product.growing.isEmpty()
                ? List.of()
                : product.arena.vertexCount() < SMALL
                        ? List.of(Mode.AFFORDABLE, Mode.FLOATING)
                        : List.of(Mode.FLOATING);
        for (Mode mode : cheap) {
            try {
                return solver.apply(new Engine(mode, settings.precision(), budget));
            } catch (Unsuited e) {
                // The next mode takes over.
            }
        }
        return solver.apply(new Engine(Mode.EXACT, settings.precision(), budget));
    }

    boolean isExact() {
        return mode != Mode.FLOATING;
    }

    Engine exactly() {
        return mode == Mode.EXACT ? this : new Engine(Mode.EXACT, precision, budget);
    }

    /** Gives up an attempt in floating point that cannot settle a question. An exact one always can. */
    RuntimeException undecided() {
        return isExact() ? new IllegalStateException("exact arithmetic left a question open") : new Unsuited();
    }

    StochasticSolution solve(StochasticGame game) {
        if (mode == Mode.FLOATING) {
            return StochasticSolver.enclose(game, settings, budget);
        }
        StochasticSolution solution =
                StochasticSolver.solve(game, mode == Mode.EXACT ? settings.exactly() : settings, budget);
        if (mode == Mode.AFFORDABLE) {
            int bits = solution.value(0).lower().rational().denominator().bitLength();
            work += game.arena().edgeCount() * (1L + bits / Long.SIZE);
            if (work > AFFORDABLE_WORK
                    || !IntStream.range(0, solution.vertexCount())
                            .allMatch(vertex -> solution.value(vertex).isExact())) {
                throw new Unsuited();
            }
        }
        return solution;
    }

    /** A number that the value surely reaches. It leaves room for the enclosure that the checker will find. */
    Rational safely(Enclosure value) {
        Rational lower = value.lower().rational();
        if (isExact() || (value.isExact() && lower.denominator().bitLength() < Long.SIZE)) {
            return lower;
        }
        double width = value.upper().rational().subtract(lower).doubleValue();
        double low = lower.doubleValue();
        return Valuation.exactly(Math.nextDown(low - Math.max(4 * width, 1e-12 * Math.abs(low))));
    }
}
