package agon.solver.memory.internal;

import agon.solver.core.Arena;
import agon.solver.core.Graph;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * The plays of a strategy from the player's region, as a graph whose nodes are a position and a memory state. The
 * nodes in which plays start come first. A <em>step</em> is an edge of this graph; there is none into a position that
 * is decided or losing.
 */
final class Outcomes implements Graph {
    private final MemoryGame game;
    private final LongInterner nodes = new LongInterner();
    private final IntList moves = new IntList();
    private final IntList firstStep = new IntList();
    private final IntList sources = new IntList();
    private final IntList targets = new IntList();
    private final IntList arenaEdges = new IntList();
    private boolean staysWinning = true;

    /** A play from a vertex starts in the given memory state. Where any edge is allowed, the first is taken. */
    Outcomes(MemoryGame game, Strategy strategy, IntUnaryOperator startState) {
        this.game = game;
        Arena arena = game.arena();
        game.region().stream()
                .forEach(vertex -> nodes.intern(LongInterner.pair(vertex, startState.applyAsInt(vertex))));
        for (int node = 0; node < nodes.size(); node++) {
            int vertex = game.vertex(position(node));
            int first = arena.firstEdge(vertex);
            int end = arena.endEdge(vertex);
            if (game.owns(vertex)) {
                first = Math.max(first, strategy.move(vertex, state(node)));
                end = first + 1;
            }
            moves.add(first);
            firstStep.add(targets.size());
            game.budget().tick(end - first);
            for (int edge = first; edge < end; edge++) {
                int after = game.after(position(node), edge);
                if (!game.isWinning(after)) {
                    staysWinning = false;
                } else if (!game.isDecided(after)) {
                    sources.add(node);
                    targets.add(nodes.intern(LongInterner.pair(after, strategy.nextState(state(node), edge))));
                    arenaEdges.add(edge);
                }
            }
            game.budget().checkSize("the graph of the strategy's plays", nodes.size(), targets.size());
        }
        firstStep.add(targets.size());
    }

    boolean areAllWon() {
        return staysWinning && LosingCycles.components(this, 1).isEmpty();
    }

    MemoryGame game() {
        return game;
    }

    int position(int node) {
        return nodes.high(node);
    }

    int state(int node) {
        return nodes.low(node);
    }

    /** The edge of the arena that the player takes at a node of their own. */
    int move(int node) {
        return moves.get(node);
    }

    @Override
    public int source(int step) {
        return sources.get(step);
    }

    int arenaEdge(int step) {
        return arenaEdges.get(step);
    }

    BitSet atoms(int step) {
        return game.atoms(position(source(step)), arenaEdge(step));
    }

    @Override
    public int vertexCount() {
        return nodes.size();
    }

    @Override
    public int firstEdge(int node) {
        return firstStep.get(node);
    }

    @Override
    public int endEdge(int node) {
        return firstStep.get(node + 1);
    }

    @Override
    public int target(int step) {
        return targets.get(step);
    }
}
