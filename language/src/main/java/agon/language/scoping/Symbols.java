package agon.language.scoping;

import agon.language.ast.Colour;
import agon.language.ast.Function;
import agon.language.ast.Symbol;
import agon.language.text.Words;
import java.util.Locale;

/** How to speak of declared things. */
public final class Symbols {
    private Symbols() {}

    /** "colour", "arena", "named number"... */
    public static String noun(Symbol symbol) {
        Builtin builtin = Builtin.of(symbol);
        if (builtin != null) {
            return builtin.kind() == Builtin.Kind.QUANTIFIER
                    ? "function"
                    : builtin.kind().name().toLowerCase(Locale.ROOT);
        }
        return switch (symbol.eClass().getName()) {
            case "NamedNumber" -> "named number";
            case "Enumeration" -> "enum";
            case "Literal" -> "value of an enum";
            default -> symbol.eClass().getName().replace("Declaration", "").toLowerCase(Locale.ROOT);
        };
    }

    /** "'a' is a colour". */
    public static String describe(Symbol symbol) {
        String noun = noun(symbol);
        return Words.quote(symbol.getName()) + ("aeiou".indexOf(noun.charAt(0)) >= 0 ? " is an " : " is a ") + noun;
    }

    /** Whether a use with arguments, or without, can mean this symbol. */
    static boolean suits(Symbol symbol, boolean withArguments) {
        Builtin builtin = Builtin.of(symbol);
        if (builtin != null) {
            return withArguments ? !builtin.parameters().isEmpty() : !builtin.needsArguments();
        }
        return withArguments
                == (symbol instanceof Function
                        || (symbol instanceof Colour colour
                                && !colour.getParameters().isEmpty()));
    }
}
