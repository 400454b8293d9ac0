package agon.solver.parity;

import agon.solver.core.Arena;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A parity game with its priorities on the vertices and no dead ends. Eve wins a play if the largest priority that recurs
 * is even. Immutable, and numbered like an {@link Arena}.
 */
public final class ParityGame implements Graph {
    public static final int MAX_PRIORITY = (1 << 30) - 1;

    private final int[] firstEdge;
    private final int[] target;
    /** Twice the priority, plus one where Adam moves. */
    private final int[] priorityAndOwner;

    private ParityGame(int[] firstEdge, int[] target, int[] priorityAndOwner) {
        this.firstEdge = firstEdge;
        this.target = target;
        this.priorityAndOwner = priorityAndOwner;
    }

    public static Builder builder() {
        return new Builder(0, 0);
    }

    /** A builder with room for a game of this size. It grows if need be, and copies nothing if the size is right. */
    public static Builder builder(int vertices, int edges) {
        return new Builder(vertices, edges);
    }

    @Override
    public int vertexCount() {
        return priorityAndOwner.length;
    }

    @Override
    public int edgeCount() {
        return target.length;
    }

    public Player owner(int vertex) {
        return (priorityAndOwner[vertex] & 1) == 0 ? Player.EVE : Player.ADAM;
    }

    public int priority(int vertex) {
        return priorityAndOwner[vertex] >> 1;
    }

    @Override
    public int firstEdge(int vertex) {
        return firstEdge[vertex];
    }

    @Override
    public int endEdge(int vertex) {
        return firstEdge[vertex + 1];
    }

    @Override
    public int target(int edge) {
        return target[edge];
    }

    /** The same vertices and edges with other priorities. */
    public ParityGame withPriorities(IntUnaryOperator priorityOfVertex) {
        int[] changed = new int[vertexCount()];
        for (int vertex = 0; vertex < changed.length; vertex++) {
            changed[vertex] = pack(owner(vertex), priorityOfVertex.applyAsInt(vertex));
        }
        return new ParityGame(firstEdge, target, changed);
    }

    private static int pack(Player owner, int priority) {
        if (priority < 0 || priority > MAX_PRIORITY) {
            throw new IllegalArgumentException("the priority " + priority + " is out of range");
        }
        return 2 * priority + owner.ordinal();
    }

    /** Takes each vertex followed by its edges. An edge may lead to a vertex that is added later. */
    public static final class Builder {
        private int[] firstEdge;
        private int[] target;
        private int[] priorityAndOwner;
        private int vertexCount;
        private int edgeCount;

        private Builder(int vertices, int edges) {
            firstEdge = new int[vertices + 1];
            priorityAndOwner = new int[vertices];
            target = new int[edges];
        }

        /** Adds the next vertex, with a priority from 0 to {@link #MAX_PRIORITY}. */
        public Builder vertex(Player owner, int priority) {
            if (vertexCount == priorityAndOwner.length) {
                resizeVertices(vertexCount + vertexCount / 2 + 8);
            }
            priorityAndOwner[vertexCount] = pack(owner, priority);
            firstEdge[++vertexCount] = edgeCount;
            return this;
        }

        /** Adds an edge to the vertex added last. */
        public Builder edge(int to) {
            if (vertexCount == 0) {
                throw new IllegalStateException("add a vertex before its edges");
            }
            if (edgeCount == target.length) {
                target = Arrays.copyOf(target, edgeCount + edgeCount / 2 + 8);
                // A game that was built may share the full arrays.
                firstEdge = firstEdge.clone();
            }
            target[edgeCount] = to;
            firstEdge[vertexCount] = ++edgeCount;
            return this;
        }

        public int vertexCount() {
            return vertexCount;
        }

        public int edgeCount() {
            return edgeCount;
        }

        private void resizeVertices(int capacity) {
            firstEdge = Arrays.copyOf(firstEdge, capacity + 1);
            priorityAndOwner = Arrays.copyOf(priorityAndOwner, capacity);
        }

        /**
         * The game so far.
         *
         * @throws IllegalArgumentException if a vertex has no edge, or an edge leads to no vertex
         */
        public ParityGame build() {
            int n = vertexCount;
            if (n < priorityAndOwner.length) {
                resizeVertices(n);
            }
            target = edgeCount < target.length ? Arrays.copyOf(target, edgeCount) : target;
            ParityGame game = new ParityGame(firstEdge, target, priorityAndOwner);
            for (int vertex = 0; vertex < n; vertex++) {
                if (game.firstEdge(vertex) == game.endEdge(vertex)) {
                    throw new IllegalArgumentException("vertex " + vertex + " has no edge");
                }
            }
            for (int to : game.target) {
                if (to < 0 || to >= n) {
                    throw new IllegalArgumentException("an edge leads to " + to + ", which is no vertex");
                }
            }
            return game;
        }
    }
}
