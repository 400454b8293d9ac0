package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.PlayerSet;

/**
 * The plays in which some players are free and the rest follow a profile. A node is a vertex and a memory state, and node
 * 0 is the start. The profile's own move comes first, so that a shortest path does not deviate without need.
 */
final class ProfilePlays implements Graph {
    private final LongInterner nodes = new LongInterner();
    private final IntList firstEdge = new IntList();
    private final IntList targets = new IntList();
    private final IntList arenaEdges = new IntList();

    ProfilePlays(MultiplayerArena arena, int start, Strategy profile, PlayerSet free, Budget budget) {
        nodes.intern(LongInterner.pair(0, start));
        for (int node = 0; node < nodes.size(); node++) {
            int vertex = nodes.low(node);
            int state = nodes.high(node);
            int move = profile.move(vertex, state);
            if (move < arena.firstEdge(vertex) || move >= arena.endEdge(vertex)) {
                throw new IllegalArgumentException("the profile has no move at vertex " + vertex);
            }
            int first = arenaEdges.size();
            firstEdge.add(first);
            arenaEdges.add(move);
            for (int player : arena.choosers(vertex).intersection(free).toArray()) {
                for (int i = first, end = arenaEdges.size(); i < end; i++) {
                    for (int action = 0; action < arena.actionCount(vertex, player); action++) {
                        int varied = arena.withAction(vertex, arenaEdges.get(i), player, action);
                        if (varied != arenaEdges.get(i)) {
                            arenaEdges.add(varied);
                        }
                    }
                }
            }
            for (int i = first; i < arenaEdges.size(); i++) {
                budget.tick();
                int edge = arenaEdges.get(i);
                targets.add(nodes.intern(LongInterner.pair(profile.nextState(state, edge), arena.target(edge))));
            }
            budget.checkSize("the graph of the profile's plays", nodes.size(), targets.size());
        }
        firstEdge.add(targets.size());
    }

    int vertex(int node) {
        return nodes.low(node);
    }

    int arenaEdge(int edge) {
        return arenaEdges.get(edge);
    }

    @Override
    public int vertexCount() {
        return nodes.size();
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
}
