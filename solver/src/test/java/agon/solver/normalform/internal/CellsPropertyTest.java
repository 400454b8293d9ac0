package agon.solver.normalform.internal;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class CellsPropertyTest {
    private static final int N = 4;

    /** The entries cross both ends of a word and of two, and have many factors of 2. */
    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void pivotsAgreeWithThoseOnFractions(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = 1 + random.nextInt(66);
        int zeros = 1 + random.nextInt(1 + random.nextInt(40));
        BigInteger[] entries = new BigInteger[N * N + 1];
        Arrays.setAll(
                entries,
                i -> new BigInteger(bits, random)
                        .shiftLeft(random.nextInt(zeros))
                        .multiply(BigInteger.valueOf(random.nextBoolean() ? 1 : -1)));
        entries[N * N] = BigInteger.ONE;
        Cells cells = Cells.of(N, N, entries);
        Rational[] expected = Arrays.stream(entries, 0, N * N).map(Rational::of).toArray(Rational[]::new);
        for (int step = 0; step < 8; step++) {
            int row = random.nextInt(N);
            int column = random.nextInt(N);
            if (cells.signum(row, column) != 0) {
                cells = cells.pivot(row, column, Budget.standard());
                expected = pivoted(expected, row, column);
            }
            assertThat(cells.denominator()).isPositive();
            for (int i = 0; i < N * N; i++) {
                assertThat(Rational.of(cells.get(i / N, i % N), cells.denominator()))
                        .isEqualTo(expected[i]);
                assertThat(cells.minorSign(row, i / N, column, i % N))
                        .isEqualTo(expected[row * N + column]
                                .multiply(expected[i])
                                .subtract(expected[row * N + i % N].multiply(expected[i / N * N + column]))
                                .signum());
            }
        }
    }

    private static Rational[] pivoted(Rational[] matrix, int row, int column) {
        Rational pivot = matrix[row * N + column];
        Rational[] result = new Rational[N * N];
        Arrays.setAll(result, i -> {
            Rational scaled = (i % N == column ? Rational.ONE : matrix[row * N + i % N]).divide(pivot);
            Rational own = i % N == column ? Rational.ZERO : matrix[i];
            return i / N == row ? scaled : own.subtract(matrix[i / N * N + column].multiply(scaled));
        });
        return result;
    }
}
