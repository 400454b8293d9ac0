package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterVector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Some actions of an arena and the locations that they touch, numbered afresh, so that work on it costs its own size. */
public final class Subgraph implements Graph {
    private final CounterArena arena;
    private final int[] actions;
    private final LongInterner locations = new LongInterner();
    private final int[] firstEdge;
    private final int[] source;
    private final int[] target;

    /** The actions are in ascending order. */
    public Subgraph(CounterArena arena, int[] actions) {
        this.arena = arena;
        this.actions = actions;
        source = IntStream.of(actions)
                .map(a -> locations.intern(arena.source(a)))
                .toArray();
        target = IntStream.of(actions)
                .map(a -> locations.intern(arena.target(a)))
                .toArray();
        firstEdge = new int[locations.size() + 1];
        for (int vertex : source) {
            firstEdge[vertex + 1]++;
        }
        for (int vertex = 0; vertex < locations.size(); vertex++) {
            firstEdge[vertex + 1] += firstEdge[vertex];
        }
    }

    CounterArena arena() {
        return arena;
    }

    int action(int edge) {
        return actions[edge];
    }

    int location(int vertex) {
        return locations.low(vertex);
    }

    CounterVector update(int edge) {
        return arena.update(actions[edge]);
    }

    Subgraph keeping(IntPredicate edges) {
        return new Subgraph(
                arena,
                IntStream.range(0, actions.length)
                        .filter(edges)
                        .map(this::action)
                        .toArray());
    }

    /** The strongly connected components that have an edge. */
    List<Subgraph> components(Budget budget) {
        Components components = Components.of(this, budget);
        List<Subgraph> parts = new ArrayList<>();
        for (int component = 0; component < components.count(); component++) {
            IntList inner = new IntList();
            for (int vertex : components.members(component)) {
                budget.tick();
                for (int edge = firstEdge(vertex); edge < endEdge(vertex); edge++) {
                    if (components.componentOf(target[edge]) == component) {
                        inner.add(actions[edge]);
                    }
                }
            }
            if (!inner.isEmpty()) {
                parts.add(new Subgraph(arena, inner.toArray()));
            }
        }
        return parts;
    }

    @Override
    public int vertexCount() {
        return locations.size();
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
    public int source(int edge) {
        return source[edge];
    }

    @Override
    public int target(int edge) {
        return target[edge];
    }
}
