package agon.solver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
    void ordersAndFloorsNegativeNumbers() {
        assertThat(Rational.of(-1, 2)).isLessThan(Rational.of(-1, 3));
        assertThat(Rational.ONE.divide(Rational.of(-2)).floor()).isEqualTo(-1);
        assertThat(Value.MINUS_INFINITY).isLessThan(Value.of(-5)).isEqualTo(Value.INFINITY.negate());
    }
}
