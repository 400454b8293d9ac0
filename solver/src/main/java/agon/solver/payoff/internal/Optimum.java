package agon.solver.payoff.internal;

import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.internal.IntegerArray;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** The values of a {@link WeightedGame}, and at each vertex the edge that its owner takes. */
public final class Optimum {
    private final IntFunction<Value> value;
    private final int[] moves;

    Optimum(IntFunction<Value> value, int[] moves) {
        this.value = value;
        this.moves = moves;
    }

    /** A vertex is worth the infinity whose sign is given for it, or its integer if that sign is 0. */
    static Optimum ofIntegers(IntegerArray integers, int[] infinities, int[] moves) {
        return new Optimum(
                vertex -> switch (infinities[vertex]) {
                    case 1 -> Value.INFINITY;
                    case -1 -> Value.MINUS_INFINITY;
                    default -> Value.of(Rational.of(integers.get(vertex)));
                },
                moves);
    }

    Value value(int vertex) {
        return value.apply(vertex);
    }

    public int move(int vertex) {
        return moves[vertex];
    }

    /** The optimum of the dual game. */
    public Optimum negated() {
        return new Optimum(vertex -> value(vertex).negate(), moves);
    }

    /** The first values times a positive scale. Each is made when it is asked for, since a rational is large. */
    public List<Value> values(int count, Rational scale) {
        boolean unscaled = scale.equals(Rational.ONE);
        return new AbstractList<>() {
            @Override
            public Value get(int vertex) {
                Value plain = value(Objects.checkIndex(vertex, count));
                return unscaled || !plain.isFinite()
                        ? plain
                        : Value.of(plain.rational().multiply(scale));
            }

            @Override
            public int size() {
                return count;
            }
        };
    }
}
