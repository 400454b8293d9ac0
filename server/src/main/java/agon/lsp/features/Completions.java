package agon.lsp.features;

import agon.language.ast.ArenaDeclaration;
import agon.language.ast.Symbol;
import agon.language.scoping.Builtin;
import agon.language.scoping.LinkedModel;
import agon.language.scoping.Occurrence;
import agon.language.scoping.Symbols;
import agon.language.syntax.Prefix;
import agon.language.syntax.Recovery;
import agon.language.syntax.Token;
import agon.language.text.Edit;
import agon.language.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * What fits at the cursor. The grammar says which keywords do. For names, a placeholder is written at the cursor, the
 * statement is finished off, and the scope of the placeholder is read from the model that results.
 */
public final class Completions {
    private static final String PLACEHOLDER = "placeholder_";
    /** What a statement may need after the placeholder in order to parse. */
    private static final List<String> ENDINGS = List.of("", " with true", ": positional eve", " = 0", " : 0");

    private static final Set<String> SECOND_SPELLINGS = Set.of("colors", "maximize", "minimize");

    private final View view;
    private final Span word;
    private final Map<String, CompletionItem> items = new LinkedHashMap<>();

    private Completions(View view, Span word) {
        this.view = view;
        this.word = word;
    }

    public static List<CompletionItem> at(View view, int offset) {
        List<Token> before = Token.scan(view.source().text().substring(0, offset));
        Token last = before.get(Math.max(0, before.size() - 2));
        boolean touching = last.span().end() == offset;
        if (touching && !last.isWord() && last.kind() != Token.Kind.SIGN && last.kind() != Token.Kind.END) {
            return List.of();
        }
        Completions completions = new Completions(
                view, new Span(touching && last.isWord() ? last.span().start() : offset, offset));
        Prefix prefix = new Recovery(view.source().text().substring(0, completions.word.start())).atEnd();
        if (prefix != null) {
            if (!prefix.referableTypes().isEmpty()) {
                completions.visibleNames(Brackets.openAfter(before)).forEach(completions::addName);
            }
            completions.addKeywords(prefix, Brackets.openAfter(before));
        }
        return List.copyOf(completions.items.values());
    }

    private List<Symbol> visibleNames(List<Brackets.Open> open) {
        String closers = open.stream().map(Brackets.Open::closer).collect(Collectors.joining());
        int lineEnd =
                view.source().line(view.source().position(word.end()).line()).end();
        Stream<Edit> attempts = Stream.concat(
                Stream.of(new Edit(word, PLACEHOLDER)),
                ENDINGS.stream()
                        .map(ending -> new Edit(new Span(word.start(), lineEnd), PLACEHOLDER + closers + ending)));
        return attempts.map(this::scopeOfPlaceholder)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(List.of());
    }

    private Optional<List<Symbol>> scopeOfPlaceholder(Edit attempt) {
        LinkedModel model = LinkedModel.of(view.source().apply(List.of(attempt)));
        return model.occurrenceAt(word.start() + 1)
                .filter(name -> !name.declares())
                .map(Occurrence::syntax)
                .map(model.scopes()::visible);
    }

    private void addName(Symbol symbol) {
        Builtin builtin = Builtin.of(symbol);
        CompletionItem item = add(symbol.getName(), Kinds.of(symbol).completion());
        if (item.getDetail() == null) {
            item.setDetail(builtin == null ? Symbols.noun(symbol) : builtin.signature());
            Optional.ofNullable(builtin).map(Builtin::documentation).ifPresent(item::setDocumentation);
        }
    }

    private void addKeywords(Prefix prefix, List<Brackets.Open> brackets) {
        List<String> keywords = new ArrayList<>(prefix.keywords());
        boolean inParity = brackets.stream()
                .findFirst()
                .filter(open -> open.before().text().equals(Builtin.PARITY.word()) && open.commas() == 0)
                .isPresent();
        if (keywords.contains("both")
                && view.model().declarations(ArenaDeclaration.class).stream()
                        .noneMatch(ArenaDeclaration::isWithSignals)) {
            keywords.removeAll(List.of("eve", "adam", "both"));
        }
        if (prefix.expectsExpression()) {
            // As keywords, these two only start a parity convention.
            keywords.removeAll(List.of("min", "max"));
            keywords.addAll(0, inParity ? List.of("max even", "max odd", "min even", "min odd") : List.of());
        }
        keywords.stream()
                .filter(keyword -> Character.isLetter(keyword.charAt(0)) && !SECOND_SPELLINGS.contains(keyword))
                .forEach(keyword ->
                        add(keyword.equals("almost") ? "almost surely" : keyword, CompletionItemKind.Keyword));
    }

    private CompletionItem add(String text, CompletionItemKind kind) {
        return items.computeIfAbsent(text, key -> {
            CompletionItem item = new CompletionItem(text);
            item.setKind(kind);
            item.setTextEdit(Either.forLeft(new TextEdit(view.range(word), text)));
            item.setSortText(String.format(Locale.ROOT, "%07d", items.size()));
            return item;
        });
    }
}
