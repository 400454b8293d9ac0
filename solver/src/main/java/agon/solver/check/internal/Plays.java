package agon.solver.check.internal;

import agon.solver.check.LosingPlay;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/**
 * All plays that follow a strategy from some vertices, as a graph. A node is a vertex of the arena, a memory state and a
 * history; the start nodes come first. Nothing follows a node at which the opponent's goal is decided.
 */
public final class Plays implements Graph {
    private final Arena arena;
    private final Histories histories;
    /** Pairs of a memory state and a history. */
    private final LongInterner layers = new LongInterner();
    /** The nodes of layer 0, plus one, by vertex. Most checks never leave that layer. */
    private final int[] firstLayer;

    private final LongInterner laterLayers = new LongInterner();
    private final IntList laterNodes = new IntList();
    private final IntList vertexOf = new IntList();
    private final IntList layerOf = new IntList();
    private final IntList firstEdge = new IntList();
    private final IntList targets = new IntList();
    private final IntList arenaEdges = new IntList();
    private final int startCount;

    public Plays(Arena arena, Objective objective, Player player, BitSet from, Strategy strategy, Budget budget) {
        this.arena = arena;
        histories = new Histories(objective, player, arena.labels());
        firstLayer = new int[arena.vertexCount()];
        layers.intern(LongInterner.pair(0, 0));
        from.stream().forEach(vertex -> nodeOf(vertex, 0));
        startCount = vertexOf.size();
        budget.doing(() -> "checking " + player + "'s strategy");
        for (int node = 0; node < vertexOf.size(); node++) {
            budget.tick();
            firstEdge.add(targets.size());
            if (!isDecided(goal(node))) {
                expand(node, player, strategy);
                budget.checkSize("the graph of the strategy's plays", vertexOf.size(), targets.size());
            }
        }
        firstEdge.add(targets.size());
    }

    private void expand(int node, Player player, Strategy strategy) {
        int vertex = vertexOf.get(node);
        int state = state(node);
        int first = arena.firstEdge(vertex);
        int end = arena.endEdge(vertex);
        int move = arena.owner(vertex) == player ? strategy.move(vertex, state) : Strategy.ANY_EDGE;
        if (move != Strategy.ANY_EDGE) {
            if (move < first || move >= end) {
                throw new VerificationException(player + "'s move at vertex " + vertex + " is no edge of that vertex");
            }
            first = move;
            end = move + 1;
        }
        for (int edge = first; edge < end; edge++) {
            int nextState = strategy.nextState(state, edge);
            if (nextState < 0 || nextState >= strategy.memorySize()) {
                throw new VerificationException(player + "'s strategy enters a memory state that it does not have");
            }
            int history = histories.after(histories.step(history(node), arena.labelId(edge)));
            int layer = layers.intern(LongInterner.pair(nextState, history));
            targets.add(nodeOf(isDecided(histories.goal(history)) ? 0 : arena.target(edge), layer));
            arenaEdges.add(edge);
        }
    }

    /**
     * An edge by which a play leaves the region while its past has changed nothing. For an objective that speaks only of
     * what recurs, that is any edge that leaves it.
     */
    public OptionalInt edgeLeaving(BitSet region) {
        for (int edge = 0; edge < targets.size(); edge++) {
            if (history(target(edge)) == 0 && !region.get(arena.target(arenaEdges.get(edge)))) {
                return OptionalInt.of(arenaEdges.get(edge));
            }
        }
        return OptionalInt.empty();
    }

    @Override
    public int vertexCount() {
        return vertexOf.size();
    }

    @Override
    public int firstEdge(int node) {
        return firstEdge.get(node);
    }

    @Override
    public int endEdge(int node) {
        return firstEdge.get(node + 1);
    }

    @Override
    public int target(int edge) {
        return targets.get(edge);
    }

    int startCount() {
        return startCount;
    }

    int vertex(int node) {
        return vertexOf.get(node);
    }

    Goal goal(int node) {
        return histories.goal(history(node));
    }

    Histories histories() {
        return histories;
    }

    /** The step of {@link Histories} that an edge of the node takes. */
    int step(int node, int edge) {
        return histories.step(history(node), arena.labelId(arenaEdges.get(edge)));
    }

    /** A path from the node, as a user of the strategy sees it. */
    List<LosingPlay.Step> describe(int from, List<Integer> path) {
        List<LosingPlay.Step> steps = new ArrayList<>();
        int node = from;
        for (int edge : path) {
            steps.add(new LosingPlay.Step(state(node), arenaEdges.get(edge)));
            node = target(edge);
        }
        return steps;
    }

    private static boolean isDecided(Goal goal) {
        return goal.isTrue() || goal.isFalse();
    }

    private int state(int node) {
        return layers.high(layerOf.get(node));
    }

    private int history(int node) {
        return layers.low(layerOf.get(node));
    }

    private int nodeOf(int vertex, int layer) {
        if (layer == 0) {
            if (firstLayer[vertex] == 0) {
                firstLayer[vertex] = addNode(vertex, layer) + 1;
            }
            return firstLayer[vertex] - 1;
        }
        int id = laterLayers.intern(LongInterner.pair(layer, vertex));
        if (id == laterNodes.size()) {
            laterNodes.add(addNode(vertex, layer));
        }
        return laterNodes.get(id);
    }

    private int addNode(int vertex, int layer) {
        vertexOf.add(vertex);
        layerOf.add(layer);
        return vertexOf.size() - 1;
    }
}
