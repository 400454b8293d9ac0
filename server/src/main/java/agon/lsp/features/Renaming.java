package agon.lsp.features;

import agon.language.ast.Symbol;
import agon.language.scoping.LinkedModel;
import agon.language.scoping.Occurrence;
import agon.language.syntax.Grammar;
import agon.language.text.Edit;
import agon.language.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Renames what is at the cursor, and refuses if that would change the meaning of any name. */
public record Renaming(View view, int offset) {
    public Range range() {
        if (view.model().hasSyntaxErrors()) {
            throw refusal("Mend the syntax errors first: a use of the name may be hidden in one.");
        } else if (new Navigation(view, offset).definition().isEmpty()) {
            throw refusal("Only a name that this file declares can be renamed.");
        }
        return view.range(view.model().occurrenceAt(offset).orElseThrow().span());
    }

    public WorkspaceEdit to(String name) {
        range();
        if (!Grammar.isName(name)) {
            throw refusal(Words.quote(name)
                    + (Grammar.reservedWords().contains(name)
                            ? " is a reserved word."
                            : " is not a name: use letters, digits and '_'."));
        }
        List<Edit> edits = new Navigation(view, offset)
                .occurrences()
                .map(found -> new Edit(found.span(), name))
                .toList();
        LinkedModel renamed = LinkedModel.of(view.source().apply(edits));
        if (renamed.problems().size() > view.model().problems().size()
                || !bindings(renamed).equals(bindings(view.model()))) {
            throw refusal(Words.quote(name) + " already means something else here.");
        }
        return Ranges.edit(view.uri(), view.source(), edits);
    }

    /** For each name in the text, the index of the first that means the same; -1 for one that means nothing. */
    private static List<Integer> bindings(LinkedModel model) {
        Map<Symbol, Integer> first = new HashMap<>();
        return model.occurrences().stream()
                .map(Occurrence::symbol)
                .map(symbol -> symbol == null ? -1 : first.computeIfAbsent(symbol, key -> first.size()))
                .toList();
    }

    private static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }
}
