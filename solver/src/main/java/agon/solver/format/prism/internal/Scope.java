package agon.solver.format.prism.internal;

import agon.solver.format.prism.PrismException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives names their meanings, and compiles expressions. In a renamed module, formulas are expanded before the renaming. */
final class Scope {
    /** Compiles what only properties may hold. */
    interface Extension {
        Term compile(Expr expr);
    }

    private final Definitions definitions;
    private final Map<String, String> given;
    private final Map<String, Term> variables;
    private final @Nullable Scope outer;
    private final Map<String, Token> renaming;
    private final Extension extension;
    private final Map<String, Term> compiled = new HashMap<>();
    private final Set<String> compiling = new HashSet<>();
    private final Sharing sharing;
    private int depth;

    private Scope(
            Definitions definitions,
            Map<String, String> given,
            Map<String, Term> variables,
            @Nullable Scope outer,
            Map<String, Token> renaming,
            Extension extension) {
        this.definitions = definitions;
        this.given = given;
        this.variables = variables;
        this.outer = outer;
        this.renaming = renaming;
        this.extension = extension;
        sharing = new Sharing(outer == null ? null : outer.sharing);
    }

    /** The scope of a model. The given texts replace the values of constants. */
    static Scope of(Definitions definitions, Map<String, String> given, Map<String, Term> variables) {
        return new Scope(definitions, given, variables, null, Map.of(), expr -> {
            throw expr.at().error("labels can be used only in properties");
        });
    }

    Scope renamed(Map<String, Token> names) {
        return names.isEmpty() ? this : new Scope(definitions, given, variables, this, names, extension);
    }

    Scope extended(Definitions more, Extension properties) {
        Stream.concat(
                        more.constants.values().stream().map(Definitions.Constant::name),
                        more.formulas.values().stream().map(Definitions.Formula::name))
                .forEach(name -> {
                    if (variables.containsKey(definitions.fresh(name).text())) {
                        throw name.error(name.quoted() + " is a variable of the model");
                    }
                });
        return new Scope(more, given, variables, this, Map.of(), properties);
    }

    /** Compiles every definition, so that one which is never used still shows its errors. */
    void compileDefinitions() {
        definitions.constants.values().forEach(constant -> resolve(constant.name()));
        definitions.formulas.values().forEach(formula -> resolve(formula.name()));
    }

    Token rename(Token name) {
        String text = name.text();
        Token unprimed = text.endsWith("'") ? renaming.get(text.substring(0, text.length() - 1)) : null;
        return unprimed != null ? unprimed.primed() : renaming.getOrDefault(text, name);
    }

    Term compile(Expr expr, Type type) {
        return compile(expr).as(type, expr.at());
    }

    /** An expression that may not depend on the state. */
    Term constant(Expr expr, Type type) {
        return requireConstant(compile(expr, type), expr);
    }

    private static Term requireConstant(Term term, Expr expr) {
        if (!term.reads().isEmpty()) {
            throw expr.at().error("this must be constant, but depends on the state");
        }
        return term;
    }

    Term compile(Expr expr) {
        if (++depth > ExpressionParser.MAX_DEPTH) {
            throw expr.at()
                    .error("with its formulas, this expression is nested more than " + ExpressionParser.MAX_DEPTH
                            + " deep");
        }
        try {
            if (expr instanceof Expr.Numeral numeral) {
                long integer = numeral.value().numerator().longValue();
                return numeral.integer()
                        ? Term.ofInteger(new BitSet(), state -> integer)
                        : Term.ofNumber(new BitSet(), state -> numeral.value());
            } else if (expr instanceof Expr.Truth truth) {
                return Term.ofTest(new BitSet(), state -> truth.value());
            } else if (expr instanceof Expr.Name) {
                return resolve(expr.at());
            } else if (expr instanceof Expr.Apply call) {
                List<Term> operands = new ArrayList<>();
                for (Expr operand : call.operands()) {
                    operands.add(compile(operand));
                }
                return sharing.admit(Operators.apply(call, operands), operands, call.at());
            }
            return extension.compile(expr);
        } finally {
            depth--;
        }
    }

    private Term resolve(Token name) {
        Definitions.Formula formula = definitions.formulas.get(name.text());
        Definitions.Constant constant = definitions.constants.get(name.text());
        if (formula != null) {
            return once(name.text(), name, () -> compile(formula.body()));
        } else if (outer != null && (constant == null || !renaming.isEmpty())) {
            return outer.resolve(rename(name));
        } else if (constant != null) {
            return once(name.text(), name, () -> define(constant));
        }
        Term variable = variables.get(name.text());
        if (variable == null) {
            throw name.error(name.quoted() + " is not defined");
        }
        return variable;
    }

    /** Compiles a definition the first time that it is used. */
    Term once(String key, Token use, Supplier<Term> definition) {
        Term term = compiled.get(key);
        if (term == null) {
            if (!compiling.add(key)) {
                throw use.error(use.quoted() + " is defined by itself");
            }
            try {
                term = definition.get();
            } finally {
                compiling.remove(key);
            }
            compiled.put(key, term);
        }
        return term;
    }

    private Term define(Definitions.Constant constant) {
        Token name = constant.name();
        Term written = constant.value() == null ? null : requireConstant(compile(constant.value()), constant.value());
        Type type = constant.type() != null ? constant.type() : written != null ? written.type() : Type.INT;
        String text = given.get(name.text());
        if (text != null) {
            return given(name, text, type);
        } else if (written != null) {
            return written.as(type, name);
        }
        return Term.failing(
                type,
                new BitSet(),
                () -> name.error("the constant " + name.text() + " needs a value, such as --const " + name.text()
                        + (type == Type.BOOL ? "=true" : "=1")));
    }

    private static Term given(Token name, String text, Type type) {
        try {
            Tokens tokens = new Tokens(name.source(), text);
            Term term =
                    of(new Definitions(), Map.of(), Map.of()).compile(new ExpressionParser(tokens).expression(), type);
            tokens.expect(Token.Kind.END, "the end");
            return term.evaluated();
        } catch (PrismException e) {
            throw name.error(
                    "the constant " + name.text() + " must be " + type.phrase + ", but was given '" + text + "'");
        }
    }
}
