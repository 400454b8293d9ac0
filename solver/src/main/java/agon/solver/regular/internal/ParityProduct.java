package agon.solver.regular.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.internal.LongInterner;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Any ω-regular game as a parity game, for formats that know nothing else. Where the objective needs memory, the arena is
 * multiplied with its {@link Monitor} and its {@link LeafAutomaton}. The vertices keep their numbers and their winners.
 *
 * @param arena its bare numbers are priorities from 0 up, and Eve wins if the largest that recurs is even
 * @param baseVertex the vertex that each stands for, or -1 for a sink in which the play has been decided
 */
public record ParityProduct(Arena arena, IntUnaryOperator baseVertex) {
    public static ParityProduct of(Arena base, Objective objective, Budget budget) {
        return asWritten(base, objective)
                .or(() -> Chains.ofArena(base, objective, budget))
                .map(priorities -> new ParityProduct(relabelled(base, priorities), vertex -> vertex))
                .orElseGet(() -> withMemory(base, objective, budget));
    }

    /** The priority of each of the arena's labels. */
    public int[] priorities() {
        return arena.labels().stream().mapToInt(ParityProduct::priority).toArray();
    }

    /** A vertex of the base keeps its name, and its copies are told apart by their numbers. */
    public String name(int vertex, IntFunction<String> baseNames) {
        int base = baseVertex.applyAsInt(vertex);
        return base == vertex ? baseNames.apply(vertex) : (base < 0 ? "decided" : baseNames.apply(base)) + "#" + vertex;
    }

    private static Optional<int[]> asWritten(Arena arena, Objective objective) {
        boolean fits = objective.equals(Objective.parity(ParityConvention.MAX_EVEN))
                && arena.labels().stream()
                        .flatMap(label -> label.number(Label.BARE_NUMBER).stream())
                        .allMatch(number ->
                                number.signum() >= 0 && number.numerator().bitLength() < 30);
        return fits
                ? Optional.of(arena.labels().stream()
                        .mapToInt(ParityProduct::priority)
                        .toArray())
                : Optional.empty();
    }

    private static int priority(Label label) {
        return label.number(Label.BARE_NUMBER)
                .map(number -> number.numerator().intValueExact())
                .orElse(0);
    }

    private static Arena relabelled(Arena base, int[] priorityOfLabel) {
        Arena.Builder arena = Arena.builder();
        int[] labels = Arrays.stream(priorityOfLabel)
                .map(priority -> arena.labelId(Label.ofNumber(priority)))
                .toArray();
        for (int vertex = 0; vertex < base.vertexCount(); vertex++) {
            arena.vertex(base.owner(vertex));
            for (int edge = base.firstEdge(vertex); edge < base.endEdge(vertex); edge++) {
                arena.edge(base.target(edge), labels[base.labelId(edge)]);
            }
        }
        return arena.build();
    }

    private static ParityProduct withMemory(Arena base, Objective objective, Budget budget) {
        Condition condition = new Condition(objective, base.labels(), budget);
        Product product = new Product(base, condition, budget);
        Arena monitored = product.arena();
        List<BitSet> atoms = product.atomsByLabel();
        LeafAutomaton leaves = new LeafAutomaton(condition);
        LongInterner nodes = new LongInterner();
        IntStream.range(0, base.vertexCount()).forEach(vertex -> nodes.intern(LongInterner.pair(0, vertex)));
        Arena.Builder arena = Arena.builder();
        for (int node = 0; node < nodes.size(); node++) {
            budget.tick();
            int vertex = nodes.low(node);
            arena.vertex(monitored.owner(vertex));
            for (int edge = monitored.firstEdge(vertex); edge < monitored.endEdge(vertex); edge++) {
                LeafAutomaton.Step step = leaves.step(nodes.high(node), atoms.get(monitored.labelId(edge)));
                int target = nodes.intern(LongInterner.pair(step.state(), monitored.target(edge)));
                arena.edge(target, Label.ofNumber(step.priority()));
            }
            budget.checkSize("the parity game", nodes.size(), arena.edgeCount());
        }
        return new ParityProduct(
                arena.build(), node -> product.isSink(nodes.low(node)) ? -1 : product.baseVertex(nodes.low(node)));
    }
}
