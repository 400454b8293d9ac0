package agon.analysis.regular;

import agon.analysis.task.ObjectiveTask;
import agon.language.ast.Symbol;
import agon.language.formatting.Formatter;
import agon.language.lowering.LoweredObjective;
import agon.language.lowering.Vocabulary;
import agon.language.syntax.SyntaxTree;
import agon.language.text.SourceText;
import agon.solver.core.VerificationException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
