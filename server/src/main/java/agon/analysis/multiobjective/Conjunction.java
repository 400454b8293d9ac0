package agon.analysis.multiobjective;

import agon.solver.check.counters.CounterCheck;
import agon.solver.check.counters.CreditCheck;
import agon.solver.check.multiobjective.MeanCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.Effort;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterSolution;
import agon.solver.counters.CounterSolver;
import agon.solver.counters.CounterVector;
import agon.solver.counters.CreditSolution;
import agon.solver.counters.CreditSolver;
import agon.solver.counters.ParetoSolution;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.multiobjective.MeanSolution;
import agon.solver.multiobjective.MultiGame;
import agon.solver.multiobjective.MultiGame.Limit;
import agon.solver.multiobjective.MultiSolver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Who meets a conjunction of bounds, from whichever solvers it takes. All that it holds has been checked.
 *
 * @param finitelyWon where Eve wins with finite memory, if that is known
 * @param means the game of the mean payoffs alone with unlimited memory, if it was solved; it never wins less for Eve
 * @param credits the multi-energy game, if it was solved; it never wins more for her
 */
record Conjunction(
        BitSet eveWins,
        Optional<BitSet> finitelyWon,
        Optional<Means> means,
        Optional<Credits> credits,
        String algorithm) {
    record Means(MultiGame game, MeanSolution solution) {
        static Means solve(MultiGame game, Budget budget) {
            MeanSolution solution = MultiSolver.solve(game, budget);
            MeanCheck.verify(game, solution, budget);
            return new Means(game, solution);
        }
    }

    /**
     * A solved multi-energy game.
     *
     * @param least by vertex, all least credits; only if some credit is given
     */
    record Credits(
            BitSet eveWins, CreditSolution existential, CreditStrategy eve, Optional<List<List<CounterVector>>> least) {
        static Credits solve(MultiGame game, BigInteger fineness, Budget budget) {
            CounterGame counters = game.counters(fineness);
            if (game.dimensions().stream()
                    .allMatch(dimension -> dimension.credit().isEmpty())) {
                CreditSolution solution = CreditSolver.solve(counters, budget);
                CreditCheck.verify(counters, solution, budget);
                return new Credits(solution.eveWins(), solution, solution.eve(), Optional.empty());
            }
            CounterSolution solution = CounterSolver.solve(counters, budget);
            solution.gap().ifPresent(gap -> {
                throw new NotSolvedException(NotSolvedException.Kind.SIZE_LIMIT, gap);
            });
            CounterCheck.verify(counters, solution, budget);
            ParetoSolution limits = (ParetoSolution) solution;
            BitSet won = new BitSet();
            IntStream.range(0, game.arena().vertexCount())
                    .filter(vertex -> limits.limits().get(vertex).stream().anyMatch(credit -> isAllowed(game, credit)))
                    .forEach(won::set);
            return new Credits(won, limits.existential(), limits.eve(), Optional.of(limits.limits()));
        }

        static boolean isAllowed(MultiGame game, CounterVector credit) {
            return IntStream.range(0, credit.size())
                    .allMatch(d -> game.dimensions()
                            .get(d)
                            .credit()
                            .filter(most -> credit.get(d).compareTo(most) > 0)
                            .isEmpty());
        }
    }

    static final String WEIGHTINGS = "weightings";
    private static final String ENERGY = "multi-energy";

    /** Whether Adam wins all his region by weighted sums. Otherwise he wins it in the multi-energy game. */
    boolean isSettledByMeans() {
        return means.filter(known -> known.solution().eveWins().equals(eveWins)).isPresent();
    }

    static Conjunction solve(MultiGame game, boolean finiteMemory, Budget budget) {
        if (game.dimensions().stream().anyMatch(dimension -> dimension.limit() == Limit.ENERGY)) {
            return withEnergy(game, finiteMemory, budget);
        } else if (finiteMemory) {
            return finitely(game, Means.solve(game.replacing(Limit.LIM_SUP, Limit.LIM_INF), budget), budget);
        }
        Means means = Means.solve(game, budget);
        BitSet won = means.solution().eveWins();
        // Whether finite memory would do was not asked, so it gets a limited effort.
        List<Conjunction> finite = new ArrayList<>();
        boolean hasSuprema = game.dimensions().stream().anyMatch(dimension -> dimension.limit() == Limit.LIM_SUP);
        Effort effort = new Effort(budget);
        effort.attempt(
                Effort.THOROUGH / 4,
                () -> finite.add(finitely(
                        game,
                        hasSuprema ? Means.solve(game.replacing(Limit.LIM_SUP, Limit.LIM_INF), effort.budget()) : means,
                        effort.budget())));
        Optional<Conjunction> known = finite.stream().findFirst();
        return new Conjunction(
                won,
                known.map(Conjunction::eveWins),
                Optional.of(means),
                known.flatMap(Conjunction::credits),
                WEIGHTINGS);
    }

    /** With finite memory, lim inf and lim sup agree. Where every bound is strict, phases of one fixed length will do. */
    private static Conjunction finitely(MultiGame game, Means infima, Budget budget) {
        BitSet most = infima.solution().eveWins();
        if (most.isEmpty() || game.dimensions().stream().allMatch(MultiGame.Dimension::isStrict)) {
            return new Conjunction(most, Optional.of(most), Optional.of(infima), Optional.empty(), WEIGHTINGS);
        }
        Credits credits = credits(game, most, budget);
        return new Conjunction(
                credits.eveWins(), Optional.of(credits.eveWins()), Optional.of(infima), Optional.of(credits), ENERGY);
    }

    /** Strict bounds are first raised by a lot, which keeps Eve's machine small. That settles it if she wins all she can. */
    private static Credits credits(MultiGame game, BitSet most, Budget budget) {
        BigInteger exact = game.exactFineness();
        for (BigInteger fineness = BigInteger.TWO;
                fineness.compareTo(exact) < 0 && fineness.bitLength() < 10;
                fineness = fineness.pow(2)) {
            Credits coarse = Credits.solve(game, fineness, budget);
            if (coarse.eveWins().equals(most)) {
                return coarse;
            }
        }
        return Credits.solve(game, exact, budget);
    }

    private static Conjunction withEnergy(MultiGame game, boolean finiteMemory, Budget budget) {
        if (game.dimensions().stream().allMatch(dimension -> dimension.limit() == Limit.ENERGY)) {
            Credits credits = Credits.solve(game, BigInteger.ONE, budget);
            return new Conjunction(
                    credits.eveWins(), Optional.of(credits.eveWins()), Optional.empty(), Optional.of(credits), ENERGY);
        } else if (game.dimensions().stream().anyMatch(MultiGame.Dimension::isStrict)
                && game.dimensions().stream()
                        .anyMatch(dimension -> dimension.credit().isPresent())) {
            throw MultiObjectiveFamily.notSupported(
                    "a given credit cannot be combined with a strict bound on a mean payoff; write '>=' or '<='");
        }
        // An energy that never runs out has a mean of at least 0.
        Means relaxed = Means.solve(game.replacing(Limit.ENERGY, Limit.LIM_INF), budget);
        Credits credits = credits(game, relaxed.solution().eveWins(), budget);
        if (!finiteMemory && !credits.eveWins().equals(relaxed.solution().eveWins())) {
            throw MultiObjectiveFamily.notSupported(
                    "with both energies and mean payoffs, Agon cannot tell here whether infinite memory helps Eve. Add 'using finite memory'");
        }
        return new Conjunction(
                credits.eveWins(), Optional.of(credits.eveWins()), Optional.of(relaxed), Optional.of(credits), ENERGY);
    }
}
