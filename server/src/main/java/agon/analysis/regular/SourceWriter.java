package agon.analysis.regular;

import agon.analysis.task.ObjectiveTask;
import agon.language.ast.Symbol;
import agon.language.formatting.Formatter;
import agon.language.lowering.LoweredObjective;
import agon.language.lowering.Vocabulary;
import agon.language.syntax.SyntaxTree;
import agon.language.text.SourceText;
import agon.solver.core.VerificationException;
import agon.solver.regular.Automaton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/** Writes declarations about one objective, in the names of its model and with new names that the model does not use. */
final class SourceWriter {
    private static final int WIDTH = 100;

    private final LoweredObjective objective;
    private final Vocabulary vocabulary;
    private final Set<String> taken = new HashSet<>();

    SourceWriter(ObjectiveTask task) {
        objective = task.objective();
        vocabulary = task.vocabulary();
        task.model().model().declarations(Symbol.class).forEach(symbol -> taken.add(symbol.getName()));
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The objective as a game names it. */
    String reference() {
        return objective.name();
    }

    /** The objective as a comment names it. */
    String subject() {
        return (objective.isWrittenInGame() ? "the objective of " : "")
                + objective.declaration().getName();
    }

    /** The objective's name with an ending, and a number if that is taken. */
    String newName(String ending) {
        String wanted = objective.declaration().getName() + ending;
        String name = wanted;
        for (int number = 2; !taken.add(name); number++) {
            name = wanted + "_" + number;
        }
        return name;
    }

    /** The lines of a parity automaton. A state's meaning, unless it is empty, stands above it. */
    List<String> automaton(String name, Automaton automaton, IntFunction<String> meaning) {
        List<String> lines = new ArrayList<>();
        lines.add("automaton " + name + " {");
        lines.add("initial " + stateName(automaton.initial()));
        for (int state = 0; state < automaton.stateCount(); state++) {
            List<Automaton.Transition> row = automaton.transitions(state);
            List<String> transitions = new ArrayList<>();
            for (Automaton.Transition transition : row) {
                boolean last = transitions.size() == row.size() - 1;
                transitions.add(stateName(transition.target())
                        + (last ? " otherwise " : " on " + vocabulary.formula(transition.guard()) + " ")
                        + vocabulary.label(transition.label()));
            }
            Optional.of(meaning.apply(state))
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text -> lines.add("// " + text));
            lines.add(list("state " + stateName(state) + " -> ", transitions));
        }
        lines.add("accept parity");
        lines.add("}");
        return lines;
    }

    private static String stateName(int state) {
        return "s" + (state + 1);
    }

    /** The items after a head, on as few lines as they fit. */
    static String list(String head, List<String> items) {
        StringBuilder text = new StringBuilder(head);
        for (int i = 0; i < items.size(); i++) {
            boolean fits = text.length() - text.lastIndexOf("\n") + items.get(i).length() <= WIDTH;
            text.append(i == 0 ? "" : fits ? ", " : ",\n").append(items.get(i));
        }
        return text.toString();
    }

    /** The lines as the formatter would lay them out. */
    static String formatted(List<String> lines) {
        SyntaxTree tree = SyntaxTree.parse(new SourceText(String.join("\n", lines)));
        if (!tree.problems().isEmpty()) {
            throw new VerificationException(
                    "generated source does not parse: " + tree.problems().get(0).message());
        }
        return Formatter.format(tree.model(), "\n");
    }
}
