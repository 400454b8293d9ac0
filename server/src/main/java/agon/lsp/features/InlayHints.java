package agon.lsp.features;

import agon.language.text.Span;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.FamilyTexts;
import agon.report.GameReport;
import agon.report.Names;
import agon.report.Result;
import agon.report.VertexTexts;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** After each vertex its winner or value, and the move; after a family, a summary. */
public final class InlayHints {
    private static final int MAX_LENGTH = 80;

    private InlayHints() {}

    public static List<InlayHint> within(View view, Span asked) {
        List<InlayHint> hints = new ArrayList<>();
        for (String arena :
                view.games().stream().map(GameReport::arena).distinct().toList()) {
            view.solvedOn(arena).stream().findFirst().ifPresent(game -> {
                Result result = game.result().orElseThrow();
                String prefix = view.sharesItsArena(game) ? game.name() + ": " : "";
                result.board().names().lines().stream()
                        .filter(line -> asked.touches(line.span().end()))
                        .forEach(line -> hints.add(hint(view, line.span(), prefix, text(result, line))));
                if (result instanceof Account account) {
                    account.marks().stream()
                            .filter(mark -> asked.touches(mark.span().end()))
                            .forEach(mark -> hints.add(hint(view, mark.span(), prefix, mark.hint())));
                }
            });
        }
        hints.removeIf(hint -> hint.getLabel().getLeft().isEmpty());
        return hints;
    }

    private static String text(Result result, Names.Line line) {
        return line.parameters().isEmpty()
                ? new VertexTexts(result, line.instances().get().findFirst().orElseThrow()).hint()
                : new FamilyTexts(result, line).hint();
    }

    private static InlayHint hint(View view, Span span, String prefix, String body) {
        String text = body.isEmpty() ? "" : prefix + body;
        InlayHint hint = new InlayHint(view.range(span).getEnd(), Either.forLeft(Words.shortened(text, MAX_LENGTH)));
        hint.setPaddingLeft(true);
        return hint;
    }
}
