package agon.solver.regular;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Interner;
import agon.solver.regular.internal.Condition;
import agon.solver.regular.internal.Formulas;
import agon.solver.regular.internal.LeafAutomaton;
import agon.solver.regular.internal.Sets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Other ways to say an objective that is built from {@code inf} and {@code fin} (chapter 3). Every automaton made here
 * accepts if the largest priority that recurs is even.
 */
public final class Reductions {
    /** An automaton, and for each state the atoms that it stands for: a leaf of the tree, or a record. */
    public record ParityAutomaton(Automaton automaton, List<List<Atom>> meanings) {}

    private static final int MAX_STATES = 1_000;

    private final Condition condition;
    private final Bdd bdd;
    private final Budget budget;

    private Reductions(Objective objective, Budget budget) {
        this.condition = new Condition(objective, List.of(), budget);
        this.bdd = condition.bdd();
        this.budget = budget;
    }

    /** Empty if the objective has other terms than {@code inf} and {@code fin}. */
    public static Optional<Reductions> of(Objective objective, Budget budget) {
        return objective.terms().allMatch(Objective.Inf.class::isInstance)
                ? Optional.of(new Reductions(objective, budget))
                : Optional.empty();
    }

    /**
     * The automaton whose states are the leaves of the Zielonka tree. No deterministic parity automaton for the
     * objective has fewer states or fewer priorities.
     *
     * @throws NotSolvedException if it has over 1,000 states
     */
    public ParityAutomaton treeAutomaton() {
        LeafAutomaton leaves = new LeafAutomaton(condition);
        int height = 0;
        for (int state = 0; state < leaves.stateCount(); state++) {
            requireFew(state, "the automaton of the Zielonka tree");
            List<BitSet> branch = leaves.branch(state);
            height = Math.max(height, branch.size());
            for (BitSet node : branch) {
                leaves.step(state, node);
            }
        }
        int shift = (leaves.largestPriority() - height + 1) & ~1;
        BitSet root = condition.root();
        List<List<Automaton.Transition>> transitions = new ArrayList<>();
        List<List<Atom>> meanings = new ArrayList<>();
        for (int state = 0; state < leaves.stateCount(); state++) {
            List<BitSet> branch = leaves.branch(state);
            List<Automaton.Transition> row = new ArrayList<>();
            for (int i = branch.size() - 1; i >= 0; i--) {
                BitSet node = branch.get(i);
                ColourFormula shown = i == 0 ? ColourFormula.constant(true) : any(Sets.minus(node, branch.get(i - 1)));
                LeafAutomaton.Step step = leaves.step(state, node);
                row.add(new Automaton.Transition(
                        without(shown, Sets.minus(root, node)), step.state(), Label.ofNumber(step.priority() - shift)));
            }
            transitions.add(row);
            meanings.add(condition.atoms(branch.get(0)));
        }
        return automaton(transitions, meanings);
    }

    /**
     * The latest appearance record: a state orders the atoms, the latest first. Of the atoms of one edge, the one that
     * stands last moves to the front, and the priority says who wins the atoms up to its place.
     *
     * @throws NotSolvedException if it has over 1,000 states
     */
    public ParityAutomaton latestAppearanceRecord() {
        Interner<List<Integer>> records = new Interner<>();
        records.intern(condition.atoms().stream().boxed().toList());
        List<List<Automaton.Transition>> transitions = new ArrayList<>();
        for (int state = 0; state < records.size(); state++) {
            requireFew(records.size() - 1, "the latest appearance record");
            List<Integer> order = records.get(state);
            List<Automaton.Transition> row = new ArrayList<>();
            BitSet later = new BitSet();
            for (int place = order.size(); place >= 0; place--) {
                List<Integer> moved = new ArrayList<>(order);
                BitSet hit = new BitSet();
                if (place > 0) {
                    moved.add(0, moved.remove(place - 1));
                    hit.set(moved.get(0));
                }
                ColourFormula guard = without(place > 0 ? any(hit) : ColourFormula.constant(true), later);
                if (Formulas.toBdd(guard, bdd, condition::colourVariable) != Bdd.FALSE) {
                    boolean won = condition.winner(Sets.minus(condition.atoms(), later)) == Player.EVE;
                    int priority = won ? 2 * place : Math.max(1, 2 * place - 1);
                    row.add(new Automaton.Transition(guard, records.intern(moved), Label.ofNumber(priority)));
                }
                later.or(hit);
            }
            transitions.add(row);
        }
        return automaton(
                transitions,
                records.values().stream()
                        .map(order -> order.stream().map(condition::atom).toList())
                        .toList());
    }

    /** Pairs for {@link Objective#rabin}. They exist exactly if Eve is positional. */
    public Optional<List<Objective.Pair>> rabinPairs() {
        return pairs(Player.EVE);
    }

    /** Pairs for {@link Objective#streett}. They exist exactly if Adam is positional. */
    public Optional<List<Objective.Pair>> streettPairs() {
        return pairs(Player.ADAM);
    }

    /**
     * The objective as a parity condition, which it is exactly if both players are positional. An edge gets the largest
     * priority whose formula it satisfies; the formula of the least priority is true.
     */
    public Optional<SortedMap<Integer, ColourFormula>> priorities() {
        List<ColourFormula> levels = new ArrayList<>();
        BitSet node = condition.root();
        for (List<BitSet> children = condition.children(node); !children.isEmpty(); ) {
            if (children.size() > 1) {
                return Optional.empty();
            }
            levels.add(any(Sets.minus(node, children.get(0))));
            node = children.get(0);
            children = condition.children(node);
        }
        SortedMap<Integer, ColourFormula> priorities = new TreeMap<>();
        int least = condition.winner(node) == Player.EVE ? 0 : 1;
        priorities.put(least, ColourFormula.constant(true));
        for (int i = 0; i < levels.size(); i++) {
            priorities.put(least + levels.size() - i, levels.get(i));
        }
        return Optional.of(priorities);
    }

    /** Covers the player's sets from the largest down, which takes far fewer pairs than one per node of the tree. */
    private Optional<List<Objective.Pair>> pairs(Player player) {
        BitSet root = condition.root();
        List<Objective.Pair> pairs = new ArrayList<>();
        for (int left = condition.setsWonBy(player); left != Bdd.FALSE; ) {
            BitSet node = bdd.maximalModel(left, root);
            List<BitSet> children = condition.children(node);
            if (children.size() > 1) {
                return Optional.empty();
            }
            BitSet outside = Sets.minus(root, node);
            int covered = bdd.not(bdd.anyOf(outside));
            ColourFormula recurring = ColourFormula.constant(true);
            if (!children.isEmpty()) {
                BitSet beyondChild = Sets.minus(node, children.get(0));
                covered = bdd.and(covered, bdd.anyOf(beyondChild));
                recurring = any(beyondChild);
            }
            pairs.add(new Objective.Pair(recurring, any(outside)));
            left = bdd.and(left, bdd.not(covered));
            if (pairs.size() > MAX_STATES) {
                throw new NotSolvedException(NotSolvedException.Kind.SIZE_LIMIT, "it takes over 1,000 pairs");
            }
        }
        pairs.sort(Comparator.comparingInt(pair -> pair.r().colours().nextSetBit(0)));
        return Optional.of(pairs);
    }

    private ColourFormula any(BitSet atoms) {
        List<ColourFormula> formulas = condition.atoms(atoms).stream()
                .map(atom -> ((Atom.Colours) atom).formula())
                .toList();
        return formulas.size() == 1 ? formulas.get(0) : new ColourFormula.Or(formulas);
    }

    private ColourFormula without(ColourFormula shown, BitSet absent) {
        if (absent.isEmpty()) {
            return shown;
        }
        ColourFormula some = any(absent);
        ColourFormula none = some instanceof ColourFormula.Not not ? not.operand() : new ColourFormula.Not(some);
        return shown.equals(ColourFormula.constant(true)) ? none : new ColourFormula.And(List.of(shown, none));
    }

    private void requireFew(int lastState, String subject) {
        budget.check();
        if (lastState >= MAX_STATES) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    String.format(Locale.ROOT, "%s has over %,d states", subject, MAX_STATES));
        }
    }

    private static ParityAutomaton automaton(List<List<Automaton.Transition>> transitions, List<List<Atom>> meanings) {
        return new ParityAutomaton(
                new Automaton(transitions, 0, Objective.parity(ParityConvention.MAX_EVEN)), List.copyOf(meanings));
    }
}
