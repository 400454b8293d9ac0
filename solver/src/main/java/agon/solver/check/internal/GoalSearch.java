package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.regular.ParityConvention;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Looks for pieces, strongly connected parts or end components, that meet the opponent's goal when the play goes round
 * all of them. If a piece does not, some conjunct of the goal is false on it. That conjunct either names edges to delete,
 * or is a disjunction to branch on, or cannot be mended. This takes polynomial time for parity, Rabin and Streett goals.
 */
final class GoalSearch<P> {
    private record Task<P>(P piece, Goal goal) {}

    private final Histories histories;
    private final Function<P, int[]> stepsOf;
    private final BiFunction<P, IntPredicate, List<P>> keeping;
    private final Budget budget;
    private final Deque<Task<P>> tasks = new ArrayDeque<>();

    /** Takes the steps that a piece's edges take, and the pieces that remain of one when only some steps are kept. */
    GoalSearch(
            Histories histories,
            Function<P, int[]> stepsOf,
            BiFunction<P, IntPredicate, List<P>> keeping,
            Budget budget) {
        this.histories = histories;
        this.stepsOf = stepsOf;
        this.keeping = keeping;
        this.budget = budget;
    }

    void add(P piece, Goal goal) {
        tasks.push(new Task<>(piece, staying(goal)));
    }

    /** Another piece that meets its goal. Every piece that does lies within one of those returned. */
    Optional<P> next() {
        while (!tasks.isEmpty()) {
            Task<P> task = tasks.pop();
            if (examine(task.piece(), task.goal())) {
                return Optional.of(task.piece());
            }
        }
        return Optional.empty();
    }

    /** On a cycle the goal does not change, so the targets that it still mentions are not seen there. */
    static Goal staying(Goal goal) {
        return goal.replaceLeaves(leaf -> leaf instanceof Goal.Sees sees ? Goal.constant(!sees.wanted()) : leaf);
    }

    /** Whether going round the whole piece meets the goal. If not, queues the smaller tasks that still might. */
    private boolean examine(P piece, Goal original) {
        int[] taken = stepsOf.apply(piece);
        budget.tick(taken.length);
        BitSet steps = new BitSet();
        Arrays.stream(taken).forEach(steps::set);
        Goal goal = original.replaceLeaves(leaf ->
                leaf instanceof Goal.Recurs recurs && shown(recurs, steps).isEmpty()
                        ? Goal.constant(!recurs.wanted())
                        : leaf);
        List<Goal> conjuncts = goal.conjuncts();
        BitSet deleted = new BitSet();
        int branching = -1;
        for (int i = 0; i < conjuncts.size(); i++) {
            budget.tick(steps.length());
            Goal conjunct = conjuncts.get(i);
            if (conjunct instanceof Goal.Recurs recurs && !recurs.wanted()) {
                deleted.or(shown(recurs, steps));
            } else if (conjunct instanceof Goal.WinsParity parity) {
                deleted.or(spoiling(parity, steps));
            } else if (branching < 0 && !holds(conjunct, steps)) {
                branching = i;
            }
        }
        if (!deleted.isEmpty()) {
            keeping.apply(piece, step -> !deleted.get(step)).forEach(part -> tasks.push(new Task<>(part, goal)));
        } else if (branching >= 0) {
            for (Goal choice : ((Goal.Any) conjuncts.get(branching)).parts()) {
                List<Goal> chosen = new ArrayList<>(conjuncts);
                chosen.set(branching, choice);
                tasks.push(new Task<>(piece, Goal.join(true, chosen)));
            }
        }
        return deleted.isEmpty() && branching < 0;
    }

    /** Whether a goal holds on the whole piece, all of whose {@code Recurs} leaves are shown there. */
    private boolean holds(Goal goal, BitSet steps) {
        return goal.replaceLeaves(leaf -> Goal.constant(
                        leaf instanceof Goal.WinsParity parity
                                ? spoiling(parity, steps).isEmpty()
                                : ((Goal.Recurs) leaf).wanted()))
                .isTrue();
    }

    private BitSet shown(Goal.Recurs leaf, BitSet steps) {
        return filter(steps, step -> leaf.formula().holds(histories.label(step, leaf.source())));
    }

    /** The steps whose priority outranks every priority of the wanted parity. */
    private BitSet spoiling(Goal.WinsParity leaf, BitSet steps) {
        ParityConvention convention = leaf.parity().convention();
        List<Rational> priorities = steps.stream()
                .boxed()
                .flatMap(step -> priority(leaf, step).stream())
                .toList();
        if (priorities.isEmpty()) {
            throw new VerificationException("a cycle has no priority");
        }
        Optional<Rational> best = priorities.stream()
                .filter(p -> convention.favoursEve(p) == leaf.wanted())
                .max(convention.significance());
        return filter(
                steps,
                step -> priority(leaf, step)
                        .filter(p -> best.isEmpty() || convention.significance().compare(p, best.get()) > 0)
                        .isPresent());
    }

    private Optional<Rational> priority(Goal.WinsParity leaf, int step) {
        return histories.label(step, leaf.source()).number(leaf.parity().number());
    }

    private static BitSet filter(BitSet steps, IntPredicate test) {
        BitSet passed = new BitSet();
        steps.stream().filter(test).forEach(passed::set);
        return passed;
    }
}
