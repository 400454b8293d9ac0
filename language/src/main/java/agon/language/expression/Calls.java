package agon.language.expression;

import agon.language.ast.Comprehension;
import agon.language.ast.Function;
import agon.language.ast.Reference;
import agon.language.scoping.Builtin;
import agon.language.text.Words;
import agon.solver.core.Rational;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;

/** Calls of functions, declared and built in. A declared one is compiled once for each list of argument types. */
final class Calls {
    private record Signature(Function function, List<Type> types) {}

    private record Body(int[] slots, Code code) {}

    private final ExpressionCompiler compiler;
    private final Map<Signature, Body> bodies = new HashMap<>();
    private final Set<Function> beingCompiled = new HashSet<>();

    Calls(ExpressionCompiler compiler) {
        this.compiler = compiler;
    }

    void check(Function function) {
        body(new Signature(
                function, Collections.nCopies(function.getParameters().size(), Type.UNKNOWN)));
    }

    Code call(Reference syntax, Function function) {
        int count = function.getParameters().size();
        if (!hasPlainArguments(syntax, count)) {
            return wrongCount(syntax, count);
        } else if (beingCompiled.contains(function)) {
            return compiler.error(
                    syntax, Words.quote(function.getName()) + " calls itself, and functions cannot be recursive.");
        }
        List<Code> arguments =
                syntax.getArguments().stream().map(compiler::compile).toList();
        Body body =
                body(new Signature(function, arguments.stream().map(Code::type).toList()));
        // An argument may call the same function, so all are evaluated before any parameter is set.
        int[] waiting = IntStream.range(0, count).map(i -> compiler.newSlot()).toArray();
        Code[] codes = arguments.toArray(Code[]::new);
        Consumer<Frame> bind = frame -> {
            frame.tick();
            for (int i = 0; i < count; i++) {
                codes[i].store(frame, waiting[i]);
            }
            for (int i = 0; i < count; i++) {
                frame.set(body.slots()[i], frame.integers[waiting[i]]);
                frame.rationals[body.slots()[i]] = frame.rationals[waiting[i]];
            }
        };
        return new Code(
                syntax,
                body.code().type(),
                Operators.allConstant(arguments),
                frame -> {
                    bind.accept(frame);
                    return body.code().fast.applyAsLong(frame);
                },
                frame -> {
                    bind.accept(frame);
                    return body.code().slow.apply(frame);
                });
    }

    private Body body(Signature signature) {
        Body body = bodies.get(signature);
        if (body == null) {
            Function function = signature.function();
            beingCompiled.add(function);
            int[] slots = IntStream.range(0, signature.types().size())
                    .map(i -> compiler.declare(
                                    function.getParameters().get(i),
                                    signature.types().get(i),
                                    true)
                            .index())
                    .toArray();
            body = new Body(slots, compiler.within(function, () -> compiler.compile(function.getBody())));
            beingCompiled.remove(function);
            bodies.put(signature, body);
        }
        return body;
    }

    Code call(Reference syntax, Builtin builtin) {
        if (syntax.getArguments().isEmpty()) {
            return compiler.error(
                    syntax, Words.quote(builtin.word()) + " needs arguments: " + builtin.signature() + ".");
        }
        boolean logical = builtin == Builtin.ALL || builtin == Builtin.ANY || builtin == Builtin.COUNT;
        Items items = Items.compile(syntax.getArguments(), logical ? Type.BOOLEAN : Type.INTEGER, compiler);
        return switch (builtin) {
            case MIN -> fold(syntax, items, items.type(), Math::min, Rational::min);
            case MAX -> fold(syntax, items, items.type(), Math::max, Rational::max);
            case SUM, COUNT ->
                fold(syntax, items, logical ? Type.INTEGER : items.type(), Math::addExact, Rational::add);
            case ALL, ANY -> quantifier(syntax, items, builtin == Builtin.ANY);
            case ABS -> hasPlainArguments(syntax, 1) ? abs(syntax, items.codes().get(0)) : wrongCount(syntax, 1);
            default ->
                hasPlainArguments(syntax, 2)
                        ? power(syntax, items.codes().get(0), items.codes().get(1))
                        : wrongCount(syntax, 2);
        };
    }

    private static boolean hasPlainArguments(Reference syntax, int count) {
        return syntax.getArguments().size() == count
                && syntax.getArguments().stream().noneMatch(Comprehension.class::isInstance);
    }

    private Code wrongCount(Reference syntax, int count) {
        return compiler.error(
                syntax, Words.quote(syntax.getSymbol().getName()) + " takes " + Words.count(count, "argument") + ".");
    }

    private static Code fold(
            Reference syntax, Items items, Type type, LongBinaryOperator fast, BinaryOperator<Rational> slow) {
        boolean hasUnit =
                Builtin.of(syntax.getSymbol()) == Builtin.SUM || Builtin.of(syntax.getSymbol()) == Builtin.COUNT;
        java.util.function.Function<Frame, Rational> exact = frame -> {
            Rational[] result = {hasUnit ? Rational.ZERO : null};
            items.forEach(frame, code -> {
                Rational item = code.slow.apply(frame);
                result[0] = result[0] == null
                        ? item
                        : frame.charged(Operators.limited(syntax, slow.apply(result[0], item)));
            });
            if (result[0] == null) {
                throw new ModelException(syntax, "There is no number to choose from here.");
            }
            return result[0];
        };
        if (items.isPlain() && items.codes().size() == 2) {
            Code left = items.codes().get(0);
            Code right = items.codes().get(1);
            return new Code(
                    syntax,
                    type,
                    items.isConstant(),
                    frame -> fast.applyAsLong(left.fast.applyAsLong(frame), right.fast.applyAsLong(frame)),
                    exact);
        }
        return new Code(
                syntax,
                type,
                items.isConstant(),
                frame -> {
                    long[] countAndResult = new long[2];
                    items.forEach(frame, code -> {
                        long item = code.fast.applyAsLong(frame);
                        countAndResult[1] = countAndResult[0]++ == 0 ? item : fast.applyAsLong(countAndResult[1], item);
                    });
                    return countAndResult[0] == 0 ? Code.narrow(exact.apply(frame)) : countAndResult[1];
                },
                exact);
    }

    private static Code quantifier(Reference syntax, Items items, boolean deciding) {
        return Code.small(syntax, Type.BOOLEAN, items.isConstant(), frame -> {
            boolean[] decided = {false};
            items.forEach(frame, code -> decided[0] = decided[0] || code.holds(frame) == deciding);
            return decided[0] == deciding ? 1 : 0;
        });
    }

    private static Code abs(Reference syntax, Code operand) {
        return new Code(
                syntax,
                operand.type(),
                operand.isConstant(),
                frame -> Math.absExact(operand.fast.applyAsLong(frame)),
                frame -> operand.slow.apply(frame).abs());
    }

    private static Code power(Reference syntax, Code base, Code exponent) {
        java.util.function.Function<Frame, Rational> exact = frame -> {
            Rational x = base.slow.apply(frame);
            long n = exponent.integer(frame);
            if (n < 0) {
                throw new ModelException(exponent.syntax(), "The exponent is " + n + ", but it cannot be negative.");
            }
            if (n > 2 && (x.signum() == 0 || x.abs().equals(Rational.ONE))) {
                return n % 2 == 0 ? x.abs() : x;
            }
            long bits = Math.max(
                    1, Math.max(x.numerator().bitLength(), x.denominator().bitLength()) - 1);
            if (n > Operators.MAX_BITS / bits) {
                throw Operators.tooManyDigits(syntax);
            }
            return frame.charged(
                    Rational.of(x.numerator().pow((int) n), x.denominator().pow((int) n)));
        };
        return new Code(
                syntax,
                base.type(),
                base.isConstant() && exponent.isConstant(),
                frame -> {
                    long x = base.fast.applyAsLong(frame);
                    long n = exponent.integer(frame);
                    if (n < 0 || n >= Long.SIZE) {
                        return Code.narrow(exact.apply(frame));
                    }
                    long result = 1;
                    for (int i = 0; i < n; i++) {
                        result = Math.multiplyExact(result, x);
                    }
                    return result;
                },
                exact);
    }
}
