package agon.solver.core;

import org.jspecify.annotations.Nullable;

/** The value of a play or a vertex: a rational, or one of the two infinities. */
public final class Value implements Comparable<Value> {
    public static final Value INFINITY = new Value(1, null);
    public static final Value MINUS_INFINITY = new Value(-1, null);

    private final int infinitySign;
    private final @Nullable Rational finite;

    private Value(int infinitySign, @Nullable Rational finite) {
        this.infinitySign = infinitySign;
        this.finite = finite;
    }

    public static Value of(Rational finite) {
        return new Value(0, finite);
    }

    public static Value of(long integer) {
        return of(Rational.of(integer));
    }

    public boolean isFinite() {
        return finite != null;
    }

    /**
     * The value as a rational.
     *
     * @throws ArithmeticException if it is infinite
     */
    public Rational rational() {
        if (finite == null) {
            throw new ArithmeticException("the value is " + this);
        }
        return finite;
    }

    public Value add(Rational term) {
        return finite == null ? this : of(finite.add(term));
    }

    public Value negate() {
        return finite == null ? new Value(-infinitySign, null) : of(finite.negate());
    }

    @Override
    public int compareTo(Value other) {
        return finite != null && other.finite != null
                ? finite.compareTo(other.finite)
                : Integer.compare(infinitySign, other.infinitySign);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Value that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return finite == null ? infinitySign : finite.hashCode();
    }

    @Override
    public String toString() {
        if (finite != null) {
            return finite.toString();
        }
        return infinitySign > 0 ? "infinity" : "-infinity";
    }
}
