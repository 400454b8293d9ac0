package agon.solver.distributed;

import java.util.Arrays;

/**
 * A strategy of the environment that defeats even a team which sees every input. In each round it sees what the team
 * writes, and answers with the inputs of that round. It starts in state 0. Inputs that it does not set have the value 0.
 * Immutable.
 */
public final class CounterStrategy {
    private final Valuations sees;
    private final Valuations sets;
    private final int[][] answer;
    private final int[][] next;

    /**
     * The arrays are not copied. Both have an entry for each state and each valuation of {@code sees}.
     *
     * @param answer valuations of {@code sets}
     */
    public CounterStrategy(Valuations sees, Valuations sets, int[][] answer, int[][] next) {
        if (next.length == 0
                || answer.length != next.length
                || !fits(answer, sees, sets.count())
                || !fits(next, sees, next.length)) {
            throw new IllegalArgumentException("each state needs an answer and a successor for all that can be seen");
        }
        this.sees = sees;
        this.sets = sets;
        this.answer = answer;
        this.next = next;
    }

    private static boolean fits(int[][] table, Valuations sees, int bound) {
        return Arrays.stream(table).allMatch(row -> row.length == sees.count() && MooreMachine.within(row, bound));
    }

    public Valuations sees() {
        return sees;
    }

    public Valuations sets() {
        return sets;
    }

    public int stateCount() {
        return next.length;
    }

    public int answer(int state, int seen) {
        return answer[state][seen];
    }

    public int next(int state, int seen) {
        return next[state][seen];
    }
}
