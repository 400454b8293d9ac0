package agon.solver.multiplayer.internal;

import agon.solver.core.Graph;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.util.function.IntUnaryOperator;

/**
 * A profile that lists only what matters. Every other step leads to a last memory state, in which each player plays
 * their first action for ever. Once it is filled, any thread may read it.
 */
final class ProfileTable implements Strategy {
    private final Graph arena;
    private final IntUnaryOperator seen;
    private final LongInterner positions = new LongInterner();
    private final IntList moves = new IntList();
    private final LongInterner steps = new LongInterner();
    private final IntList nextStates = new IntList();
    private int lastState = 1;

    /** The memory reads an edge through {@code seen}. Position 0 is the start, in state 0. */
    ProfileTable(Graph arena, int start, IntUnaryOperator seen) {
        this.arena = arena;
        this.seen = seen;
        positions.intern(LongInterner.pair(0, start));
    }

    /** The number of pairs of a state and a vertex that the steps so far lead to. */
    int positionCount() {
        return positions.size();
    }

    int state(int position) {
        return positions.high(position);
    }

    int vertex(int position) {
        return positions.low(position);
    }

    int size() {
        return positions.size() + steps.size();
    }

    /** Sets the move of the first position that has none. */
    void addMove(int edge) {
        moves.add(edge);
    }

    void addStep(int state, int edge, int next) {
        steps.intern(LongInterner.pair(state, edge));
        nextStates.add(next);
        positions.intern(LongInterner.pair(next, arena.target(edge)));
        lastState = Math.max(lastState, next + 1);
    }

    @Override
    public int memorySize() {
        return lastState + 1;
    }

    @Override
    public int move(int vertex, int state) {
        int position = positions.find(LongInterner.pair(state, vertex));
        return position < 0 ? arena.firstEdge(vertex) : moves.get(position);
    }

    @Override
    public int nextState(int state, int edge) {
        int step = steps.find(LongInterner.pair(state, seen.applyAsInt(edge)));
        return step < 0 ? lastState : nextStates.get(step);
    }
}
