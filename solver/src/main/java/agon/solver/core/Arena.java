package agon.solver.core;

import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import java.util.BitSet;
import java.util.List;

/**
 * A finite, turn-based arena without dead ends. Immutable.
 *
 * <p>Vertices and edges are numbered from 0, and the edges of a vertex are consecutive. Labels sit on edges, and
 * parallel edges are distinct, so a move is an edge and not a successor. Equal labels share an id, so that anything
 * that depends on the label alone is computed once per id.
 */
public final class Arena implements Graph {
    private final BitSet adamOwns;
    private final int[] firstEdge;
    private final int[] target;
    /** Empty if no edge has a label. */
    private final int[] labelId;

    private final List<Label> labels;

    private Arena(Builder builder) {
        adamOwns = (BitSet) builder.adamOwns.clone();
        firstEdge = builder.firstEdge.toArray(builder.firstEdge.size() + 1);
        firstEdge[builder.firstEdge.size()] = builder.target.size();
        target = builder.target.toArray();
        labelId = builder.labelId.toArray(builder.labelId.isEmpty() ? 0 : target.length);
        labels = builder.labels.values();
    }

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public int vertexCount() {
        return firstEdge.length - 1;
    }

    @Override
    public int edgeCount() {
        return target.length;
    }

    public Player owner(int vertex) {
        return adamOwns.get(vertex) ? Player.ADAM : Player.EVE;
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

    public Label label(int edge) {
        return labels.get(labelId(edge));
    }

    /** The index of the edge's label in {@link #labels()}. */
    public int labelId(int edge) {
        return labelId.length == 0 ? 0 : labelId[edge];
    }

    /** The distinct labels. The first is the empty label, whether or not an edge carries it. */
    public List<Label> labels() {
        return labels;
    }

    /** Takes each vertex followed by its edges. An edge may lead to a vertex that is added later. */
    public static final class Builder {
        private final BitSet adamOwns = new BitSet();
        private final IntList firstEdge = new IntList();
        private final IntList target = new IntList();
        private final IntList labelId = new IntList();
        private final Interner<Label> labels = new Interner<>();

        private Builder() {
            labels.intern(Label.EMPTY);
        }

        /** Adds the next vertex. */
        public Builder vertex(Player owner) {
            adamOwns.set(firstEdge.size(), owner == Player.ADAM);
            firstEdge.add(target.size());
            return this;
        }

        /** Adds an edge without a label to the vertex added last. */
        public Builder edge(int to) {
            return edge(to, 0);
        }

        public Builder edge(int to, Label label) {
            return edge(to, labelId(label));
        }

        /** Adds an edge whose label was registered with {@link #labelId}. */
        public Builder edge(int to, int label) {
            if (firstEdge.isEmpty()) {
                throw new IllegalStateException("add a vertex before its edges");
            }
            if (label != 0) {
                labelId.growTo(target.size(), 0);
                labelId.add(label);
            }
            target.add(to);
            return this;
        }

        public int labelId(Label label) {
            return labels.intern(label);
        }

        public int vertexCount() {
            return firstEdge.size();
        }

        public int edgeCount() {
            return target.size();
        }

        /**
         * The arena so far.
         *
         * @throws IllegalArgumentException if a vertex has no edge, or an edge leads to no vertex
         */
        public Arena build() {
            Arena arena = new Arena(this);
            for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
                if (arena.firstEdge(vertex) == arena.endEdge(vertex)) {
                    throw new IllegalArgumentException("vertex " + vertex + " has no edge");
                }
            }
            for (int to : arena.target) {
                if (to < 0 || to >= arena.vertexCount()) {
                    throw new IllegalArgumentException("an edge leads to " + to + ", which is no vertex");
                }
            }
            return arena;
        }
    }
}
