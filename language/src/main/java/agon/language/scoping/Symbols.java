package agon.language.scoping;

import agon.language.ast.ArenaDeclaration;
import agon.language.ast.Colour;
import agon.language.ast.Component;
import agon.language.ast.Counter;
import agon.language.ast.Function;
import agon.language.ast.Symbol;
import agon.language.ast.Variable;
import agon.language.ast.Vertex;
import agon.language.text.Words;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How to speak of declared things. */
public final class Symbols {
    private Symbols() {}

    /** "colour", "arena", "named number"... */
    public static String noun(Symbol symbol) {
        Builtin builtin = Builtin.of(symbol);
        if (builtin != null) {
            return switch (builtin.kind()) {
                case QUANTIFIER -> "function";
                case MECHANISM -> "way of bidding";
                case PART -> "built-in word";
                default -> builtin.kind().name().toLowerCase(Locale.ROOT);
            };
        }
        if (symbol instanceof ArenaDeclaration arena) {
            return ArenaKind.of(arena).isArena() ? "arena" : arena.getKind();
        } else if (symbol instanceof Vertex vertex && vertex.getOwner().equals("process")) {
            return "process";
        }
        return switch (symbol.eClass().getName()) {
            case "NamedNumber" -> "named number";
            case "StackSymbol" -> "stack symbol";
            case "NamedPlayer" -> "player";
            case "SharedVariable" -> "shared variable";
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
                == (symbol instanceof Function || !parameters(symbol).isEmpty());
    }

    /** The parameters of a colour, a clock, a stack symbol, a player or a shared variable; none for anything else. */
    public static List<Variable> parameters(Symbol symbol) {
        return symbol instanceof Colour colour
                ? colour.getParameters()
                : symbol instanceof Component component ? component.getParameters() : List.of();
    }

    /** Whether it is a clock, a stack symbol, a counter, a player or a shared variable. */
    public static boolean isPart(@Nullable Symbol symbol) {
        return symbol instanceof Component || symbol instanceof Counter;
    }
}
