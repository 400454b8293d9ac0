package agon.language.expression;

import agon.language.ast.Enumeration;
import agon.language.ast.Reference;
import agon.language.ast.SetLiteral;
import agon.language.ast.Variable;
import agon.language.scoping.Builtin;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What a variable ranges over: {@code a..b}, {@code bool}, an enum, or a set. It may depend on earlier variables. */
record Domain(Type type, boolean isConstant, Function<Frame, Values> values) {
    /** The values in ascending order: those listed, or else a range, whose size is capped to fit a long. */
    record Values(long low, long high, long size, long @Nullable [] listed) {
        static Values range(long low, long high) {
            long size = high - low + 1;
            return new Values(low, high, high < low ? 0 : size <= 0 ? Long.MAX_VALUE : size, null);
        }

        long get(long index) {
            return listed == null ? low + index : listed[(int) index];
        }

        /** Negative if the value is not among these. */
        long indexOf(long value) {
            if (listed != null) {
                return Arrays.binarySearch(listed, value);
            }
            return value < low || value > high ? -1 : value - low < 0 ? Long.MAX_VALUE : value - low;
        }

        String show(Type type) {
            if (listed != null) {
                return Arrays.stream(listed).mapToObj(type::show).collect(Collectors.joining(", ", "{", "}"));
            }
            return size == 0 ? "an empty range" : low + ".." + high;
        }
    }

    static Domain of(Variable variable, ExpressionCompiler compiler) {
        if (variable.getEnd() != null) {
            Code low = compiler.compile(variable.getDomain(), Type.INTEGER);
            Code high = compiler.compile(variable.getEnd(), Type.INTEGER);
            return new Domain(
                    Type.INTEGER,
                    low.isConstant() && high.isConstant(),
                    frame -> Values.range(low.integer(frame), high.integer(frame)));
        }
        if (variable.getDomain() instanceof SetLiteral set) {
            Items items = Items.compile(set.getItems(), Type.UNKNOWN, compiler);
            return new Domain(items.type().isNumber() ? Type.INTEGER : items.type(), items.isConstant(), frame -> {
                LongStream.Builder members = LongStream.builder();
                items.forEach(frame, code -> members.add(code.integer(frame)));
                long[] listed = members.build().sorted().distinct().toArray();
                return new Values(0, 0, listed.length, listed);
            });
        }
        if (variable.getDomain() instanceof Reference name && !name.isCall()) {
            if (name.getSymbol() instanceof Enumeration enumeration) {
                return finite(
                        new Type(Type.Kind.ENUM, enumeration),
                        enumeration.getLiterals().size());
            } else if (Builtin.of(name.getSymbol()) == Builtin.BOOL) {
                return finite(Type.BOOLEAN, 2);
            }
        }
        boolean reported = variable.getDomain() instanceof Reference name && name.getSymbol() == null;
        if (!reported) {
            compiler.report(
                    variable.getDomain(), "Expected a range such as 0..N, 'bool', an enum, or a set such as {-1, 1}.");
        }
        return new Domain(Type.UNKNOWN, false, frame -> {
            throw new BrokenCode();
        });
    }

    private static Domain finite(Type type, int size) {
        Values values = Values.range(0, size - 1L);
        return new Domain(type, true, frame -> values);
    }
}
