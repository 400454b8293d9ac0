package agon.solver.concurrent.internal;

import agon.solver.core.Rational;
import java.util.List;
import java.util.stream.IntStream;

/** Rounds mixes of doubles to simple fractions, which are the exact ones if the game has such. */
final class Fractions {
    private static final int MOST_TERMS = 40;
    private static final int SHARED = 8;
    private static final List<List<List<Rational>>> PURE = IntStream.range(0, SHARED)
            .mapToObj(count -> IntStream.range(0, count)
                    .mapToObj(chosen -> unit(count, chosen))
                    .toList())
            .toList();

    private Fractions() {}

    static List<Rational> pure(int count, int chosen) {
        return count < SHARED ? PURE.get(count).get(chosen) : unit(count, chosen);
    }

    private static List<Rational> unit(int count, int chosen) {
        return IntStream.range(0, count)
                .mapToObj(i -> i == chosen ? Rational.ONE : Rational.ZERO)
                .toList();
    }

    /** Each probability moves by a share of at most the tolerance, and one below the least is dropped. */
    static List<Rational> round(double[] mix, double tolerance, double least) {
        int largest = 0;
        for (int i = 1; i < mix.length; i++) {
            largest = mix[i] > mix[largest] ? i : largest;
        }
        if (!(mix[largest] < 1)) {
            return pure(mix.length, largest);
        }
        Rational[] rounded = new Rational[mix.length];
        Rational rest = Rational.ONE;
        for (int i = 0; i < mix.length; i++) {
            rounded[i] = i != largest && mix[i] >= least ? near(mix[i], tolerance * mix[i]) : Rational.ZERO;
            rest = rest.subtract(rounded[i]);
        }
        rounded[largest] = rest;
        return rest.signum() > 0 ? List.of(rounded) : pure(mix.length, largest);
    }

    /** The first convergent of the continued fraction that is close enough. */
    private static Rational near(double number, double error) {
        double[] top = {1, 0};
        double[] bottom = {0, 1};
        double rest = number;
        for (int term = 0; term < MOST_TERMS; term++) {
            double whole = Math.floor(rest);
            top = new double[] {whole * top[0] + top[1], top[0]};
            bottom = new double[] {whole * bottom[0] + bottom[1], bottom[0]};
            if (Math.abs(top[0] / bottom[0] - number) <= error || rest == whole) {
                break;
            }
            rest = 1 / (rest - whole);
        }
        return Rational.of((long) top[0], (long) bottom[0]);
    }
}
