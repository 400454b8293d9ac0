package agon.solver.stochastic.internal;

import agon.solver.core.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** A stack of numbered cells, so that one algorithm serves both rationals and floating point, without boxing. */
abstract sealed class Numbers {
    private int size;

    /** The first of some new cells that hold 0. */
    final int allocate(int count) {
        clear(size, size + count);
        size += count;
        return size - count;
    }

    /** Frees the cell and all that were allocated after it. */
    final void release(int cell) {
        size = cell;
    }

    /** Sets the cells to 0, making room for them first. */
    abstract void clear(int from, int to);

    abstract void copy(int cell, int from);

    abstract void add(int cell, int term);

    abstract void addProduct(int cell, int left, int right);

    abstract void divide(int cell, int divisor);

    abstract boolean isZero(int cell);

    /** Whether the first is larger, by more than rounding could explain. */
    abstract boolean exceeds(int cell, int other);

    /** Floating point, in which differences up to a relative tolerance are ties. */
    static final class Floats extends Numbers {
        /** Far above underflow and far below anything of interest: the slack of a number that is about 0. */
        static final double TINY = 1e-280;

        final double tolerance;
        double[] cells = new double[64];

        Floats(double tolerance) {
            this.tolerance = tolerance;
        }

        @Override
        void clear(int from, int to) {
            if (to > cells.length) {
                cells = Arrays.copyOf(cells, to + (to >> 1));
            }
            Arrays.fill(cells, from, to, 0);
        }

        @Override
        void copy(int cell, int from) {
            cells[cell] = cells[from];
        }

        @Override
        void add(int cell, int term) {
            cells[cell] += cells[term];
        }

        @Override
        void addProduct(int cell, int left, int right) {
            cells[cell] += cells[left] * cells[right];
        }

        @Override
        void divide(int cell, int divisor) {
            cells[cell] /= cells[divisor];
        }

        @Override
        boolean isZero(int cell) {
            return cells[cell] == 0;
        }

        @Override
        boolean exceeds(int cell, int other) {
            return exceeds(cells[cell], cells[other]);
        }

        boolean exceeds(double value, double other) {
            return value - other > tolerance * Math.abs(other) + TINY / 4;
        }
    }

    /** Floating point with as many digits as wished. */
    static final class Decimals extends Numbers {
        private final MathContext digits;
        BigDecimal[] cells = new BigDecimal[64];

        Decimals(MathContext digits) {
            this.digits = digits;
        }

        @Override
        void clear(int from, int to) {
            if (to > cells.length) {
                cells = Arrays.copyOf(cells, to + (to >> 1));
            }
            Arrays.fill(cells, from, to, BigDecimal.ZERO);
        }

        @Override
        void copy(int cell, int from) {
            cells[cell] = cells[from];
        }

        @Override
        void add(int cell, int term) {
            cells[cell] = cells[cell].add(cells[term], digits);
        }

        @Override
        void addProduct(int cell, int left, int right) {
            cells[cell] = cells[cell].add(cells[left].multiply(cells[right]), digits);
        }

        @Override
        void divide(int cell, int divisor) {
            cells[cell] = cells[cell].divide(cells[divisor], digits);
        }

        @Override
        boolean isZero(int cell) {
            return cells[cell].signum() == 0;
        }

        @Override
        boolean exceeds(int cell, int other) {
            return cells[cell].compareTo(cells[other]) > 0;
        }
    }

    /** Rationals, whose work is charged to an attempt. */
    static final class Rationals extends Numbers {
        private final Attempt attempt;
        Rational[] cells = new Rational[64];

        Rationals(Attempt attempt) {
            this.attempt = attempt;
        }

        /** {@code sum + left * right}, sparing the greatest common divisors that 0 and 1 do not need. */
        static Rational addProduct(Rational sum, Rational left, Rational right, Attempt attempt) {
            if (left.signum() == 0 || right.signum() == 0) {
                return sum;
            }
            Rational product = left.equals(Rational.ONE) ? right : attempt.charge(left.multiply(right));
            return sum.signum() == 0 ? product : attempt.charge(sum.add(product));
        }

        @Override
        void clear(int from, int to) {
            if (to > cells.length) {
                cells = Arrays.copyOf(cells, to + (to >> 1));
            }
            Arrays.fill(cells, from, to, Rational.ZERO);
        }

        @Override
        void copy(int cell, int from) {
            cells[cell] = cells[from];
        }

        @Override
        void add(int cell, int term) {
            cells[cell] = addProduct(cells[cell], Rational.ONE, cells[term], attempt);
        }

        @Override
        void addProduct(int cell, int left, int right) {
            cells[cell] = addProduct(cells[cell], cells[left], cells[right], attempt);
        }

        @Override
        void divide(int cell, int divisor) {
            if (!isZero(cell) && !cells[divisor].equals(Rational.ONE)) {
                cells[cell] = attempt.charge(cells[cell].divide(cells[divisor]));
            }
        }

        @Override
        boolean isZero(int cell) {
            return cells[cell].signum() == 0;
        }

        @Override
        boolean exceeds(int cell, int other) {
            return !cells[cell].equals(cells[other]) && cells[cell].compareTo(cells[other]) > 0;
        }
    }
}
