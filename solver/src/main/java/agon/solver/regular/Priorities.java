package agon.solver.regular;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.internal.Components;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Whether one of the labels' numbers can serve as a priority: it must be an integer, and every cycle must show it. */
public final class Priorities {
    private Priorities() {}

    /** An edge on which the number is not an integer. */
    public static OptionalInt fractionalEdge(Arena arena, int number) {
        List<Label> labels = arena.labels();
        IntPredicate fractional =
                id -> labels.get(id).number(number).filter(p -> !p.isInteger()).isPresent();
        if (IntStream.range(0, labels.size()).noneMatch(fractional)) {
            return OptionalInt.empty();
        }
        return IntStream.range(0, arena.edgeCount())
                .filter(edge -> fractional.test(arena.labelId(edge)))
                .findFirst();
    }

    /** The edges of a cycle on which the number is missing throughout, in order; empty if there is no such cycle. */
    public static List<Integer> cycleWithout(Arena arena, int number, Budget budget) {
        boolean[] missing = new boolean[arena.labels().size()];
        for (int id = 0; id < missing.length; id++) {
            missing[id] = arena.labels().get(id).number(number).isEmpty();
        }
        IntPredicate neutral = edge -> missing[arena.labelId(edge)];
        if (IntStream.range(0, arena.edgeCount()).noneMatch(neutral)) {
            return List.of();
        }
        Components components = Components.of(arena, neutral, budget);
        for (int start = 0; start < arena.vertexCount(); start++) {
            List<Integer> walk = new ArrayList<>();
            Map<Integer, Integer> leftAt = new HashMap<>();
            for (int edge = edgeWithin(arena, components, neutral, start); edge >= 0; ) {
                leftAt.put(arena.source(edge), walk.size());
                walk.add(edge);
                Integer closed = leftAt.get(arena.target(edge));
                if (closed != null) {
                    return walk.subList(closed, walk.size());
                }
                edge = edgeWithin(arena, components, neutral, arena.target(edge));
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
        if (fractionalEdge(arena, number).isPresent()) {
            throw new IllegalArgumentException("a priority is not an integer");
        }
        List<Integer> cycle = cycleWithout(arena, number, budget);
        if (!cycle.isEmpty()) {
            throw new IllegalArgumentException(
                    "a cycle through vertex " + arena.source(cycle.get(0)) + " has no priority");
        }
    }

    private static int edgeWithin(Arena arena, Components components, IntPredicate neutral, int vertex) {
        for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
            if (neutral.test(edge) && components.componentOf(arena.target(edge)) == components.componentOf(vertex)) {
                return edge;
            }
        }
        return -1;
    }
}
