package agon.solver.check.internal.pareto;

import agon.solver.payoff.Threshold;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An event with its negations pushed to the leaves. It is evaluated in three values, so a play may be partly known. */
sealed interface Formula {
    int NO = -1;
    int MAYBE = 0;
    int YES = 1;

    static int truth(boolean holds) {
        return holds ? YES : NO;
    }

    /** What is known of a play. */
    interface View {
        List<Object> history();

        /** Whether the history will not change any more, apart from the states of automata. */
        boolean isSettled();

        int recurs(int mark);

        int meets(Threshold meanPayoff);
    }

    int in(View view);

    default Stream<Formula> leaves() {
        return Stream.of(this);
    }

    /** A test of one entry of the history. */
    record Past(int entry, Predicate<Object> holds, Predicate<Object> isFinal) implements Formula {
        @Override
        public int in(View view) {
            Object state = view.history().get(entry);
            return view.isSettled() || isFinal.test(state) ? truth(holds.test(state)) : MAYBE;
        }
    }

    /** The first of the marks that recurs decides. The position after the last stands for none. */
    record First(List<Integer> marks, BitSet goodPositions) implements Formula {
        @Override
        public int in(View view) {
            boolean mayHold = false;
            boolean mayFail = false;
            for (int i = 0; i <= marks.size(); i++) {
                int recurs = i == marks.size() ? YES : view.recurs(marks.get(i));
                mayHold |= recurs != NO && goodPositions.get(i);
                mayFail |= recurs != NO && !goodPositions.get(i);
                if (recurs == YES) {
                    break;
                }
            }
            return mayHold && mayFail ? MAYBE : truth(mayHold);
        }
    }

    record Mean(Threshold threshold) implements Formula {
        @Override
        public int in(View view) {
            return view.meets(threshold);
        }
    }

    record Join(boolean all, List<Formula> parts) implements Formula {
        static Formula constant(boolean holds) {
            return new Join(holds, List.of());
        }

        @Override
        public int in(View view) {
            int truth = truth(all);
            for (Formula part : parts) {
                truth = all ? Math.min(truth, part.in(view)) : Math.max(truth, part.in(view));
            }
            return truth;
        }

        @Override
        public Stream<Formula> leaves() {
            return parts.stream().flatMap(Formula::leaves);
        }
    }
}
