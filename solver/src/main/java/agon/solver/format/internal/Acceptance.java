package agon.solver.format.internal;

import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.core.internal.Interner;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A HOA acceptance formula as an objective, with the label that each set of marks becomes. A formula that has the shape of
 * a parity condition becomes {@code parity}, whatever {@code acc-name} calls it. In any other formula each set is a
 * colour, except that a long parity condition within it gets a number of its own.
 *
 * <p>A <em>literal</em> is a set or its complement: twice the set, plus one for the complement.
 */
public final class Acceptance {
    private static final int LONG_CHAIN = 16;

    /** A parity condition: the priority of each literal, and that of an edge to which none applies. */
    private record Chain(Map<Integer, Integer> priorities, List<Integer> complements, int lowest, int length) {
        int priority(List<Integer> marks) {
            int priority = lowest;
            for (int set : marks) {
                priority = Math.max(priority, priorities.getOrDefault(2 * set, lowest));
            }
            for (int literal : complements) {
                priority =
                        holds(literal, marks) ? Math.max(priority, priorities.getOrDefault(literal, lowest)) : priority;
            }
            return priority;
        }
    }

    /** What each colour tests of a transition's marks. An edge of the game that is no transition has no colours. */
    private final Interner<ColourFormula> colours = new Interner<>();
    /** Chain i is on number i. The first is left out unless it is the whole condition. */
    private final Map<Integer, Chain> chains = new HashMap<>();

    private final Objective objective;

    private Acceptance(int[] postfix) {
        Formula formula = Formula.of(postfix);
        Optional<Chain> whole = chain(formula);
        objective = whole.isPresent() ? parity(Label.BARE_NUMBER, whole.get()) : translate(formula, 0);
    }

    private Acceptance(Objective formula) {
        objective = renumber(formula);
    }

    /** A formula of {@code inf} and {@code fin} in which colour i is set i. */
    public static Acceptance of(Objective formula) {
        return new Acceptance(formula);
    }

    public static Acceptance of(HoaContent automaton) {
        return new Acceptance(automaton.acceptance);
    }

    /** The formula that HOA gives for a parity condition on all the automaton's sets. */
    public static Acceptance of(HoaContent automaton, ParityConvention convention) {
        int sets = automaton.setCount;
        boolean max = convention.largestDecides();
        int[] postfix = new int[2 * sets + 1];
        postfix[0] = convention.favoursEve(Rational.of(max ? -1 : sets)) ? Postfix.TRUE : Postfix.FALSE;
        for (int i = 0; i < sets; i++) {
            int set = max ? i : sets - 1 - i;
            boolean good = convention.favoursEve(Rational.of(set));
            postfix[2 * i + 1] = atom(set, false, !good);
            postfix[2 * i + 2] = good ? Postfix.OR : Postfix.AND;
        }
        return new Acceptance(postfix);
    }

    static int atom(int set, boolean complement, boolean fin) {
        return 4 * set + (complement ? 2 : 0) + (fin ? 1 : 0);
    }

    /** The objective on labels that may include {@link #rejecting}. */
    Objective objective(boolean withRejection) {
        return withRejection && !isParity()
                ? Objective.and(objective, Objective.fin(ColourFormula.colour(colours.size())))
                : objective;
    }

    Label label(List<Integer> marks) {
        Label marked =
                Label.ofColours(marks.stream().mapToInt(Integer::intValue).toArray());
        BitSet shown = new BitSet();
        for (int colour = 0; colour < colours.size(); colour++) {
            shown.set(colour, colours.get(colour).holds(marked));
        }
        Label label = Label.ofColours(shown);
        for (Map.Entry<Integer, Chain> chain : chains.entrySet()) {
            label = label.withNumber(
                    chain.getKey(), Rational.of(chain.getValue().priority(marks)));
        }
        return label;
    }

    /** The label of the loop on which a run ends up when it has no edge for a letter. */
    Label rejecting() {
        Label label = isParity() ? Label.EMPTY : Label.ofColours(colours.size());
        for (int number : chains.keySet()) {
            label = label.withNumber(number, Rational.of(1));
        }
        return label;
    }

    List<String> colourNames(boolean withRejection) {
        List<String> names = new ArrayList<>();
        for (ColourFormula test : colours.values()) {
            if (test instanceof ColourFormula.Colour set) {
                names.add("set" + set.colour());
            } else if (test instanceof ColourFormula.Not not && not.operand() instanceof ColourFormula.Colour set) {
                names.add("not_set" + set.colour());
            } else {
                names.add("test" + names.size());
            }
        }
        if (withRejection && !isParity()) {
            names.add("rejected");
        }
        return names;
    }

    /** The names of the numbers from 1 on. */
    List<String> numberNames() {
        return IntStream.rangeClosed(1, isParity() ? 0 : chains.size())
                .mapToObj(number -> "priority" + number)
                .toList();
    }

    private boolean isParity() {
        return chains.containsKey(Label.BARE_NUMBER);
    }

    private static boolean holds(int literal, List<Integer> marks) {
        return marks.contains(literal / 2) == (literal % 2 == 0);
    }

    private Objective parity(int number, Chain chain) {
        chains.put(number, chain);
        return new Objective.Parity(ParityConvention.MAX_EVEN, number);
    }

    private Objective renumber(Objective formula) {
        if (formula instanceof Objective.Inf inf) {
            return Objective.inf(ColourFormula.colour(colours.intern(inf.recurring())));
        } else if (formula instanceof Objective.Not not) {
            return Objective.not(renumber(not.operand()));
        }
        return formula instanceof Objective.And and
                ? new Objective.And(and.operands().stream().map(this::renumber).toList())
                : new Objective.Or(((Objective.Or) formula)
                        .operands().stream().map(this::renumber).toList());
    }

    private Objective translate(Formula formula, int depth) {
        Formula.checkDepth(depth);
        if (formula.isAtom()) {
            ColourFormula set = ColourFormula.colour(formula.token / 4);
            int colour = colours.intern(formula.token / 2 % 2 == 0 ? set : new ColourFormula.Not(set));
            Objective inf = Objective.inf(ColourFormula.colour(colour));
            return isFin(formula) ? Objective.not(inf) : inf;
        }
        Optional<Chain> chain = chain(formula).filter(found -> found.length() >= LONG_CHAIN);
        if (chain.isPresent()) {
            return parity(chains.size() + 1, chain.get());
        }
        List<Objective> operands = formula.operands().stream()
                .map(operand -> translate(operand, depth + 1))
                .toList();
        return formula.token == Postfix.AND ? new Objective.And(operands) : new Objective.Or(operands);
    }

    /** Each level is {@code Inf | ... | rest} or {@code Fin & ... & rest}, with its operands in any order. */
    private static Optional<Chain> chain(Formula formula) {
        List<List<Formula>> levels = new ArrayList<>();
        boolean accepts = formula.token == Postfix.TRUE;
        List<Formula> rest = accepts || formula.token == Postfix.FALSE ? List.of() : List.of(formula);
        while (rest.size() == 1) {
            Formula level = rest.get(0);
            boolean fin = level.isAtom() ? isFin(level) : level.token == Postfix.AND;
            List<Formula> tested = new ArrayList<>();
            rest = new ArrayList<>();
            for (Formula operand : level.isAtom() ? List.of(level) : level.operands()) {
                (operand.isAtom() && isFin(operand) == fin ? tested : rest).add(operand);
            }
            levels.add(tested);
            accepts = fin;
        }
        if (!rest.isEmpty()) {
            return Optional.empty();
        }
        // With -1 at the bottom, the sets of the usual condition "parity max even" are their own priorities.
        int lowest = accepts ? 0 : -1;
        Map<Integer, Integer> priorities = new HashMap<>();
        for (int i = 0; i < levels.size(); i++) {
            for (Formula atom : levels.get(i)) {
                priorities.putIfAbsent(atom.token / 2, lowest + levels.size() - i);
            }
        }
        List<Integer> complements =
                priorities.keySet().stream().filter(literal -> literal % 2 == 1).toList();
        return Optional.of(new Chain(priorities, complements, lowest, levels.size()));
    }

    private static boolean isFin(Formula atom) {
        return atom.token % 2 == 1;
    }
}
