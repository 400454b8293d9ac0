package agon.lsp.features;

import agon.language.ast.BuiltinSymbol;
import agon.language.ast.Constant;
import agon.language.ast.Symbol;
import agon.language.scoping.Occurrence;
import agon.language.text.Position;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Colours each name by what it means. This also keeps a keyword that is used as a name from looking like a keyword. */
public final class SemanticHighlighting {
    private static final List<String> TYPES = List.of(
            SemanticTokenTypes.Namespace,
            SemanticTokenTypes.Class,
            SemanticTokenTypes.Interface,
            SemanticTokenTypes.EnumMember,
            SemanticTokenTypes.Property,
            SemanticTokenTypes.Variable,
            SemanticTokenTypes.Function,
            SemanticTokenTypes.Enum,
            SemanticTokenTypes.Parameter);
    private static final List<String> MODIFIERS = List.of(
            SemanticTokenModifiers.Declaration, SemanticTokenModifiers.Readonly, SemanticTokenModifiers.DefaultLibrary);

    private SemanticHighlighting() {}

    public static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, MODIFIERS);
    }

    public static SemanticTokens tokens(View view) {
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Occurrence name : view.model().occurrences()) {
            Symbol symbol = name.symbol();
            if (symbol != null) {
                Position start = view.source().position(name.span().start());
                data.add(start.line() - previous.line());
                data.add(start.column() - (start.line() == previous.line() ? previous.column() : 0));
                data.add(name.name().length());
                data.add(TYPES.indexOf(Kinds.of(symbol).token()));
                data.add((name.declares() ? 1 : 0)
                        | (symbol instanceof Constant ? 2 : 0)
                        | (symbol instanceof BuiltinSymbol ? 4 : 0));
                previous = start;
            }
        }
        return new SemanticTokens(data);
    }
}
