package agon.lsp.features;

import agon.language.ast.Expectation;
import agon.language.syntax.Spans;
import agon.language.text.Fix;
import agon.language.text.Span;
import agon.report.Diagnostic;
import agon.report.ExpectLines;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;

/** The fixes of the problems in a range, and on a game or an objective, what its results can add to the model. */
public record CodeActions(View view, List<Diagnostic> diagnostics) {
    public List<CodeAction> within(Range range) {
        Span asked = view.span(range);
        List<CodeAction> actions = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            if (!diagnostic.fixes().isEmpty()
                    && view.span(Diagnostics.of(diagnostic).getRange()).overlaps(asked)) {
                for (Fix fix : diagnostic.fixes()) {
                    CodeAction action = action(fix);
                    action.setDiagnostics(List.of(Diagnostics.of(diagnostic)));
                    action.setIsPreferred(fix.equals(diagnostic.fixes().get(0)));
                    actions.add(action);
                }
            }
        }
        List<Span> declarations = view.model().model().getDeclarations().stream()
                .map(Spans::of)
                .filter(asked::overlaps)
                .toList();
        List<String> lines = new ArrayList<>();
        view.games().stream()
                .filter(game -> declarations.stream().anyMatch(game.span()::overlaps))
                .forEach(game -> lines.addAll(ExpectLines.of(game)));
        view.objectives().stream()
                .filter(objective -> declarations.stream().anyMatch(objective.span()::overlaps))
                .forEach(objective -> {
                    lines.addAll(ExpectLines.of(objective));
                    objective.facts().insertions().forEach(fix -> actions.add(action(fix)));
                });
        Set<String> written = view.model().declarations(Expectation.class).stream()
                .map(line -> compact(Spans.text(line)))
                .collect(Collectors.toSet());
        lines.removeIf(line -> written.contains(compact(line)));
        if (!lines.isEmpty()) {
            actions.add(action(new Fix(
                    "Write the current results as 'expect' lines", view.source().append(String.join("\n", lines)))));
        }
        return actions;
    }

    private static String compact(String line) {
        return line.replace(" ", "");
    }

    private CodeAction action(Fix fix) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setEdit(Ranges.edit(view.uri(), view.source(), fix.edits()));
        return action;
    }
}
