package agon.solver.ltl.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Interner;
import agon.solver.ltl.Formula;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.internal.Formulas;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntConsumer;

/**
 * Sets of letters as decision diagrams, and back as formulas that read well. The colours of one formula are the first
 * variables. A colour stands just after the one that is mentioned before its first occurrence, which interleaves
 * families of colours that are used in pairs.
 */
final class Alphabet {
    private static final int MAX_LITERALS = 200_000;

    /** A formula, with the number of colours that it spells out. */
    private record Text(ColourFormula formula, long size) {}

    private final Bdd bdd;
    private final Budget budget;
    private final Interner<Integer> colours = new Interner<>();
    private final Map<Integer, Text> texts = new HashMap<>();
    /** How the user has put a set of letters. */
    private final Map<Integer, Text> written = new HashMap<>();

    private int nesting;

    Alphabet(Formula formula, Budget budget) {
        this.budget = budget;
        bdd = new Bdd(budget);
        Order order = new Order();
        collect(formula, 0, new IdentityHashMap<>(), order);
        order.forEach(colours::intern);
    }

    /** A linked list of colours, with a cursor at the last one mentioned. */
    private static final class Order {
        private static final int END = -1;

        private final Map<Integer, Integer> successors = new HashMap<>(Map.of(END, END));
        private int cursor = END;

        void mention(int colour) {
            if (!successors.containsKey(colour)) {
                successors.put(colour, successors.getOrDefault(cursor, END));
                successors.put(cursor, colour);
            }
            cursor = colour;
        }

        void forEach(IntConsumer action) {
            for (int at = successors.getOrDefault(END, END); at != END; at = successors.getOrDefault(at, END)) {
                action.accept(at);
            }
        }
    }

    private void collect(Formula formula, int depth, IdentityHashMap<Formula, Formula> seen, Order order) {
        budget.tick();
        if (depth > Terms.MAX_DEPTH) {
            throw Terms.tooDeep();
        } else if (formula instanceof Formula.Now now) {
            measure(now.colours(), order::mention);
        } else if (seen.put(formula, formula) == null) {
            for (Formula operand : formula.operands()) {
                collect(operand, depth + 1, seen, order);
            }
        }
    }

    /** Counts the occurrences of colours, and tells of each. */
    private long measure(ColourFormula formula, IntConsumer mention) {
        budget.tick();
        if (formula instanceof ColourFormula.Colour single) {
            mention.accept(single.colour());
            return 1;
        } else if (formula instanceof ColourFormula.Not not) {
            return measure(not.operand(), mention);
        }
        long size = 0;
        for (ColourFormula operand :
                formula instanceof ColourFormula.And and ? and.operands() : ((ColourFormula.Or) formula).operands()) {
            size += measure(operand, mention);
        }
        return size;
    }

    Bdd bdd() {
        return bdd;
    }

    /** The number of variables that stand for colours. */
    int size() {
        return colours.size();
    }

    int letters(ColourFormula formula) {
        int letters = Formulas.toBdd(formula, bdd, colours::intern);
        remember(letters, new Text(formula, measure(formula, colour -> {})));
        return letters;
    }

    int conjunction(List<Integer> operands) {
        int letters = Bdd.TRUE;
        for (int i = operands.size() - 1; i >= 0; i--) {
            letters = bdd.and(operands.get(i), letters);
        }
        if (operands.size() > 1 && operands.stream().allMatch(written::containsKey)) {
            remember(letters, join(true, operands.stream().map(written::get).toList()));
        }
        return letters;
    }

    private void remember(int letters, Text text) {
        Text known = written.get(letters);
        if (known == null || text.size() < known.size()) {
            written.put(letters, text);
            written.put(bdd.not(letters), negation(text));
        }
    }

    ColourFormula formula(int letters) {
        Text text = text(letters);
        if (text.size() > MAX_LITERALS) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT, "a guard of the automaton mentions over 200,000 colours");
        }
        return text.formula();
    }

    private Text text(int letters) {
        if (Bdd.isConstant(letters)) {
            return new Text(ColourFormula.constant(letters == Bdd.TRUE), 0);
        }
        Text text = texts.get(letters);
        if (text == null) {
            Text given = written.get(letters);
            int support = bdd.support(letters).cardinality();
            if (given != null && (given.size() == support || support > Terms.MAX_DEPTH)) {
                text = given;
            } else {
                if (++nesting > Terms.MAX_DEPTH) {
                    throw new NotSolvedException(
                            NotSolvedException.Kind.SIZE_LIMIT,
                            "a guard of the automaton nests over " + Terms.MAX_DEPTH + " connectives");
                }
                text = factored(letters);
                nesting--;
                text = given != null && given.size() <= text.size() ? given : text;
            }
            texts.put(letters, text);
        }
        return text;
    }

    /** Splits the diagram where all its paths to true, or to false, meet; and otherwise at its first colour. */
    private Text factored(int letters) {
        for (boolean conjunction : new boolean[] {true, false}) {
            List<Integer> factors = factors(conjunction ? letters : bdd.not(letters));
            if (factors.size() > 1) {
                List<Text> parts = new ArrayList<>();
                factors.forEach(factor -> parts.add(text(conjunction ? factor : bdd.not(factor))));
                return join(conjunction, parts);
            }
        }
        Text colour = new Text(ColourFormula.colour(colours.get(bdd.top(letters))), 1);
        int low = bdd.low(letters);
        int high = bdd.high(letters);
        if (Bdd.isConstant(low) && Bdd.isConstant(high)) {
            return high == Bdd.TRUE ? colour : negation(colour);
        }
        Text with = join(true, List.of(colour, text(high)));
        Text without = join(true, List.of(negation(colour), text(low)));
        return join(
                false,
                List.of(
                        bdd.implies(high, low) == Bdd.TRUE ? text(high) : with,
                        bdd.implies(low, high) == Bdd.TRUE ? text(low) : without));
    }

    /** Functions of consecutive variables whose conjunction is the given one. */
    private List<Integer> factors(int function) {
        List<Integer> factors = new ArrayList<>();
        TreeSet<Long> frontier = new TreeSet<>();
        int start = function;
        frontier.add(byLevel(function));
        while (!frontier.isEmpty()) {
            budget.tick();
            int node = frontier.first().intValue();
            frontier.remove(frontier.first());
            if (frontier.isEmpty() && node != start) {
                factors.add(node == Bdd.TRUE ? start : bdd.exists(start, from(bdd.top(node))));
                start = node;
            }
            for (int child : node == Bdd.TRUE ? new int[0] : new int[] {bdd.low(node), bdd.high(node)}) {
                if (child != Bdd.FALSE) {
                    frontier.add(byLevel(child));
                }
            }
        }
        return factors;
    }

    private long byLevel(int node) {
        return (long) bdd.top(node) << 32 | node;
    }

    private BitSet from(int variable) {
        BitSet later = new BitSet();
        later.set(variable, colours.size());
        return later;
    }

    private static Text negation(Text text) {
        return new Text(
                text.formula() instanceof ColourFormula.Not not ? not.operand() : new ColourFormula.Not(text.formula()),
                text.size());
    }

    private static Text join(boolean conjunction, List<Text> parts) {
        List<ColourFormula> operands = new ArrayList<>();
        long size = 0;
        for (Text part : parts) {
            size = Math.min(size + part.size(), Integer.MAX_VALUE);
            if (conjunction && part.formula() instanceof ColourFormula.And and) {
                operands.addAll(and.operands());
            } else if (!conjunction && part.formula() instanceof ColourFormula.Or or) {
                operands.addAll(or.operands());
            } else {
                operands.add(part.formula());
            }
        }
        return new Text(conjunction ? new ColourFormula.And(operands) : new ColourFormula.Or(operands), size);
    }
}
