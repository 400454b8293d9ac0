package agon.analysis.multiobjective;

import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.language.lowering.Goal;
import agon.language.text.Words;
import agon.report.Board;
import agon.report.Result;
import agon.solver.core.Arena;
import agon.solver.core.NotSolvedException;
import agon.solver.multiobjective.MultiGame;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import java.util.List;
import java.util.stream.Stream;

/** Conjunctions of bounds on energies and mean payoffs, and beyond-worst-case mean payoff, on arenas without chance. */
public final class MultiObjectiveFamily implements Family {
    @Override
    public boolean solves(GameTask task) {
        if (!(task.arena() instanceof Arena) || task.inquiry().request().isPresent()) {
            return false;
        }
        Goal.Criterion criterion = task.goal().criterion();
        return BeyondWorstCase.isAsked(task)
                || (task.inquiry().constraint().isEmpty()
                        && !criterion.demandsAnything()
                        && (task.inquiry().finiteMemory()
                                ? !task.goal().isPayoff()
                                : criterion instanceof Goal.Junction
                                        && leaves(criterion).allMatch(Goal.Bound.class::isInstance)));
    }

    static Stream<Goal.Criterion> leaves(Goal.Criterion criterion) {
        return criterion instanceof Goal.Junction junction
                ? junction.parts().stream().flatMap(MultiObjectiveFamily::leaves)
                : Stream.of(criterion);
    }

    @Override
    public List<String> algorithms() {
        return List.of();
    }

    @Override
    public NotSolvedException wrongAlgorithm(String name) {
        return notSupported("the algorithm " + Words.quote(name)
                + " is not for a game with several bounds, which has no choice of algorithm");
    }

    @Override
    public Result solve(GameTask task) {
        if (BeyondWorstCase.isAsked(task)) {
            return BeyondWorstCase.solve(task);
        }
        Goal.Criterion criterion = task.goal().criterion();
        if (!leaves(criterion).allMatch(Goal.Bound.class::isInstance)) {
            throw notSupported(
                    "'using finite memory' is for bounds on mean payoffs and energies. An ω-regular objective never needs more, so leave it out");
        }
        List<Threshold> bounds =
                leaves(criterion).map(leaf -> ((Goal.Bound) leaf).threshold()).toList();
        Arena arena = (Arena) task.arena();
        if (criterion instanceof Goal.Junction junction
                && !(junction.isConjunction() && junction.parts().size() == bounds.size())) {
            throw ofDisjunction(junction, bounds);
        } else if (!bounds.stream().allMatch(MultiGame::takes)) {
            throw ofOtherPayoffs(bounds, arena);
        }
        MultiGame game = MultiGame.of(arena, bounds);
        return new ConjunctionResult(
                Board.of(arena, task.names()),
                game,
                Conjunction.solve(game, task.inquiry().finiteMemory(), task.budget()));
    }

    private static NotSolvedException ofDisjunction(Goal.Junction junction, List<Threshold> bounds) {
        if (junction.parts().size() == bounds.size()) {
            return notSupported(
                    "bounds on payoffs can be joined by 'and', not by 'or'. For a disjunction, exchange the players and ask for the opposite bounds");
        }
        return bounds.stream().allMatch(bound -> isMean(bound.payoff()))
                ? new NotSolvedException(
                        NotSolvedException.Kind.UNDECIDABLE,
                        "Boolean combinations of bounds on mean payoffs are undecidable in general, since they can simulate a machine with two counters; conjunctions can be solved")
                : notSupported("bounds on payoffs can be joined by 'and', not by 'or'");
    }

    static boolean isMean(Payoff payoff) {
        return payoff.kind() == Payoff.Kind.MEAN_PAYOFF || payoff.kind() == Payoff.Kind.MEAN_PAYOFF_SUP;
    }

    private static NotSolvedException ofOtherPayoffs(List<Threshold> bounds, Arena arena) {
        List<Payoff> payoffs = bounds.stream().map(Threshold::payoff).toList();
        if (payoffs.size() > 1 && payoffs.stream().allMatch(payoff -> payoff.kind() == Payoff.Kind.TOTAL_PAYOFF)) {
            return byDimension("total payoffs", payoffs.size(), 5);
        } else if (payoffs.size() > 1
                && payoffs.stream().allMatch(payoff -> payoff.kind() == Payoff.Kind.SHORTEST_PATH)) {
            return payoffs.stream()
                            .anyMatch(payoff -> arena.labels().stream()
                                    .anyMatch(label -> payoff.weight(label).signum() < 0))
                    ? byDimension("shortest paths with negative weights", payoffs.size(), 4)
                    : notSupported(
                            "several bounds on shortest paths are solved only where Adam has no choice, with probability(...). For a game, count the costs in a 'counter arena'");
        }
        Threshold odd = bounds.stream()
                .filter(bound -> !MultiGame.takes(bound))
                .findFirst()
                .orElseThrow();
        return notSupported(
                isMean(odd.payoff())
                        ? "here a bound on a mean payoff must be finite"
                        : odd.payoff().kind() == Payoff.Kind.ENERGY
                                ? "here an energy takes a finite upper bound, or '< infinity'"
                                : "here only 'energy', 'meanpayoff' and 'meanpayoffsup' can be bounded, and not "
                                        + Words.quote(odd.payoff().kind().keyword()));
    }

    private static NotSolvedException byDimension(String subject, int dimensions, int undecidableFrom) {
        return dimensions >= undecidableFrom
                ? new NotSolvedException(
                        NotSolvedException.Kind.UNDECIDABLE,
                        "games with " + undecidableFrom + " or more " + subject
                                + " are undecidable, since they can simulate a machine with two counters")
                : new NotSolvedException(
                        NotSolvedException.Kind.OPEN_PROBLEM,
                        "it is open whether games with " + dimensions + " " + subject + " are decidable; with "
                                + undecidableFrom + " they are not");
    }

    static NotSolvedException notSupported(String reason) {
        return new NotSolvedException(NotSolvedException.Kind.NOT_SUPPORTED, reason);
    }
}
