package agon.language.lowering;

import agon.solver.core.Label;
import agon.solver.ltl.Formula;
import agon.solver.ltl.Translation;
import agon.solver.regular.Atom;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The user's names for what the solver knows by number. Everything is spelt as Agon source.
 *
 * @param numbers the named numbers, the first of which has the index 1
 * @param tests the colours that stand for tests of counters or shared variables, such as {@code x >= 2}. No edge has them
 */
public record Vocabulary(
        List<String> colours,
        List<String> numbers,
        Map<Automaton, AutomatonNames> automata,
        Map<Integer, Condition> tests) {
    public Vocabulary(List<String> colours, List<String> numbers, Map<Automaton, AutomatonNames> automata) {
        this(colours, numbers, automata, Map.of());
    }

    /** For a format that has only bare numbers. */
    public static final Vocabulary NONE = new Vocabulary(List.of(), List.of(), Map.of());

    /** The part is present if the automaton was made from a temporal formula. */
    public record AutomatonNames(String name, List<String> states, Optional<Translation.Part> part) {
        public AutomatonNames(String name, List<String> states) {
            this(name, states, Optional.empty());
        }

        public static AutomatonNames of(String name, Translation.Part part) {
            List<String> states = IntStream.rangeClosed(1, part.automaton().stateCount())
                    .mapToObj(number -> "s" + number)
                    .toList();
            return new AutomatonNames(name, states, Optional.of(part));
        }
    }

    public AutomatonNames automaton(Automaton automaton) {
        return Objects.requireNonNull(automata.get(automaton));
    }

    public String number(int index) {
        return numbers.get(index - 1);
    }

    /** Such as {@code {a, b}}. */
    public String set(BitSet members) {
        return members.stream().mapToObj(colours::get).collect(Collectors.joining(", ", "{", "}"));
    }

    /** Such as {@code [a, 3, fuel = -1]}; empty for the empty label. */
    public String label(Label label) {
        List<String> items = new ArrayList<>();
        label.colours().stream().forEach(colour -> items.add(colours.get(colour)));
        label.numbers()
                .forEach((index, value) ->
                        items.add(index == Label.BARE_NUMBER ? value.toString() : number(index) + " = " + value));
        return items.isEmpty() ? "" : "[" + String.join(", ", items) + "]";
    }

    public String formula(ColourFormula formula) {
        if (formula instanceof ColourFormula.Colour single) {
            return colours.get(single.colour());
        } else if (formula instanceof ColourFormula.Not not) {
            return "not " + operand(not.operand());
        } else if (formula instanceof ColourFormula.And and) {
            return join(and.operands(), " and ", "true");
        }
        return join(((ColourFormula.Or) formula).operands(), " or ", "false");
    }

    /** For reading only: a long formula is cut short. */
    public String temporal(Formula formula) {
        return FormulaText.of(formula, this);
    }

    /** An atom as a member of a set. This one is for reading only. */
    public String atom(Atom atom) {
        Automaton source = atom.source();
        String prefix = source == null ? "" : automaton(source).name() + ".";
        if (atom instanceof Atom.Priority priority) {
            return prefix
                    + (priority.number() == Label.BARE_NUMBER ? "" : number(priority.number()) + " = ")
                    + priority.priority();
        }
        return prefix + operand(atom instanceof Atom.Seen seen ? seen.formula() : ((Atom.Colours) atom).formula());
    }

    private String join(List<ColourFormula> operands, String operator, String unit) {
        return operands.isEmpty() ? unit : operands.stream().map(this::operand).collect(Collectors.joining(operator));
    }

    String operand(ColourFormula formula) {
        boolean compound = (formula instanceof ColourFormula.And and
                        && and.operands().size() > 1)
                || (formula instanceof ColourFormula.Or or && or.operands().size() > 1);
        return compound ? "(" + formula(formula) + ")" : formula(formula);
    }
}
