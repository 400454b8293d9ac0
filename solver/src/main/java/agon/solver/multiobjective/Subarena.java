package agon.solver.multiobjective;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.PayoffGame;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Some vertices of an arena, in their order, with some of the edges between them and one weight for each as its bare number.
 *
 * @param vertices the original of each vertex
 * @param edges the original of each edge
 */
public record Subarena(Arena arena, int[] vertices, int[] edges) {
    /**
     * The part with these vertices. The weights are asked for by the original's labels.
     *
     * @throws IllegalArgumentException if a vertex is left without an edge
     */
    public static Subarena of(
            Arena whole, BitSet kept, IntPredicate keepsEdge, IntFunction<Rational> weightOfLabel, Budget budget) {
        int[] vertices = kept.stream().toArray();
        Arena.Builder builder = Arena.builder();
        IntList edges = new IntList();
        Map<Integer, Integer> labels = new HashMap<>();
        for (int vertex : vertices) {
            builder.vertex(whole.owner(vertex));
            for (int edge = whole.firstEdge(vertex); edge < whole.endEdge(vertex); edge++) {
                budget.tick(4);
                if (kept.get(whole.target(edge)) && keepsEdge.test(edge)) {
                    builder.edge(
                            Arrays.binarySearch(vertices, whole.target(edge)),
                            labels.computeIfAbsent(
                                    whole.labelId(edge),
                                    label -> builder.labelId(
                                            Label.EMPTY.withNumber(Label.BARE_NUMBER, weightOfLabel.apply(label)))));
                    edges.add(edge);
                }
            }
        }
        return new Subarena(builder.build(), vertices, edges.toArray());
    }

    /** Eve maximises the mean payoff. */
    public PayoffGame game() {
        return new PayoffGame(arena, Payoff.of(Payoff.Kind.MEAN_PAYOFF));
    }

    /** The original edge that a positional strategy of this part takes at an original vertex. */
    public int move(Strategy strategy, int original) {
        int vertex = Arrays.binarySearch(vertices, original);
        int edge = strategy.move(vertex, 0);
        return edges[edge == Strategy.ANY_EDGE ? arena.firstEdge(vertex) : edge];
    }

    /** The originals of the vertices that pass the test. */
    public BitSet where(IntPredicate test) {
        BitSet found = new BitSet();
        IntStream.range(0, vertices.length).filter(test).forEach(vertex -> found.set(vertices[vertex]));
        return found;
    }
}
