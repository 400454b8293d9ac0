package agon.solver.format.prism.internal;

import agon.solver.core.Rational;
import agon.solver.format.prism.PrismException;
import java.util.BitSet;
import java.util.Collection;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * A compiled expression. It reads a state as an array with the value of each variable, a Boolean as 0 or 1. A property
 * also finds the number of the state there, after the last variable.
 *
 * @param reads the variables on which it depends
 */
record Term(
        Type type,
        BitSet reads,
        Predicate<int[]> test,
        ToLongFunction<int[]> integer,
        Function<int[], Rational> number) {
    static final int[] NO_STATE = {};

    private static final Term MISTYPED =
            failing(Type.BOOL, new BitSet(), () -> new IllegalStateException("a term is read as one of another type"));

    static Term ofTest(BitSet reads, Predicate<int[]> test) {
        return new Term(Type.BOOL, reads, test, state -> test.test(state) ? 1 : 0, MISTYPED.number);
    }

    static Term ofInteger(BitSet reads, ToLongFunction<int[]> integer) {
        return new Term(Type.INT, reads, MISTYPED.test, integer, state -> Rational.of(integer.applyAsLong(state)));
    }

    static Term ofNumber(BitSet reads, Function<int[], Rational> number) {
        return new Term(Type.DOUBLE, reads, MISTYPED.test, MISTYPED.integer, number);
    }

    /** A term that may be compiled but not evaluated. */
    static Term failing(Type type, BitSet reads, Supplier<RuntimeException> failure) {
        return new Term(
                type,
                reads,
                state -> {
                    throw failure.get();
                },
                state -> {
                    throw failure.get();
                },
                state -> {
                    throw failure.get();
                });
    }

    static BitSet reads(Collection<Term> terms) {
        BitSet all = new BitSet();
        terms.forEach(term -> all.or(term.reads()));
        return all;
    }

    /** Insists on the type. An integer serves as a number. */
    Term as(Type wanted, Token at) {
        if (type == Type.INT && wanted == Type.DOUBLE) {
            return ofNumber(reads, number);
        } else if (type != wanted) {
            throw at.error(
                    "expected " + wanted.phrase + ", but this is " + (type == Type.DOUBLE ? "a double" : type.phrase));
        }
        return this;
    }

    /** The value once and for all, if it depends on no variable. An error is put off until the value is needed. */
    Term folded() {
        if (!reads.isEmpty()) {
            return this;
        }
        try {
            return evaluated();
        } catch (PrismException e) {
            return failing(type, reads, () -> e);
        }
    }

    Term evaluated() {
        if (type == Type.DOUBLE) {
            Rational value = number.apply(NO_STATE);
            return ofNumber(reads, state -> value);
        }
        long value = integer.applyAsLong(NO_STATE);
        return type == Type.INT ? ofInteger(reads, state -> value) : ofTest(reads, state -> value != 0);
    }
}
