package agon.lsp.features;

import agon.language.ast.Declaration;
import agon.language.ast.Parts;
import agon.language.ast.Symbol;
import agon.language.ast.Variable;
import agon.language.ast.Vertex;
import agon.language.scoping.Symbols;
import agon.language.syntax.Spans;
import agon.language.syntax.Token;
import agon.language.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;

/** The structure of a document: its declarations as a tree, and the stretches that can be folded. */
public record Outline(View view) {
    public List<DocumentSymbol> symbols() {
        return symbolsIn(view.model().model());
    }

    private List<DocumentSymbol> symbolsIn(EObject parent) {
        return parent.eContents().stream()
                .flatMap(child -> child instanceof Symbol symbol
                        ? child instanceof Variable ? Stream.empty() : Stream.of(symbol(symbol))
                        : child instanceof Declaration || child instanceof Parts
                                ? symbolsIn(child).stream()
                                : Stream.empty())
                .toList();
    }

    private DocumentSymbol symbol(Symbol symbol) {
        return new DocumentSymbol(
                symbol.getName(),
                Kinds.of(symbol).outline(),
                view.range(Spans.of(symbol)),
                view.range(Spans.ofName(symbol)),
                symbol instanceof Vertex vertex ? vertex.getOwner() : Symbols.noun(symbol),
                symbolsIn(symbol));
    }

    public List<FoldingRange> folds() {
        List<FoldingRange> folds = new ArrayList<>();
        for (Declaration declaration : view.model().model().getDeclarations()) {
            fold(Spans.of(declaration), FoldingRangeKind.Region, folds);
            declaration.eContents().stream()
                    .filter(Symbol.class::isInstance)
                    .forEach(member -> fold(Spans.of(member), FoldingRangeKind.Region, folds));
        }
        Span run = null;
        for (Token token : Token.scan(view.source().text())) {
            boolean comment = token.kind() == Token.Kind.COMMENT && token.startsLine();
            if (run != null && !(comment && line(token.span().start()) == line(run.end()) + 1)) {
                fold(run, FoldingRangeKind.Comment, folds);
                run = null;
            }
            run = !comment ? run : run == null ? token.span() : run.to(token.span());
        }
        return folds;
    }

    /** A closing brace that stands on its own line stays in sight. */
    private void fold(Span span, String kind, List<FoldingRange> folds) {
        int last = line(span.end());
        int end = view.source().text(view.source().line(last)).strip().equals("}") ? last - 1 : last;
        if (end > line(span.start())) {
            FoldingRange fold = new FoldingRange(line(span.start()), end);
            fold.setKind(kind.equals(FoldingRangeKind.Comment) ? kind : null);
            folds.add(fold);
        }
    }

    private int line(int offset) {
        return view.source().position(offset).line();
    }
}
