package agon.solver.format.prism;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.NotSolvedException;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random path formulas, on chains that have a single path, against the definition of each operator. */
class PathFormulaTest {
    /** The truth at each position of a path whose last position leads back to the start of its loop. */
    private record Formula(String text, boolean[] holds) {}

    private Random random = new Random(0);
    private int length;
    private int loop;

    @Property(seed = "1", tries = 250, shrinking = ShrinkingMode.OFF)
    void aFormulaHoldsWithProbabilityOneExactlyIfThePathSatisfiesIt(@ForAll long seed) {
        random = new Random(seed);
        length = 1 + random.nextInt(6);
        loop = random.nextInt(length);
        String model = "dtmc module m s : [0..%d]; [] true -> (s' = s = %d ? %d : s + 1); endmodule"
                .formatted(length - 1, length - 1, loop);
        Formula formula = formula(3);
        try {
            assertThat(Prism.answer(model, "P=? [ " + formula.text() + " ]"))
                    .as(model + formula.text())
                    .isEqualTo(formula.holds()[0] ? "1" : "0");
            assertThat(Prism.answer(model, "P>0 [ " + formula.text() + " ]"))
                    .isEqualTo(String.valueOf(formula.holds()[0]));
        } catch (NotSolvedException e) {
            assertThat(e.reason()).contains("nesting");
            Assume.that(false);
        }
    }

    private Formula formula(int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            int mask = random.nextInt(1 << length);
            return of("mod(floor(" + mask + " / 2^s), 2) = 1", at -> (mask >> at & 1) == 1);
        }
        Formula left = formula(depth - 1);
        Formula right = formula(random.nextInt(depth));
        boolean[] a = left.holds();
        boolean[] b = right.holds();
        int from = random.nextInt(3) == 0 ? random.nextInt(3) : 0;
        int to = random.nextInt(3) == 0 ? from + random.nextInt(4) : 100;
        String window =
                to == 100 ? (from == 0 ? "" : ">=" + from) : from == 0 ? "<" + (to + 1) : "[" + from + "," + to + "]";
        return switch (random.nextInt(10)) {
            case 0 -> of("!" + left.text(), at -> !a[at]);
            case 1 -> of(left.text() + " & " + right.text(), at -> a[at] && b[at]);
            case 2 -> of(left.text() + " => " + right.text(), at -> !a[at] || b[at]);
            case 3 -> of(left.text() + " <=> " + right.text(), at -> a[at] == b[at]);
            case 4 -> of("X " + left.text(), at -> a[next(at)]);
            case 5 -> of("F" + window + " " + left.text(), at -> until(i -> true, i -> a[i], at, from, to));
            case 6 -> of("G" + window + " " + left.text(), at -> !until(i -> true, i -> !a[i], at, from, to));
            case 7 ->
                of(left.text() + " U" + window + " " + right.text(), at -> until(i -> a[i], i -> b[i], at, from, to));
            case 8 -> of(left.text() + " R " + right.text(), at -> !until(i -> !a[i], i -> !b[i], at, 0, 100));
            default ->
                of(
                        left.text() + " W " + right.text(),
                        at -> until(i -> a[i], i -> b[i], at, 0, 100) || !until(i -> true, i -> !a[i], at, 0, 100));
        };
    }

    private Formula of(String text, IntPredicate holdsAt) {
        boolean[] holds = new boolean[length];
        IntStream.range(0, length).forEach(at -> holds[at] = holdsAt.test(at));
        return new Formula("(" + text + ")", holds);
    }

    private boolean until(IntPredicate before, IntPredicate goal, int start, int from, int to) {
        for (int step = 0, at = start; step <= to; step++, at = next(at)) {
            if (step >= from && goal.test(at)) {
                return true;
            } else if (!before.test(at)) {
                return false;
            }
        }
        return false;
    }

    private int next(int at) {
        return at == length - 1 ? loop : at + 1;
    }
}
