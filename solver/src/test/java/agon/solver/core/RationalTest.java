package agon.solver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class RationalTest {
    @Test
    void readsAndWritesLowestTerms() {
        assertThat(Rational.parse("0.25")).hasToString("1/4");
        assertThat(Rational.parse("-6/4")).hasToString("-3/2");
        assertThat(Rational.of(4, -2)).isEqualTo(Rational.of(-2)).hasToString("-2");
        assertThatThrownBy(() -> Rational.parse("1/0")).isInstanceOf(NumberFormatException.class);
    }

    @Test
    void arithmeticAgreesWithALibrary() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            int[] terms = random.ints(4, -36, 37).toArray();
            if (terms[1] != 0 && terms[3] != 0) {
                Rational x = Rational.of(terms[0], terms[1]);
                Rational y = Rational.of(terms[2], terms[3]);
                BigFraction u = BigFraction.of(terms[0], terms[1]);
                BigFraction v = BigFraction.of(terms[2], terms[3]);
                assertSame(x.add(y), u.add(v));
                assertSame(x.subtract(y), u.subtract(v));
                assertSame(x.multiply(y), u.multiply(v));
                assertThat(Integer.signum(x.compareTo(y)))
                        .isEqualTo(u.subtract(v).signum());
                if (terms[2] != 0) {
                    assertSame(x.divide(y), u.divide(v));
                }
            }
        }
        assertThatThrownBy(() -> Rational.of(0, 0)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void longFractionsAreOrderedHoweverCloseTheyAre() {
        Random random = new Random(2);
        for (int i = 0; i < 300; i++) {
            BigInteger size = new BigInteger(1 + random.nextInt(2000), random).setBit(0);
            Rational x = Rational.of(i % 2 == 0 ? size : size.negate(), new BigInteger(900, random));
            Rational gap = x.abs().divide(Rational.of(BigInteger.valueOf(3).pow(random.nextInt(60))));
            assertThat(x).isLessThan(x.add(gap)).isGreaterThan(x.subtract(gap));
        }
    }

    private static void assertSame(Rational actual, BigFraction expected) {
        assertThat(actual.numerator().longValueExact())
                .isEqualTo(expected.signum() * expected.getNumerator().abs().longValueExact());
        assertThat(actual.denominator()).isEqualTo(expected.getDenominator().abs());
    }

    @Test
    void ordersAndFloorsNegativeNumbers() {
        assertThat(Rational.of(-1, 2)).isLessThan(Rational.of(-1, 3));
        assertThat(Rational.ONE.divide(Rational.of(-2)).floor()).isEqualTo(-1);
        assertThat(Value.MINUS_INFINITY).isLessThan(Value.of(-5)).isEqualTo(Value.INFINITY.negate());
    }
}
