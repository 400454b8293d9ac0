package agon.language.expression;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The current values of all variables. Functions do not recurse, so each variable has one fixed slot. */
public final class Frame {
    long[] integers = new long[8];
    /** Where a function's argument is no machine integer; null in all other slots. */
    @Nullable
    Rational[] rationals = new Rational[8];

    private Budget budget;
    private long iterations;

    public Frame(Budget budget) {
        this.budget = budget;
    }

    /** Starts on something new, such as the next vertex, with a fresh allowance for the steps of loops. */
    public void restart() {
        iterations = 0;
    }

    public void chargeTo(Budget other) {
        budget = other;
    }

    void set(int slot, long value) {
        if (slot >= integers.length) {
            integers = Arrays.copyOf(integers, 2 * slot);
            rationals = Arrays.copyOf(rationals, 2 * slot);
        }
        integers[slot] = value;
    }

    void tick() {
        budget.tick();
    }

    /** Arithmetic on a long number is many small steps, not one. */
    Rational charged(Rational value) {
        budget.tick(value.numerator().bitLength() + value.denominator().bitLength());
        return value;
    }

    /** Counts a loop before it runs, so that a huge one is refused at once. */
    void plan(long steps) {
        iterations += Math.min(steps, Integer.MAX_VALUE + 1L);
        if (iterations > budget.maxEdges()) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    String.format(
                            Locale.ROOT, "a 'for' takes more steps than the limit of %,d edges", budget.maxEdges()));
        }
    }
}
