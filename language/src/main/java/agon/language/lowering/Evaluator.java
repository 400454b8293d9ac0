package agon.language.lowering;

import agon.language.ast.Comparison;
import agon.language.ast.Comprehension;
import agon.language.ast.Constant;
import agon.language.ast.Expression;
import agon.language.ast.Function;
import agon.language.ast.Literal;
import agon.language.ast.Minus;
import agon.language.ast.Reference;
import agon.language.ast.Repetition;
import agon.language.ast.Tuple;
import agon.language.ast.Variable;
import agon.language.expression.BrokenCode;
import agon.language.expression.Code;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Frame;
import agon.language.expression.Loop;
import agon.language.expression.ModelException;
import agon.language.expression.Type;
import agon.language.scoping.Builtin;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Computes the values inside objectives, automata and expectations, under the {@code for} variables around them. */
final class Evaluator {
    private static final int MAX_ITEMS = 1_000_000;

    final Palette palette;
    final ExpressionCompiler compiler;
    final Frame frame;
    final SharedTests shared;

    private final Map<Expression, Code> codes = new HashMap<>();
    private final Map<Repetition, Loop> loops = new HashMap<>();
    private final Map<Reference, ToIntFunction<Frame>> uses = new HashMap<>();
    private final Map<Expression, ConditionRule> conditions = new HashMap<>();
    private int items;

    Evaluator(Palette palette, ExpressionCompiler compiler, Budget budget) {
        this.palette = palette;
        this.compiler = compiler;
        frame = compiler.newFrame();
        shared = new SharedTests(palette, compiler, budget);
    }

    /** Whether this is a condition on values, such as {@code i != j}, and not on colours or payoffs. */
    boolean isCondition(Expression syntax) {
        if (syntax instanceof Comparison comparison && !ConditionCompiler.readsParts(syntax)) {
            Expression left = comparison.getLeft();
            while (left instanceof Tuple group) {
                left = group.getItems().get(0);
            }
            return !(left instanceof Reference name) || isValue(name);
        }
        return syntax instanceof Reference name && isValue(name) && !ConditionCompiler.readsParts(syntax);
    }

    private static boolean isValue(Reference name) {
        Builtin builtin = Builtin.of(name.getSymbol());
        return name.getSymbol() instanceof Variable
                || name.getSymbol() instanceof Constant
                || name.getSymbol() instanceof Literal
                || name.getSymbol() instanceof Function
                || (builtin != null && builtin.kind() == Builtin.Kind.FUNCTION);
    }

    boolean holds(Expression syntax) {
        return code(syntax, Type.BOOLEAN).holds(frame);
    }

    Rational number(Expression syntax) {
        return code(syntax, Type.INTEGER).rational(frame);
    }

    /** A number, {@code infinity} or {@code -infinity}. */
    Value value(Expression syntax) {
        Expression unsigned = syntax instanceof Minus minus ? minus.getOperand() : syntax;
        if (unsigned instanceof Reference name && !name.isCall() && Builtin.of(name.getSymbol()) == Builtin.INFINITY) {
            return syntax instanceof Minus ? Value.MINUS_INFINITY : Value.INFINITY;
        }
        return Value.of(number(syntax));
    }

    int colour(Reference use) {
        return uses.computeIfAbsent(use, palette.colours::compile).applyAsInt(frame);
    }

    int part(Reference use) {
        return uses.computeIfAbsent(use, palette::part).applyAsInt(frame);
    }

    /** A condition on clocks or counters. */
    Condition condition(Expression syntax) {
        return conditions
                .computeIfAbsent(syntax, key -> new ConditionCompiler(palette, compiler).compile(syntax))
                .at(frame);
    }

    /** Lowers every item of a list, and each repetition of one. All their errors are reported before it gives up. */
    <T> List<T> each(List<Expression> written, java.util.function.Function<Expression, T> lowering) {
        List<T> results = new ArrayList<>();
        boolean failed = false;
        for (Expression item : written) {
            Optional<List<T>> some = compiler.evaluate(() -> item instanceof Comprehension repeated
                    ? repeat(repeated.getRepetition(), () -> lowering.apply(repeated.getBody()))
                    : List.of(lowering.apply(item)));
            some.ifPresent(results::addAll);
            failed |= some.isEmpty();
        }
        if (failed) {
            throw new BrokenCode();
        }
        return results;
    }

    <T> List<T> repeat(@Nullable Repetition repetition, Supplier<T> body) {
        if (repetition == null) {
            return List.of(body.get());
        }
        List<T> results = new ArrayList<>();
        loops.computeIfAbsent(repetition, compiler::loop).run(frame, () -> {
            if (++items > MAX_ITEMS) {
                throw new ModelException(
                        repetition, "Objectives and expectations can unfold to at most 1,000,000 parts.");
            }
            results.add(body.get());
        });
        return results;
    }

    private Code code(Expression syntax, Type expected) {
        return codes.computeIfAbsent(syntax, key -> compiler.compile(syntax, expected));
    }
}
