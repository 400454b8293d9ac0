package agon.solver.pareto.internal;

import agon.solver.core.Rational;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Short immutable vectors of rationals. */
final class Vectors {
    private Vectors() {}

    static List<Rational> of(int size, IntFunction<Rational> entry) {
        return IntStream.range(0, size).mapToObj(entry).toList();
    }

    static List<Rational> zero(int size) {
        return Collections.nCopies(size, Rational.ZERO);
    }

    static List<Rational> unit(int size, int axis) {
        return of(size, i -> i == axis ? Rational.ONE : Rational.ZERO);
    }

    static Rational dot(List<Rational> left, List<Rational> right) {
        Rational sum = Rational.ZERO;
        for (int i = 0; i < left.size(); i++) {
            if (left.get(i).signum() != 0 && right.get(i).signum() != 0) {
                sum = sum.add(left.get(i).multiply(right.get(i)));
            }
        }
        return sum;
    }

    static List<Rational> times(Rational factor, List<Rational> vector) {
        return vector.stream().map(factor::multiply).toList();
    }

    static List<Rational> plus(List<Rational> sum, Rational factor, List<Rational> vector) {
        return of(sum.size(), i -> sum.get(i).add(factor.multiply(vector.get(i))));
    }

    /** Whether the first is at least the second in every entry. */
    static boolean covers(List<Rational> first, List<Rational> second) {
        return IntStream.range(0, first.size()).allMatch(i -> first.get(i).compareTo(second.get(i)) >= 0);
    }

    static Rational sum(List<Rational> vector) {
        return vector.stream().reduce(Rational.ZERO, Rational::add);
    }
}
