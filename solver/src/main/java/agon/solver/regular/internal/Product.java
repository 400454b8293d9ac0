package agon.solver.regular.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.util.BitSet;
import java.util.List;

/**
 * An arena together with the {@link Monitor} of an objective, as an arena whose colours are the atoms of the objective's
 * {@link Condition}. Vertex v with the monitor's initial state keeps the number v, and a vertex keeps its edges in their
 * order.
 *
 * <p>Where the monitor has decided the play, nothing more is explored: all those vertices are one sink per winner.
 */
public final class Product {
    private final Arena base;
    private final Monitor monitor;
    /** Pairs of a monitor state and a vertex of the base; left empty if the monitor has one state. */
    private final LongInterner vertices = new LongInterner();

    private final LongInterner steps = new LongInterner();
    private final IntList stepState = new IntList();
    private final IntList stepLabel = new IntList();
    private final Arena.Builder builder = Arena.builder();
    private final Arena arena;

    public Product(Arena base, Condition condition, Budget budget) {
        this.base = base;
        this.monitor = new Monitor(condition);
        int n = base.vertexCount();
        for (int vertex = 0; vertex < n && !monitor.isMemoryless(); vertex++) {
            vertices.intern(LongInterner.pair(0, vertex));
        }
        budget.doing(() -> "building the product with the objective");
        for (int vertex = 0; vertex < Math.max(n, vertices.size()); vertex++) {
            budget.tick();
            int state = state(vertex);
            int from = baseVertex(vertex);
            builder.vertex(base.owner(from));
            if (state != 0 && monitor.decided(state).isPresent()) {
                addSinkLoop(vertex, condition);
                continue;
            }
            for (int edge = base.firstEdge(from); edge < base.endEdge(from); edge++) {
                budget.tick(monitor.automatonCount());
                int step = step(state, edge);
                builder.edge(vertexOf(stepState.get(step), base.target(edge)), stepLabel.get(step));
            }
            budget.checkSize("the product of the arena and the objective", vertices.size(), builder.edgeCount());
        }
        arena = builder.build();
    }

    public Arena base() {
        return base;
    }

    public Arena arena() {
        return arena;
    }

    public Monitor monitor() {
        return monitor;
    }

    /** The atoms of each label of the product, by the label's id. */
    public List<BitSet> atomsByLabel() {
        return arena.labels().stream().map(Label::colours).toList();
    }

    public int state(int vertex) {
        return vertex < base.vertexCount() ? 0 : vertices.high(vertex);
    }

    public int baseVertex(int vertex) {
        return vertex < base.vertexCount() ? vertex : vertices.low(vertex);
    }

    /** Whether the play has been decided when it is at this vertex. Such a vertex stands for no vertex of the base. */
    public boolean isSink(int vertex) {
        return state(vertex) != 0 && monitor.decided(state(vertex)).isPresent();
    }

    /** The edge of the base that an edge of the vertex stands for. */
    public int baseEdge(int vertex, int edge) {
        return base.firstEdge(baseVertex(vertex)) + edge - arena.firstEdge(vertex);
    }

    private void addSinkLoop(int vertex, Condition condition) {
        int won = condition.setsWonBy(monitor.decided(state(vertex)).orElseThrow());
        builder.edge(vertex, Label.ofColours(condition.bdd().minimalModel(won)));
    }

    private int vertexOf(int state, int baseVertex) {
        if (state == 0) {
            return baseVertex;
        }
        return vertices.intern(LongInterner.pair(state, monitor.decided(state).isPresent() ? 0 : baseVertex));
    }

    private int step(int state, int edge) {
        int step = steps.intern(LongInterner.pair(state, base.labelId(edge)));
        if (step == stepState.size()) {
            Monitor.Step taken = monitor.step(state, base.label(edge));
            stepState.add(taken.state());
            stepLabel.add(builder.labelId(Label.ofColours(taken.atoms())));
        }
        return step;
    }
}
