package agon.solver.core;

/**
 * A strategy with finite memory. The memory starts in state 0 and is updated by every edge taken, whoever takes it.
 * A positional strategy has one state.
 */
public interface Strategy {
    /** In place of a move: the strategy allows every edge here, or never gets here. */
    int ANY_EDGE = -1;

    int memorySize();

    /** The edge to take at a vertex of the strategy's player, or {@link #ANY_EDGE}. */
    int move(int vertex, int state);

    int nextState(int state, int edge);

    /** The strategy that always takes {@code moves[vertex]}. The array is not copied. */
    static Strategy positional(int[] moves) {
        return new Strategy() {
            @Override
            public int memorySize() {
                return 1;
            }

            @Override
            public int move(int vertex, int state) {
                return moves[vertex];
            }

            @Override
            public int nextState(int state, int edge) {
                return 0;
            }
        };
    }

    /** The strategy given by {@code moves[state][vertex]} and {@code next[state][edge]}. The arrays are not copied. */
    static Strategy ofTables(int[][] moves, int[][] next) {
        return new Strategy() {
            @Override
            public int memorySize() {
                return moves.length;
            }

            @Override
            public int move(int vertex, int state) {
                return moves[state][vertex];
            }

            @Override
            public int nextState(int state, int edge) {
                return next[state][edge];
            }
        };
    }
}
