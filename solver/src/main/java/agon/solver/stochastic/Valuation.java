package agon.solver.stochastic;

import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A row of exact numbers. Large rows hold doubles, each of which stands for exactly the rational that it is. */
public final class Valuation {
    private final Value @Nullable [] values;
    private final double[] doubles;

    private Valuation(Value @Nullable [] values, double[] doubles) {
        this.values = values;
        this.doubles = doubles;
    }

    /** The array is not copied. */
    public static Valuation of(Value[] values) {
        return new Valuation(values, new double[0]);
    }

    /** The array is not copied. */
    public static Valuation of(double[] doubles) {
        return new Valuation(null, doubles);
    }

    /** The rational that a finite double is. */
    public static Rational exactly(double number) {
        if (number == 0) {
            return Rational.ZERO;
        }
        int exponent = Math.getExponent(number) - 52;
        BigInteger mantissa = BigInteger.valueOf((long) Math.scalb(number, -exponent));
        return exponent >= 0
                ? Rational.of(mantissa.shiftLeft(exponent))
                : Rational.of(mantissa, BigInteger.ONE.shiftLeft(-exponent));
    }

    public int size() {
        return values == null ? doubles.length : values.length;
    }

    /** Whether {@link #approximate} is exact. */
    public boolean holdsDoubles() {
        return values == null;
    }

    public Value get(int index) {
        if (values != null) {
            return values[index];
        } else if (Double.isInfinite(doubles[index])) {
            return doubles[index] > 0 ? Value.INFINITY : Value.MINUS_INFINITY;
        }
        return Value.of(exactly(doubles[index]));
    }

    public double approximate(int index) {
        if (values == null) {
            return doubles[index];
        } else if (values[index].isFinite()) {
            return values[index].rational().doubleValue();
        }
        return values[index].equals(Value.INFINITY) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    public Valuation negate() {
        return values == null
                ? of(Arrays.stream(doubles).map(number -> -number).toArray())
                : of(Arrays.stream(values).map(Value::negate).toArray(Value[]::new));
    }
}
