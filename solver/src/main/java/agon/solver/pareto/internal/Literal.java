package agon.solver.pareto.internal;

import agon.solver.core.Rational;

/** A demand on what a play does in the long run. */
sealed interface Literal {
    Literal negate();

    /** On the top priority that a watcher shows infinitely often: it is even if the least is negative, else that large. */
    record Recurs(int watcher, int least, boolean wanted) implements Literal {
        static Recurs even(int watcher) {
            return new Recurs(watcher, -1, true);
        }

        boolean accepts(int priority) {
            return (least < 0 ? priority % 2 == 0 : priority >= least) == wanted;
        }

        @Override
        public Recurs negate() {
            return new Recurs(watcher, least, !wanted);
        }
    }

    record Exceeds(Mean mean, Rational bound, boolean strict) implements Literal {
        @Override
        public Exceeds negate() {
            return new Exceeds(mean.negate(), bound.negate(), !strict);
        }
    }

    /** The lim inf or, at a peak, the lim sup of the averages of a number, or of its negative. */
    record Mean(int number, boolean negative, boolean peak) {
        Rational signed(Rational amount) {
            return negative ? amount.negate() : amount;
        }

        Mean negate() {
            return new Mean(number, !negative, !peak);
        }
    }
}
