package agon.solver.regular;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.internal.Components;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Whether one of the labels' numbers can serve as a priority: it must be an integer, and every cycle must show it.
 *
 * @param labelId the index in {@code labels} of each edge's label
 */
public record Priorities(Graph graph, List<Label> labels, IntUnaryOperator labelId, int number) {
    public static Priorities of(Arena arena, int number) {
        return new Priorities(arena, arena.labels(), arena::labelId, number);
    }

    /** An edge on which the number is not an integer. */
    public OptionalInt fractionalEdge() {
        IntPredicate fractional =
                id -> labels.get(id).number(number).filter(p -> !p.isInteger()).isPresent();
        if (IntStream.range(0, labels.size()).noneMatch(fractional)) {
            return OptionalInt.empty();
        }
        return IntStream.range(0, graph.edgeCount())
                .filter(edge -> fractional.test(labelId.applyAsInt(edge)))
                .findFirst();
    }

    /** The edges of a cycle on which the number is missing throughout, in order; empty if there is no such cycle. */
    public List<Integer> cycleWithout(Budget budget) {
        boolean[] missing = new boolean[labels.size()];
        for (int id = 0; id < missing.length; id++) {
            missing[id] = labels.get(id).number(number).isEmpty();
        }
        IntPredicate neutral = edge -> missing[labelId.applyAsInt(edge)];
        if (IntStream.range(0, graph.edgeCount()).noneMatch(neutral)) {
            return List.of();
        }
        Components components = Components.of(graph, neutral, budget);
        List<Integer> walk = new ArrayList<>();
        Map<Integer, Integer> leftAt = new HashMap<>();
        for (int start = 0; start < graph.vertexCount(); start++) {
            for (int edge = edgeWithin(components, neutral, start); edge >= 0; ) {
                leftAt.put(graph.source(edge), walk.size());
                walk.add(edge);
                Integer closed = leftAt.get(graph.target(edge));
                if (closed != null) {
                    return walk.subList(closed, walk.size());
                }
                edge = edgeWithin(components, neutral, graph.target(edge));
            }
        }
        return List.of();
    }

    /**
     * Insists that the number can serve as a priority.
     *
     * @throws IllegalArgumentException if it cannot
     */
    public static void require(Arena arena, int number, Budget budget) {
        if (of(arena, number).fractionalEdge().isPresent()) {
            throw new IllegalArgumentException("a priority is not an integer");
        }
        List<Integer> cycle = of(arena, number).cycleWithout(budget);
        if (!cycle.isEmpty()) {
            throw new IllegalArgumentException(
                    "a cycle through vertex " + arena.source(cycle.get(0)) + " has no priority");
        }
    }

    private int edgeWithin(Components components, IntPredicate neutral, int vertex) {
        for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
            if (neutral.test(edge) && components.componentOf(graph.target(edge)) == components.componentOf(vertex)) {
                return edge;
            }
        }
        return -1;
    }
}
