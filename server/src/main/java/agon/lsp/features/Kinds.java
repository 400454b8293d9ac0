package agon.lsp.features;

import agon.language.ast.Symbol;
import agon.language.scoping.Builtin;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SymbolKind;

/** How each kind of thing looks in the outline, in a completion list and in the text. */
record Kinds(SymbolKind outline, CompletionItemKind completion, String token) {
    static Kinds of(Symbol symbol) {
        Builtin builtin = Builtin.of(symbol);
        String type = builtin == null
                ? symbol.eClass().getName()
                : builtin == Builtin.BOOL ? "Enumeration" : builtin == Builtin.INFINITY ? "Constant" : "Function";
        return switch (type) {
            case "ArenaDeclaration" ->
                new Kinds(SymbolKind.Namespace, CompletionItemKind.Module, SemanticTokenTypes.Namespace);
            case "GameDeclaration" -> new Kinds(SymbolKind.Class, CompletionItemKind.Class, SemanticTokenTypes.Class);
            case "ObjectiveDeclaration", "AutomatonDeclaration", "StrategyDeclaration", "MachineDeclaration" ->
                new Kinds(SymbolKind.Interface, CompletionItemKind.Interface, SemanticTokenTypes.Interface);
            case "Colour", "Literal" ->
                new Kinds(SymbolKind.EnumMember, CompletionItemKind.EnumMember, SemanticTokenTypes.EnumMember);
            case "NamedNumber", "Counter", "Clock", "StackSymbol", "NamedPlayer", "SharedVariable" ->
                new Kinds(SymbolKind.Property, CompletionItemKind.Property, SemanticTokenTypes.Property);
            case "Constant" -> new Kinds(SymbolKind.Constant, CompletionItemKind.Constant, SemanticTokenTypes.Variable);
            case "Function" -> new Kinds(SymbolKind.Function, CompletionItemKind.Function, SemanticTokenTypes.Function);
            case "Enumeration" -> new Kinds(SymbolKind.Enum, CompletionItemKind.Enum, SemanticTokenTypes.Enum);
            case "Variable" ->
                new Kinds(SymbolKind.Variable, CompletionItemKind.Variable, SemanticTokenTypes.Parameter);
            default -> new Kinds(SymbolKind.Field, CompletionItemKind.Field, SemanticTokenTypes.Variable);
        };
    }
}
