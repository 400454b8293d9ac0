package agon.solver.check.internal.pareto;

import agon.solver.payoff.Threshold;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** What is known of a play that stays in an end component. */
record LongRun(List<Object> history, IntUnaryOperator marks, ToIntFunction<Threshold> means) implements Formula.View {
    @Override
    public boolean isSettled() {
        return true;
    }

    @Override
    public int recurs(int mark) {
        return marks.applyAsInt(mark);
    }

    @Override
    public int meets(Threshold meanPayoff) {
        return means.applyAsInt(meanPayoff);
    }
}
