package agon.solver.check.internal;

import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Pursuit;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import agon.solver.signals.BeliefSolution;
import agon.solver.signals.Knowledge;
import agon.solver.signals.Knowledge.Option;
import agon.solver.signals.SignalArena;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Confirms that the beliefs of a solution follow from the signals, and that each is won or lost as it says. */
public final class BeliefCheck {
    private final SignalArena arena;
    private final StochasticArena cells;
    private final Pursuit pursuit;
    private final Confidence confidence;
    private final BeliefSolution solution;
    private final List<Knowledge> beliefs;
    private final Player believer;
    private final BitSet marked;
    private final BitSet won = new BitSet();
    private final Budget budget;

    public BeliefCheck(
            SignalArena arena, Pursuit pursuit, Confidence confidence, BeliefSolution solution, Budget budget) {
        this.arena = arena;
        this.pursuit = pursuit;
        this.confidence = confidence;
        this.solution = solution;
        this.budget = budget;
        cells = arena.moves().cells();
        beliefs = solution.beliefs();
        believer = confidence == Confidence.POSITIVE ? pursuit.seeker().opponent() : pursuit.seeker();
        marked = pursuit.outcomes(cells);
        IntStream.range(0, beliefs.size())
                .filter(belief -> solution.winner(belief) == believer)
                .forEach(won::set);
    }

    public void verify(List<Integer> starts) {
        require(
                solution.believer() == believer
                        && confidence != Confidence.LIMIT_SURE
                        && (confidence == Confidence.ALMOST_SURE || !pursuit.recurring())
                        && beliefs.size() >= starts.size()
                        && IntStream.range(0, starts.size())
                                .allMatch(i -> beliefs.get(i).vertices().equals(List.of(starts.get(i)))),
                "the solution answers another question");
        Map<Integer, List<Integer>> strandedByOrder = new HashMap<>();
        for (int belief = 0; belief < beliefs.size(); belief++) {
            Knowledge state = beliefs.get(belief);
            require(
                    state.options().stream()
                            .map(Option::action)
                            .toList()
                            .equals(arena.actions(believer, state.vertices())),
                    "a belief has the wrong actions");
            int order = solution.order().get(belief);
            boolean canStay = false;
            for (Option option : state.options()) {
                boolean allowed = follows(state, option);
                require(!option.isPlayed() || (allowed && keepsWinning(option, order)), "the strategy may lose");
                canStay |= allowed
                        && (confidence == Confidence.SURE
                                ? option.next().values().stream().allMatch(won::get)
                                : stays(option, order));
            }
            if (canStay && !won.get(belief)) {
                require(confidence == Confidence.ALMOST_SURE, "a belief that is called lost has a good action");
                strandedByOrder.computeIfAbsent(order, key -> new ArrayList<>()).add(belief);
            }
        }
        if (confidence == Confidence.ALMOST_SURE) {
            require(
                    heldOff(won.stream().boxed().toList(), Option::isPlayed).isEmpty(),
                    "the strategy can be kept from the target");
            strandedByOrder.forEach((order, stranded) -> require(
                    heldOff(stranded, option -> stays(option, order)).size() == stranded.size(),
                    "a belief that is called lost leads to the target"));
        }
    }

    private boolean keepsWinning(Option option, int order) {
        return option.next().values().stream()
                .allMatch(next -> won.get(next)
                        && (confidence != Confidence.SURE || solution.order().get(next) < order));
    }

    /** Whether the action avoids the beliefs that were lost before. */
    private boolean stays(Option option, int order) {
        return option.next().values().stream()
                .allMatch(next -> won.get(next) || solution.order().get(next) >= order);
    }

    /** Confirms the beliefs after the action. Returns false instead if it risks a target that is to be avoided. */
    private boolean follows(Knowledge state, Option option) {
        Map<Integer, Set<Integer>> expected = new HashMap<>();
        for (int vertex : state.vertices()) {
            int own = arena.position(believer, vertex, option.action());
            for (int other = 0; other < arena.moves().actionCount(believer.opponent(), vertex); other++) {
                int cell = arena.moves().cell(vertex, believer, own, other);
                for (int outcome = cells.firstOutcome(cell); outcome < cells.endOutcome(cell); outcome++) {
                    budget.tick();
                    if (marked.get(outcome) && confidence == Confidence.POSITIVE) {
                        return false;
                    } else if (!marked.get(outcome) || pursuit.recurring()) {
                        expected.computeIfAbsent(arena.signal(believer, outcome), signal -> new HashSet<>())
                                .add(cells.target(outcome));
                    }
                }
            }
        }
        Map<Integer, Set<Integer>> claimed = new HashMap<>();
        option.next()
                .forEach((signal, next) ->
                        claimed.put(signal, new HashSet<>(beliefs.get(next).vertices())));
        require(claimed.equals(expected), "a belief does not follow from the one before");
        return true;
    }

    private Set<Integer> heldOff(List<Integer> from, Predicate<Option> used) {
        return new Evasion(arena, believer, marked, beliefs, used, budget).heldOff(from);
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new VerificationException(fault);
        }
    }
}
