package agon.language.expression;

import static agon.language.Models.error;
import static agon.language.Models.listing;
import static agon.language.Models.valid;
import static org.assertj.core.api.Assertions.assertThat;

import agon.language.scoping.LinkedModel;
import agon.language.text.SourceText;
import agon.language.validation.Validation;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3 - 4                          | 3
            +1 - -2                                | 3
            pow(-1, 200001) + pow(0, 200000)       | -1
            pow(-1, pow(10, 18))                   | 1
            7 / 2                                  | 7/2
            1 / 3 + 0.5                            | 5/6
            -7 div 2                               | -4
            -7 mod 2                               | 1
            7 mod -2                               | -1
            (7 / 2) div 1                          | 3
            9223372036854775807 + 1                | 9223372036854775808
            (-9223372036854775807 - 1) div -1      | 9223372036854775808
            pow(2, 70) div pow(2, 68)              | 4
            min(3, 1/2, 2) + max(1, 2) + abs(-4)   | 13/2
            sum(i * i for i in 1..4 if i != 2)     | 26
            count(i < j for i in 1..3, j in 1..3)  | 3
            max(d for d in {-1, 5, 2})             | 5
            all(i > 9 for i in 1..0)               | true
            not false and false or true => false   | false
            false => true => false                 | true
            1/3 < 0.34 ? 1 : 1 / 0                 | 1
            false and 1 / 0 > 1                    | false
            twice(twice(1/4)) + twice(pow(2, 62))  | 9223372036854775809
            minus(minus(9, 2), minus(5, 1))        | 3
            shut != open ? shut : open             | shut
            """)
    void computesExactly(String expression, String value) {
        String model = "enum Door { open, shut } fun twice(x) = x + x fun minus(x, y) = x - y const C = " + expression;

        assertThat(valid(model).specification().constants()).containsEntry("C", value);
    }

    @Test
    void checksTypesWithoutBuildingAnything() {
        error("const N = 1 + «true»", "Expected a number, but this is true or false.");
        error("arena A { eve v(n in 0..1) -> v(n) if «n» }", "Expected true or false, but this is a number.");
        error("enum D { x } arena A { eve v(d in D) -> v(«1») }", "Expected a value of 'D'");
        error("enum D { x } enum E { y } const B = x == «y»", "this is a value of 'E'");
        error("arena A { eve v(n in 0..1) -> «v» }", "'v' takes 1 argument, but none is given.");
        error("fun f(x) = x const N = «f(1, 2)»", "'f' takes 1 argument.");
        error("fun f(x) = not «x» const B = f(1)", "Expected true or false");
        error("fun unused(x) = x + «false»", "Expected a number");
        error("arena A { sink v(n in «5») }", "Expected a range");
    }

    @Test
    void refusesWhatNeverEnds() {
        error("fun f(x) = g(x) fun g(x) = «f(x)»", "cannot be recursive");
        error("const A = B const B = «A»", "defined in terms of itself");
        error("const N = «pow(10, 1000000)»", "30,000 digits");
        error("const N = 1 / «(2 - 2)»", "Division by zero");
    }

    @Test
    void constantsCanBeReplacedFromOutside() {
        LinkedModel model = LinkedModel.of(
                new SourceText("enum D { x, y } const N = 1 const M = 2 * N const B = false const E = x"));

        assertThat(Validation.of(model, Map.of("N", "1/4", "B", "true", "E", "y"), Budget.standard())
                        .specification()
                        .constants())
                .isEqualTo(Map.of("N", "1/4", "M", "1/2", "B", "true", "E", "y"));
        assertThat(Validation.of(model, Map.of("N", "many"), Budget.standard())
                        .problems()
                        .get(0)
                        .message())
                .contains("'many'", "a number");
    }

    /** Variables keep the compiler from folding, so this runs the fast path and its fallback. */
    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void machineArithmeticAgreesWithRationals(@ForAll long seed) {
        Random random = new Random(seed);
        long x = List.of(3L, -7L, 1L << 40, Long.MAX_VALUE, Long.MIN_VALUE + 1).get(random.nextInt(5));
        Term term = term(random, 4, x);

        assertThat(listing("fun id(y) = y arena A { eve v(x in " + x + ".." + x + ") -> v(x) [" + term.text() + "] }")
                        .get(0))
                .endsWith("[" + term.value() + "]");
    }

    private record Term(String text, Rational value) {}

    private static Term term(Random random, int depth, long x) {
        if (depth == 0) {
            int literal = random.nextInt(7) - 3;
            return random.nextBoolean()
                    ? new Term("x", Rational.of(x))
                    : new Term("(" + literal + ")", Rational.of(literal));
        }
        Term a = term(random, depth - 1, x);
        Term b = term(random, depth - 1, x);
        Rational p = a.value();
        Rational q = b.value();
        return switch (random.nextInt(q.signum() == 0 ? 5 : 8)) {
            case 0 -> new Term("(" + a.text() + " + " + b.text() + ")", p.add(q));
            case 1 -> new Term("id(" + a.text() + " - " + b.text() + ")", p.subtract(q));
            case 2 -> new Term("(" + a.text() + " * " + b.text() + ")", p.multiply(q));
            case 3 ->
                new Term(
                        "abs(min(" + a.text() + ", " + b.text() + "))", p.min(q).abs());
            case 4 ->
                new Term(
                        "(" + a.text() + " < " + b.text() + " ? 1 : x)",
                        p.compareTo(q) < 0 ? Rational.ONE : Rational.of(x));
            case 5 -> new Term("(" + a.text() + " / " + b.text() + ")", p.divide(q));
            case 6 ->
                new Term(
                        "(" + a.text() + " div " + b.text() + ")",
                        Rational.of(p.divide(q).floor()));
            default ->
                new Term(
                        "(" + a.text() + " mod " + b.text() + ")",
                        p.subtract(q.multiply(Rational.of(p.divide(q).floor()))));
        };
    }
}
