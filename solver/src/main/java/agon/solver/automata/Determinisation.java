package agon.solver.automata;

import agon.solver.automata.internal.SafraTree;
import agon.solver.automata.internal.SymbolicAutomaton;
import agon.solver.core.Budget;
import agon.solver.core.internal.Interner;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The deterministic parity automaton of a Büchi automaton, by the construction of Safra and Piterman, built as far as
 * it is read. From n states it has at most 2n(n!)² states. They are numbered as they are met, and 0 is initial.
 *
 * <p>Steps are not remembered, so letters need no equality.
 *
 * @param <L> the letters
 */
public final class Determinisation<L> {
    /** A word is accepted if the largest priority that recurs is even. Priorities run from 1 to 2n + 1. */
    public record Step(int state, int priority) {}

    private final Nondeterministic<L> automaton;
    private final int bound;
    private final Budget budget;
    private final Interner<SafraTree> trees = new Interner<>();
    private long storedStates;

    public Determinisation(Nondeterministic<L> automaton, Budget budget) {
        this.automaton = automaton;
        this.bound = Math.min(automaton.stateCount(), 1 << 29);
        this.budget = budget;
        trees.intern(SafraTree.of(automaton.initial()));
    }

    /** The number of states met so far. */
    public int stateCount() {
        return trees.size();
    }

    /** The states that the Büchi automaton can be in, ascending. If there is none, every continuation is rejected. */
    public int[] states(int state) {
        return trees.get(state).states();
    }

    public Step step(int state, L letter) {
        SafraTree tree = trees.get(state);
        int[] sources = tree.states();
        int[] ranks = tree.ranks();
        SortedMap<Integer, Integer> best = new TreeMap<>();
        for (int i = 0; i < sources.length; i++) {
            int rank = ranks[i];
            budget.tick();
            automaton.successors(sources[i], letter, (target, accepting) -> {
                budget.tick();
                best.merge(target, SafraTree.claim(rank, accepting), Math::min);
            });
        }
        SafraTree.Step step = tree.step(best, bound);
        int known = trees.size();
        int target = trees.intern(step.tree());
        if (target == known) {
            storedStates += best.size();
            SymbolicAutomaton.requireRoom(budget, trees.size(), storedStates / 8);
        }
        return new Step(target, step.priority());
    }
}
