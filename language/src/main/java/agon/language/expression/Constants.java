package agon.language.expression;

import agon.language.ast.Constant;
import agon.language.ast.Expression;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.language.text.Words;
import agon.solver.core.Rational;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;

/** The values of a model's constants, each computed when it is first needed, or taken from the command line. */
final class Constants {
    private record Known(Type type, Rational value) {}

    private final ExpressionCompiler compiler;
    private final Map<String, String> overrides;
    private final Map<Constant, Optional<Known>> values = new HashMap<>();
    private final Set<Constant> beingComputed = new HashSet<>();

    Constants(ExpressionCompiler compiler, Map<String, String> overrides) {
        this.compiler = compiler;
        this.overrides = overrides;
    }

    Code valueOf(Constant constant, Expression use) {
        if (!values.containsKey(constant)) {
            if (!beingComputed.add(constant)) {
                return compiler.error(use, Words.quote(constant.getName()) + " is defined in terms of itself.");
            }
            values.put(constant, compiler.within(constant, () -> compute(constant)));
        }
        return values.getOrDefault(constant, Optional.empty())
                .map(known -> Code.literal(use, known.type(), known.value()))
                .orElseGet(() -> Code.broken(use));
    }

    private Optional<Known> compute(Constant constant) {
        Code code = compiler.compile(constant.getValue());
        String given = overrides.get(constant.getName());
        return compiler.evaluate(() -> new Known(
                code.type(), given == null ? code.rational(compiler.newFrame()) : parse(given, code.type(), constant)));
    }

    private static Rational parse(String given, Type type, Constant constant) {
        try {
            return type.kind() == Type.Kind.ENUM || type.kind() == Type.Kind.BOOLEAN
                    ? Rational.of(type.parse(given).orElseThrow())
                    : Rational.parse(given);
        } catch (NumberFormatException | NoSuchElementException unreadable) {
            throw new ModelException(Problem.error(
                    Spans.ofName(constant),
                    "--const gives " + Words.quote(constant.getName()) + " the value " + Words.quote(given)
                            + ", but it needs " + type + "."));
        }
    }
}
