package agon.solver.format.prism.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The constants, formulas and labels of a model or of a file of properties. */
public final class Definitions {
    /** Without a type it has that of its value, or is an integer. Without a value it is open. */
    record Constant(
            Token name, @Nullable Type type, @Nullable Expr value) {}

    record Formula(Token name, Expr body) {}

    final Map<String, Constant> constants = new LinkedHashMap<>();
    final Map<String, Formula> formulas = new LinkedHashMap<>();
    final Map<String, Formula> labels = new LinkedHashMap<>();

    /** The names of the constants, each with whether it is open. */
    public Map<String, Boolean> openness() {
        Map<String, Boolean> open = new LinkedHashMap<>();
        constants.forEach((name, constant) -> open.put(name, constant.value() == null));
        return open;
    }

    /** Reads a definition if one comes next. */
    boolean read(ExpressionParser parser) {
        Tokens tokens = parser.tokens;
        boolean oldDouble =
                (tokens.at("rate") || tokens.at("prob")) && tokens.peek(1).kind() == Token.Kind.WORD;
        if (tokens.accept("const") || oldDouble) {
            Type type = type(tokens);
            Token name = fresh(tokens.expect(Token.Kind.WORD, "the name of the constant"));
            constants.put(name.text(), new Constant(name, type, tokens.accept("=") ? parser.expression() : null));
        } else if (tokens.accept("formula")) {
            Token name = fresh(tokens.expect(Token.Kind.WORD, "the name of the formula"));
            tokens.expect("=");
            formulas.put(name.text(), new Formula(name, parser.expression()));
        } else if (tokens.accept("label")) {
            Token name = tokens.expect(Token.Kind.STRING, "the name of the label, in quotes");
            tokens.expect("=");
            addLabel(name, parser.expression());
        } else {
            return false;
        }
        tokens.expect(";");
        return true;
    }

    void addLabel(Token name, Expr body) {
        boolean builtIn = name.text().equals("init") || name.text().equals("deadlock");
        if (builtIn || labels.put(name.text(), new Formula(name, body)) != null) {
            throw name.error(name.quoted() + " is already defined");
        }
    }

    private static @Nullable Type type(Tokens tokens) {
        if (tokens.peek(1).kind() != Token.Kind.WORD) {
            return null;
        } else if (tokens.accept("double") || tokens.accept("rate") || tokens.accept("prob")) {
            return Type.DOUBLE;
        }
        return tokens.accept("bool") ? Type.BOOL : tokens.accept("int") ? Type.INT : null;
    }

    Token fresh(Token name) {
        if (constants.containsKey(name.text()) || formulas.containsKey(name.text())) {
            throw name.error(name.quoted() + " is already defined");
        }
        return name;
    }
}
