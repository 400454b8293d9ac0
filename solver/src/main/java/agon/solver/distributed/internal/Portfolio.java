package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.Effort;
import agon.solver.distributed.DistributedAlgorithm;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.DistributedSolution;
import agon.solver.distributed.DistributedSolution.Realisable;
import agon.solver.distributed.InformationPreorder;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.WinningCondition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lets exact and bounded synthesis take turns, each turn with more effort, since either can be out of reach where the other
 * is quick. Effort is counted in polls of the budget, so the answer does not depend on the machine. The search for machines
 * gives up in the end; exact synthesis goes on until a limit is reached.
 */
public final class Portfolio {
    private static final int FIRST_TURN = 200;
    private static final int GROWTH = 4;
    private static final int MOST_WASTED = 8_000;
    /** A poll of exact synthesis takes less time than one of the SAT solver. */
    private static final int EXACT_SHARE = 4;

    private static final int LARGEST_BOUND = 32;
    private static final int MOST_CONJUNCTS = 8;

    private final DistributedGame game;
    private final DistributedAlgorithm algorithm;
    private final Effort effort;
    private final boolean total;
    private final ExactSynthesis exact;
    private final Searches searches;
    /** Those that are not yet known to be won alone. */
    private final List<WinningCondition> openConjuncts;

    private @Nullable DistributedSolution solution;
    private boolean exactGoesOn;
    private boolean relaxationWon;
    private Optional<NotSolvedException> exactLimit = Optional.empty();

    public static DistributedSolution solve(DistributedGame game, DistributedAlgorithm algorithm, Budget budget) {
        List<Integer> bounds = Collections.nCopies(game.architecture().processCount(), LARGEST_BOUND);
        return new Portfolio(game, algorithm, bounds, budget).solve();
    }

    public static Optional<List<MooreMachine>> within(
            DistributedGame game, List<Integer> bounds, DistributedAlgorithm algorithm, Budget budget) {
        return new Portfolio(game, algorithm, bounds, budget).within(bounds);
    }

    private Portfolio(DistributedGame game, DistributedAlgorithm algorithm, List<Integer> bounds, Budget budget) {
        this.game = game;
        this.algorithm = algorithm;
        effort = new Effort(budget);
        InformationPreorder preorder = InformationPreorder.of(game.architecture(), budget);
        total = preorder.incomparablePair().isEmpty();
        DistributedGame decidable = total ? game : game.relaxation();
        exact = new ExactSynthesis(
                decidable,
                total ? preorder : InformationPreorder.of(decidable.architecture(), budget),
                effort.budget());
        exactGoesOn = algorithm != DistributedAlgorithm.BOUNDED;
        searches = new Searches(game, bounds, effort);
        openConjuncts = new ArrayList<>(total ? Conditions.consequences(game.condition(), MOST_CONJUNCTS) : List.of());
    }

    /** This search never gives up. Exact synthesis helps it where the game is lost, or its machines happen to fit. */
    private Optional<List<MooreMachine>> within(List<Integer> bounds) {
        searches.alsoRefute(bounds);
        for (long polls = FIRST_TURN; !searches.areOver(); polls = Math.min(polls * GROWTH, Integer.MAX_VALUE)) {
            searches.takeTurn((int) polls);
            if (exactGoesOn && searches.found().isEmpty() && !searches.areRefuted()) {
                takeExactTurn((int) polls);
            }
            if (solution instanceof DistributedSolution.Unrealisable) {
                return Optional.empty();
            }
            if (solution instanceof Realisable won
                    && searches.found().isEmpty()
                    && IntStream.range(0, bounds.size())
                            .allMatch(process -> won.machines().get(process).stateCount() <= bounds.get(process))) {
                return Optional.of(shrunk(won));
            }
        }
        if (searches.found().isEmpty() && !searches.areRefuted()) {
            throw searches.limit().orElseThrow();
        }
        return searches.found().map(machines -> shrunk(new Realisable(machines, DistributedAlgorithm.BOUNDED)));
    }

    private DistributedSolution solve() {
        boolean searching = algorithm != DistributedAlgorithm.EXACT;
        for (int polls = FIRST_TURN;
                searching && solution == null && !searches.areOver() && searches.wasted() < MOST_WASTED;
                polls *= GROWTH) {
            if (exactGoesOn) {
                takeExactTurn(polls == FIRST_TURN ? polls / 2 : total ? EXACT_SHARE * polls : polls);
            }
            if (solution == null) {
                searches.takeTurn(polls);
                searches.found()
                        .ifPresent(machines -> solution = new Realisable(machines, DistributedAlgorithm.BOUNDED));
            }
        }
        if (solution == null && exactGoesOn) {
            decide();
        }
        if (solution == null) {
            throw notSolved();
        }
        return searching && solution instanceof Realisable won
                ? new Realisable(shrunk(won), won.algorithm())
                : solution;
    }

    private void takeExactTurn(int polls) {
        effort.attempt(polls, this::decide);
        int share = polls / Math.max(2, openConjuncts.size());
        for (WinningCondition conjunct : List.copyOf(openConjuncts)) {
            // Before splitting has begun, the environment may have a strategy, which is the better answer.
            if (solution == null && exact.isSplitting()) {
                effort.attempt(share, () -> refuteBy(conjunct));
            }
        }
    }

    /** A game is lost if one conjunct alone is, and its automata can be exponentially smaller. */
    private void refuteBy(WinningCondition conjunct) {
        Budget budget = effort.budget();
        DistributedGame part =
                new Abstraction(new DistributedGame(game.architecture(), game.propositions(), conjunct), budget).game();
        if (new ExactSynthesis(part, InformationPreorder.of(part.architecture(), budget), budget).solve()
                instanceof DistributedSolution.Unrealisable lost) {
            solution = new DistributedSolution.Unrealisable(lost.splitOff(), Optional.empty());
        }
        openConjuncts.remove(conjunct);
    }

    private void decide() {
        exactLimit = Limits.reachedBy(() -> {
            DistributedSolution found = exact.solve();
            if (total || found instanceof DistributedSolution.Unrealisable) {
                solution = found;
            } else {
                relaxationWon = true;
            }
        });
        exactGoesOn = false;
    }

    private List<MooreMachine> shrunk(Realisable won) {
        Shrinking shrinking = new Shrinking(game, won.machines(), searches, effort);
        return (won.algorithm() == DistributedAlgorithm.EXACT ? shrinking.coarsely() : shrinking).finely();
    }

    private NotSolvedException notSolved() {
        List<String> facts = new ArrayList<>();
        if (!total) {
            facts.add("with incomparably informed processes the problem is undecidable");
        }
        if (relaxationWon) {
            facts.add("one process with all their information would win");
        }
        exactLimit.ifPresent(limit -> facts.add((total ? "" : "in the global relaxation, ") + limit.reason()));
        int refuted = searches.refuted();
        if (refuted > 0) {
            facts.add("no machines with at most " + refuted + (refuted == 1 ? " state" : " states") + " each win");
        }
        if (algorithm != DistributedAlgorithm.EXACT && !searches.areRefuted()) {
            String stop = searches.limit()
                    .map(NotSolvedException::reason)
                    .orElse("the search for " + (refuted > 0 ? "larger ones" : "machines")
                            + " reached its limit of effort");
            if (facts.stream().noneMatch(fact -> fact.endsWith(stop))) {
                facts.add(stop);
            }
        }
        return new NotSolvedException(
                total ? NotSolvedException.Kind.SIZE_LIMIT : NotSolvedException.Kind.UNDECIDABLE,
                String.join("; ", facts));
    }
}
