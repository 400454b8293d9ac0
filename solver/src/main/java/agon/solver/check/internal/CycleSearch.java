package agon.solver.check.internal;

import agon.solver.check.LosingPlay;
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
import java.util.function.IntPredicate;

/**
 * Looks for a play that meets the opponent's goal. If going round all of a strongly connected piece does not, some
 * conjunct of the goal is false on it. That conjunct either names edges to delete, or is a disjunction to branch on, or
 * cannot be mended. This takes polynomial time for parity, Rabin and Streett goals.
 */
public final class CycleSearch {
    private record Task(Piece piece, Goal goal) {}

    private final Plays plays;
    private final Budget budget;
    private final Deque<Task> tasks = new ArrayDeque<>();

    public CycleSearch(Plays plays, Budget budget) {
        this.plays = plays;
        this.budget = budget;
    }

    public Optional<LosingPlay> losingPlay() {
        boolean cyclesMatter = false;
        Goal previous = Goal.constant(false);
        for (int node = 0; node < plays.vertexCount(); node++) {
            Goal goal = plays.goal(node);
            if (goal.isTrue()) {
                return Optional.of(Lassos.endingAt(plays, node));
            }
            cyclesMatter =
                    cyclesMatter || (!goal.equals(previous) && !staying(goal).isFalse());
            previous = goal;
        }
        if (cyclesMatter) {
            for (Piece piece : Piece.of(plays, node -> !plays.goal(node).isFalse(), budget)) {
                tasks.push(new Task(piece, staying(plays.goal(piece.node()))));
            }
        }
        while (!tasks.isEmpty()) {
            Task task = tasks.pop();
            if (examine(task.piece(), task.goal())) {
                return Optional.of(Lassos.around(plays, task.piece()));
            }
        }
        return Optional.empty();
    }

    /** On a cycle the goal does not change, so the targets that it still mentions are not seen there. */
    private static Goal staying(Goal goal) {
        return goal.replaceLeaves(leaf -> leaf instanceof Goal.Sees sees ? Goal.constant(!sees.wanted()) : leaf);
    }

    /** Whether going round the whole piece meets the goal. If not, queues the smaller tasks that still might. */
    private boolean examine(Piece piece, Goal original) {
        budget.tick(piece.steps().length);
        BitSet steps = new BitSet();
        Arrays.stream(piece.steps()).forEach(steps::set);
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
            piece.keeping(step -> !deleted.get(step), plays, budget).forEach(part -> tasks.push(new Task(part, goal)));
        } else if (branching >= 0) {
            for (Goal choice : ((Goal.Any) conjuncts.get(branching)).parts()) {
                List<Goal> chosen = new ArrayList<>(conjuncts);
                chosen.set(branching, choice);
                tasks.push(new Task(piece, Goal.join(true, chosen)));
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
        return filter(steps, step -> leaf.formula().holds(plays.histories().label(step, leaf.source())));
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
        return plays.histories().label(step, leaf.source()).number(leaf.parity().number());
    }

    private static BitSet filter(BitSet steps, IntPredicate test) {
        BitSet passed = new BitSet();
        steps.stream().filter(test).forEach(passed::set);
        return passed;
    }
}
