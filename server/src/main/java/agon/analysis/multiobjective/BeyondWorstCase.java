package agon.analysis.multiobjective;

import agon.analysis.task.GameTask;
import agon.language.lowering.Goal;
import agon.language.text.Words;
import agon.report.Board;
import agon.report.Result;
import agon.solver.check.multiobjective.OddsCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.internal.Effort;
import agon.solver.multiobjective.CombinedStrategy;
import agon.solver.multiobjective.MultiSolver;
import agon.solver.multiobjective.OddsGame;
import agon.solver.multiobjective.OddsSolution;
import agon.solver.payoff.Threshold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a beyond-worst-case question, and has it solved and checked. */
final class BeyondWorstCase {
    private BeyondWorstCase() {}

    private static List<Goal.Criterion> parts(GameTask task) {
        return Stream.concat(Stream.of(task.goal()), task.inquiry().constraint().stream())
                .map(Goal::criterion)
                .flatMap(MultiObjectiveFamily::leaves)
                .toList();
    }

    private static Optional<Goal.Mean> mean(Goal.Criterion part) {
        return Optional.of(part instanceof Goal.Demand demand ? demand.measure() : part)
                .filter(Goal.Mean.class::isInstance)
                .map(Goal.Mean.class::cast);
    }

    /** Whether an expectation stands beside a bound on every play. */
    static boolean isAsked(GameTask task) {
        List<Goal.Criterion> parts = parts(task);
        return parts.stream().anyMatch(part -> mean(part).isPresent())
                && parts.stream().anyMatch(Goal.Bound.class::isInstance);
    }

    static Result solve(GameTask task) {
        List<Goal.Criterion> parts = parts(task);
        if (parts.size() > 2
                || (task.goal().criterion() instanceof Goal.Junction junction && !junction.isConjunction())) {
            throw MultiObjectiveFamily.notSupported(
                    "beyond the worst case, one bound on every play can be joined with one expectation, by 'and' or 'where'");
        }
        int hoped = mean(parts.get(0)).isPresent() ? 0 : 1;
        Goal.Mean mean = mean(parts.get(hoped)).orElseThrow();
        Threshold worst = ((Goal.Bound) parts.get(1 - hoped)).threshold();
        Optional<Goal.Demand> demand = Optional.of(parts.get(hoped))
                .filter(Goal.Demand.class::isInstance)
                .map(Goal.Demand.class::cast);
        boolean isCost = worst.payoff().maximiser() == Player.ADAM;
        boolean wantsLess = demand.map(bound -> bound.comparison() == Threshold.Comparison.LESS
                        || bound.comparison() == Threshold.Comparison.AT_MOST)
                .orElse(task.goal().mode() == Goal.Mode.MINIMISE);
        if (!(mean.payoff() instanceof Goal.Quantity quantity)
                || !MultiObjectiveFamily.isMean(quantity.payoff())
                || !MultiObjectiveFamily.isMean(worst.payoff())
                || quantity.payoff().number() != worst.payoff().number()
                || wantsLess != isCost) {
            throw MultiObjectiveFamily.notSupported(
                    "beyond the worst case, both parts must be about the same mean payoff, and want it to go the same way");
        } else if (!worst.bound().isFinite()
                || worst.holds(worst.bound())
                || demand.filter(bound -> !bound.bound().isFinite()).isPresent()) {
            throw MultiObjectiveFamily.notSupported(
                    "beyond the worst case, the bounds must be finite, and the one on every play strict, as in 'meanpayoff > 0'");
        }
        Rational sign = isCost ? Rational.ONE.negate() : Rational.ONE;
        Arena arena = (Arena) task.arena();
        Rational[] odds = odds(arena, mean.odds(), task);
        OddsGame game = new OddsGame(
                arena,
                label -> worst.payoff().weight(label).multiply(sign),
                edge -> odds[edge],
                worst.bound().rational().multiply(sign));
        OddsSolution solution = MultiSolver.solve(game, task.budget());
        OddsCheck.verify(solution, task.budget());
        Optional<Rational> hope = demand.map(bound -> bound.bound().rational().multiply(sign));
        List<Value> suprema = solution.suprema();
        if (demand.filter(bound -> bound.comparison().symbol().endsWith("=")).isPresent()
                && suprema.contains(Value.of(hope.orElseThrow()))) {
            throw MultiObjectiveFamily.notSupported(
                    "the expectation can come arbitrarily near to this bound, and whether it can get there is not decided; make the bound strict");
        }
        Optional<CombinedStrategy> witness = task.names().initial().stream()
                .boxed()
                .findFirst()
                .flatMap(start -> hope.filter(bound -> suprema.get(start).compareTo(Value.of(bound)) > 0)
                        .flatMap(bound -> witness(solution, start, bound, task.budget())));
        return new OddsResult(
                Board.of(arena, task.names()), solution, solution.moves(task.budget()), isCost, hope, witness);
    }

    /** The answer does not rest on it, so it gets a limited effort. */
    private static Optional<CombinedStrategy> witness(OddsSolution solution, int start, Rational bound, Budget budget) {
        List<CombinedStrategy> found = new ArrayList<>();
        Effort effort = new Effort(budget);
        effort.attempt(
                Effort.THOROUGH,
                () -> MultiSolver.strategy(solution, start, bound, effort.budget())
                        .ifPresent(strategy -> {
                            OddsCheck.verify(solution.game(), start, strategy, effort.budget());
                            found.add(strategy);
                        }));
        return found.stream().findFirst();
    }

    /** In proportion to the number, where a missing one is 0; uniform at a vertex where no edge has it. */
    private static Rational[] odds(Arena arena, OptionalInt number, GameTask task) {
        Rational[] odds = new Rational[arena.edgeCount()];
        Arrays.fill(odds, Rational.ONE);
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            task.budget().tick(8);
            if (arena.owner(vertex) == Player.EVE) {
                continue;
            }
            List<Optional<Rational>> written = IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                    .mapToObj(edge -> number.isEmpty()
                            ? Optional.<Rational>empty()
                            : arena.label(edge).number(number.getAsInt()))
                    .toList();
            Rational missing = written.stream().allMatch(Optional::isEmpty) ? Rational.ONE : Rational.ZERO;
            List<Rational> shares =
                    written.stream().map(share -> share.orElse(missing)).toList();
            Rational total = shares.stream().reduce(Rational.ZERO, Rational::add);
            if (total.signum() == 0 || shares.stream().anyMatch(share -> share.signum() < 0)) {
                throw MultiObjectiveFamily.notSupported(
                        "the odds at " + Words.quote(task.names().vertex(vertex))
                                + " are no probabilities: none may be negative, and one must be positive");
            }
            for (int i = 0; i < shares.size(); i++) {
                odds[arena.firstEdge(vertex) + i] = shares.get(i).divide(total);
            }
        }
        return odds;
    }
}
