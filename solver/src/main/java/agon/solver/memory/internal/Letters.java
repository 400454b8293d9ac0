package agon.solver.memory.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.internal.Bdd;
import agon.solver.regular.Atom;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.Condition;
import agon.solver.regular.internal.Formulas;
import agon.solver.regular.internal.Sets;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an edge can carry, without listing it. A <em>guard</em> is a decision diagram over the variables of colours and
 * priorities, and a <em>letter</em> is the set of variables that are true on one edge. Every letter has one priority
 * for each number that the objective reads, since an edge without one acts like the least decisive.
 */
final class Letters {
    private final Condition condition;
    private final Bdd bdd;
    private final Budget budget;
    private final Map<Integer, Integer> colourOfVariable = new LinkedHashMap<>();
    private final BitSet colourVariables = new BitSet();
    /** The guard of each atom that tests the arena's edge. */
    private final Map<Integer, Integer> tests = new HashMap<>();

    private final BitSet recurring = new BitSet();
    private final BitSet targets = new BitSet();
    private final Map<Integer, BitSet> prioritiesOfNumber = new LinkedHashMap<>();
    private final Map<Integer, BitSet> quietest = new HashMap<>();
    private final int all;

    /** The letters in which some colours are fixed: each is on every edge (true) or on none. */
    Letters(Objective objective, Collection<Label> labels, Map<Integer, Boolean> fixed, Budget budget) {
        this.condition = new Condition(objective, labels, budget);
        this.bdd = condition.bdd();
        this.budget = budget;
        colours(objective).forEach(colour -> colourOfVariable.put(condition.colourVariable(colour), colour));
        colourOfVariable.keySet().forEach(colourVariables::set);
        condition.atoms().stream()
                .filter(v -> condition.atom(v).source() == null)
                .forEach(this::addTest);
        int allowed = Bdd.TRUE;
        for (BitSet priorities : prioritiesOfNumber.values()) {
            allowed = bdd.and(allowed, exactlyOne(priorities));
        }
        for (Map.Entry<Integer, Boolean> entry : fixed.entrySet()) {
            int present = bdd.variable(condition.colourVariable(entry.getKey()));
            allowed = bdd.and(allowed, entry.getValue() ? present : bdd.not(present));
        }
        all = allowed;
    }

    /** The colours of the arena that the objective reads, in the order in which it mentions them. */
    static List<Integer> colours(Objective objective) {
        return objective
                .terms()
                .distinct()
                .flatMap(Letters::formulas)
                .flatMap(formula -> formula.colours().stream().boxed())
                .distinct()
                .toList();
    }

    private static Stream<ColourFormula> formulas(Objective term) {
        if (term instanceof Objective.Reach reach) {
            return Stream.of(reach.target());
        } else if (term instanceof Objective.Inf inf) {
            return Stream.of(inf.recurring());
        } else if (term instanceof Objective.Accepts accepts) {
            return IntStream.range(0, accepts.automaton().stateCount())
                    .mapToObj(accepts.automaton()::transitions)
                    .flatMap(List::stream)
                    .map(Automaton.Transition::guard);
        }
        return Stream.empty();
    }

    private void addTest(int variable) {
        Atom atom = condition.atom(variable);
        if (atom instanceof Atom.Priority priority) {
            prioritiesOfNumber
                    .computeIfAbsent(priority.number(), number -> new BitSet())
                    .set(variable);
            tests.put(variable, bdd.variable(variable));
        } else {
            tests.put(
                    variable, guard(atom instanceof Atom.Seen seen ? seen.formula() : ((Atom.Colours) atom).formula()));
        }
        (atom instanceof Atom.Seen ? targets : recurring).set(variable);
    }

    private int exactlyOne(BitSet variables) {
        int none = Bdd.TRUE;
        int one = Bdd.FALSE;
        for (int v = variables.length() - 1; v >= 0; v = variables.previousSetBit(v - 1)) {
            one = bdd.ite(bdd.variable(v), none, one);
            none = bdd.ite(bdd.variable(v), Bdd.FALSE, none);
        }
        return one;
    }

    Condition condition() {
        return condition;
    }

    Bdd bdd() {
        return bdd;
    }

    Budget budget() {
        return budget;
    }

    /** The guard that every letter satisfies. */
    int all() {
        return all;
    }

    BitSet colourVariables() {
        return colourVariables;
    }

    /** The atoms that stand for {@code reach} targets. */
    BitSet targets() {
        return targets;
    }

    /** The atoms that test the arena's edge and matter by recurring. */
    BitSet recurring() {
        return recurring;
    }

    Collection<BitSet> prioritiesByNumber() {
        return prioritiesOfNumber.values();
    }

    int guard(ColourFormula formula) {
        return Formulas.toBdd(formula, bdd, condition::colourVariable);
    }

    int showing(int atom) {
        return tests.getOrDefault(atom, Bdd.FALSE);
    }

    int showingNone(BitSet atoms) {
        int none = Bdd.TRUE;
        for (int v = atoms.length() - 1; v >= 0; v = atoms.previousSetBit(v - 1)) {
            none = bdd.ite(showing(v), Bdd.FALSE, none);
        }
        return none;
    }

    /** The letters that show no recurring atom outside the set. */
    int within(BitSet atoms) {
        return showingNone(Sets.minus(recurring, atoms));
    }

    BitSet atomsOf(BitSet letter) {
        BitSet atoms = new BitSet();
        recurring.stream().filter(v -> bdd.holds(showing(v), letter)).forEach(atoms::set);
        budget.tick(recurring.cardinality());
        return atoms;
    }

    /** A letter of the guard that shows as few atoms as possible, and has few colours. */
    BitSet quietest(int guard) {
        BitSet known = quietest.get(guard);
        if (known == null) {
            int left = guard;
            for (int atom : Sets.union(recurring, targets).stream().toArray()) {
                // The smallest model has the least decisive priority anyway.
                int without =
                        condition.atom(atom) instanceof Atom.Priority ? left : bdd.ite(showing(atom), Bdd.FALSE, left);
                left = without == Bdd.FALSE ? left : without;
            }
            known = bdd.minimalModel(left);
            quietest.put(guard, known);
        }
        return known;
    }

    /** A letter of the guard with as many colours as possible. */
    BitSet loudest(int guard) {
        return bdd.maximalModel(guard, Sets.union(colourVariables, bdd.support(all)));
    }

    Label label(BitSet letter) {
        Label label = Label.ofColours(Sets.intersection(letter, colourVariables).stream()
                .map(variable -> colourOfVariable.getOrDefault(variable, 0))
                .toArray());
        for (int variable : Sets.minus(letter, colourVariables).stream().toArray()) {
            Atom.Priority priority = (Atom.Priority) condition.atom(variable);
            label = label.withNumber(priority.number(), priority.priority());
        }
        return label;
    }
}
