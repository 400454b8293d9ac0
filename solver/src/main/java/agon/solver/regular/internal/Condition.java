package agon.solver.regular.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.Bdd;
import agon.solver.regular.Atom;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An objective as a Muller condition: a Boolean function of the set of its atoms that recur. A set of atoms is a set of
 * variables of the decision diagram. Sets that are handed in or out are never changed afterwards.
 *
 * <p>Atoms need not be independent: {@code a and b} cannot recur without {@code a}. Only the sets that some play can
 * bring about are <em>realisable</em>, and only these are nodes of the Zielonka tree.
 */
public final class Condition {
    /** A colour, or a number, of the arena's labels or of one automaton's. */
    private record Channel(@Nullable Automaton source, int index) {}

    private final Bdd bdd;
    private final Collection<Label> edgeLabels;
    private final Map<Atom, Integer> variableOfAtom;
    private final Map<Integer, Atom> atomOfVariable;
    private final Map<Channel, Integer> variableOfColour;
    private final Map<Channel, BitSet> prioritiesOfNumber;
    private final BitSet atoms;
    private final int formula;
    private final int eveSets;
    private final int adamSets;

    /** The priorities of a parity objective are those that occur in the given labels. */
    public Condition(Objective objective, Collection<Label> edgeLabels, Budget budget) {
        this.bdd = new Bdd(budget);
        this.edgeLabels = edgeLabels;
        variableOfAtom = new LinkedHashMap<>();
        atomOfVariable = new HashMap<>();
        variableOfColour = new HashMap<>();
        prioritiesOfNumber = new LinkedHashMap<>();
        atoms = new BitSet();
        formula = translate(objective, null);
        int realisable = realisableSets();
        eveSets = bdd.and(realisable, formula);
        adamSets = bdd.and(realisable, bdd.not(formula));
    }

    private Condition(Condition whole, int formula, int realisable) {
        bdd = whole.bdd;
        edgeLabels = whole.edgeLabels;
        variableOfAtom = whole.variableOfAtom;
        atomOfVariable = whole.atomOfVariable;
        variableOfColour = whole.variableOfColour;
        prioritiesOfNumber = whole.prioritiesOfNumber;
        atoms = whole.atoms;
        this.formula = formula;
        eveSets = bdd.and(realisable, formula);
        adamSets = bdd.and(realisable, bdd.not(formula));
    }

    /** Another function of the same atoms, with other realisable sets, which must be closed under union. */
    public Condition with(int otherFormula, int realisable) {
        return new Condition(this, otherFormula, realisable);
    }

    /** The variable that stands for a colour of the arena's edges. It is no atom. */
    public int colourVariable(int colour) {
        return variableOfColour.computeIfAbsent(new Channel(null, colour), key -> nextVariable());
    }

    public Bdd bdd() {
        return bdd;
    }

    /** The function itself, on all sets, realisable or not. */
    public int formula() {
        return formula;
    }

    /** The realisable sets that the player wins. */
    public int setsWonBy(Player player) {
        return player == Player.EVE ? eveSets : adamSets;
    }

    public BitSet atoms() {
        return atoms;
    }

    public Atom atom(int variable) {
        return Objects.requireNonNull(atomOfVariable.get(variable));
    }

    public List<Atom> atoms(BitSet set) {
        return set.stream().mapToObj(this::atom).toList();
    }

    /** The automata that the atoms come from. */
    public List<Automaton> automata() {
        return atoms(atoms).stream()
                .map(Atom::source)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** All atoms of one of the automata. */
    public BitSet atomsOf(Automaton automaton) {
        BitSet own = new BitSet();
        atoms.stream().filter(v -> automaton.equals(atom(v).source())).forEach(own::set);
        return own;
    }

    /** The atoms that hold on a label of the arena (source null) or of a transition of the automaton. */
    public BitSet atomsOf(@Nullable Automaton source, Label label) {
        BitSet holding = new BitSet();
        label.numbers().forEach((number, priority) -> {
            Integer variable = variableOfAtom.get(new Atom.Priority(source, number, priority));
            if (variable != null) {
                holding.set(variable);
            }
        });
        BitSet tested = (BitSet) atoms.clone();
        prioritiesOfNumber.values().forEach(tested::andNot);
        tested.stream()
                .filter(v -> Objects.equals(atom(v).source(), source) && atom(v).holds(label))
                .forEach(holding::set);
        return holding;
    }

    /** The largest realisable set: the root of the Zielonka tree. */
    public BitSet root() {
        return bdd.maximalModel(bdd.or(eveSets, adamSets), atoms);
    }

    public Player winner(BitSet recurring) {
        return bdd.holds(formula, recurring) ? Player.EVE : Player.ADAM;
    }

    /** The subsets of the given set that the player wins. */
    public int subsetsWonBy(Player player, BitSet set) {
        return bdd.restrict(setsWonBy(player), Sets.minus(atoms, set), false);
    }

    /** The maximal realisable subsets that have the other winner: the children of the set in the Zielonka tree. */
    public List<BitSet> children(BitSet set) {
        List<BitSet> children = new ArrayList<>();
        for (int left = subsetsWonBy(winner(set).opponent(), set); left != Bdd.FALSE; ) {
            BitSet child = bdd.maximalModel(left, set);
            children.add(child);
            left = bdd.and(left, bdd.anyOf(Sets.minus(set, child)));
        }
        return children;
    }

    private int translate(Objective objective, @Nullable Automaton source) {
        if (objective instanceof Objective.Reach reach) {
            return bdd.variable(variableOf(new Atom.Seen(reach.target())));
        } else if (objective instanceof Objective.Inf inf) {
            inf.recurring().colours().stream()
                    .forEach(c -> variableOfColour.computeIfAbsent(new Channel(source, c), key -> nextVariable()));
            return bdd.variable(variableOf(new Atom.Colours(source, inf.recurring())));
        } else if (objective instanceof Objective.Parity parity) {
            return translateParity(parity, source);
        } else if (objective instanceof Objective.Accepts accepts) {
            return translate(accepts.automaton().acceptance(), accepts.automaton());
        } else if (objective instanceof Objective.Not not) {
            return bdd.not(translate(not.operand(), source));
        } else if (objective instanceof Objective.And and) {
            return fold(and.operands(), operand -> translate(operand, source), Bdd.TRUE, bdd::and);
        }
        return fold(((Objective.Or) objective).operands(), operand -> translate(operand, source), Bdd.FALSE, bdd::or);
    }

    /** Translates from the left, which fixes the order of the variables, and joins from the right, which is linear. */
    private static <T> int fold(List<T> operands, ToIntFunction<T> translation, int unit, IntBinaryOperator join) {
        int[] parts = operands.stream().mapToInt(translation).toArray();
        int result = unit;
        for (int i = parts.length - 1; i >= 0; i--) {
            result = join.applyAsInt(parts[i], result);
        }
        return result;
    }

    private int translateParity(Objective.Parity parity, @Nullable Automaton source) {
        List<Rational> decisiveFirst = (source == null ? edgeLabels : source.labels())
                .stream()
                        .flatMap(label -> label.number(parity.number()).stream())
                        .distinct()
                        .sorted(parity.convention().significance().reversed())
                        .toList();
        int[] variables = decisiveFirst.stream()
                .mapToInt(priority -> variableOf(new Atom.Priority(source, parity.number(), priority)))
                .toArray();
        int result = Bdd.FALSE;
        for (int i = variables.length - 1; i >= 0; i--) {
            prioritiesOfNumber
                    .computeIfAbsent(new Channel(source, parity.number()), key -> new BitSet())
                    .set(variables[i]);
            int verdict = parity.convention().favoursEve(decisiveFirst.get(i)) ? Bdd.TRUE : Bdd.FALSE;
            // Some priority always recurs, so the least decisive one need not be tested.
            result = i == variables.length - 1 ? verdict : bdd.ite(bdd.variable(variables[i]), verdict, result);
        }
        return result;
    }

    private int variableOf(Atom atom) {
        int variable = variableOfAtom.computeIfAbsent(atom, key -> nextVariable());
        atomOfVariable.put(variable, atom);
        atoms.set(variable);
        return variable;
    }

    /** Colours get variables too, each next to the first atom that tests it, which keeps the diagrams narrow. */
    private int nextVariable() {
        return variableOfAtom.size() + variableOfColour.size();
    }

    /** A set is realisable if some colour set shows nothing outside it, and each member is shown by such a one. */
    private int realisableSets() {
        BitSet colours = new BitSet();
        variableOfColour.values().forEach(colours::set);
        List<Integer> tested = atoms.stream()
                .filter(v -> atom(v) instanceof Atom.Colours)
                .boxed()
                .toList();
        int realisable = fold(List.copyOf(prioritiesOfNumber.values()), bdd::anyOf, Bdd.TRUE, bdd::and);
        if (tested.stream().allMatch(v -> ((Atom.Colours) atom(v)).formula() instanceof ColourFormula.Colour)) {
            return realisable;
        }
        int within = fold(tested, v -> bdd.implies(test(v), bdd.variable(v)), Bdd.TRUE, bdd::and);
        int shown = fold(
                tested,
                v -> bdd.implies(bdd.variable(v), bdd.exists(bdd.and(within, test(v)), colours)),
                bdd.exists(within, colours),
                bdd::and);
        return bdd.and(realisable, shown);
    }

    private int test(int variable) {
        Atom.Colours atom = (Atom.Colours) atom(variable);
        return Formulas.toBdd(
                atom.formula(), bdd, c -> Objects.requireNonNull(variableOfColour.get(new Channel(atom.source(), c))));
    }
}
