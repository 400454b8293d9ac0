package agon.language.lowering;

import agon.language.expression.ModelException;
import agon.language.text.Problem;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The table of a concurrent vertex of several players: their actions, and the edge that each tuple of them takes. Of the
 * edges that cover a tuple, that one counts which names an action wherever another does.
 */
final class JointTable {
    private static final int ANY = -1;

    /** By player. One who is only ever given '_' has that one action. */
    final List<List<String>> actions = new ArrayList<>();

    /** By tuple, the last player's action changing fastest: the edge, counted from the first of the vertex. */
    final int[] edges;

    private final List<List<String>> written;
    private final int[][] patterns;
    private final int[] strides;
    private final Budget budget;

    JointTable(List<List<String>> written, int players, IntFunction<Span> spans, Span vertex, Budget budget) {
        this.written = written;
        this.budget = budget;
        Map<List<String>, Integer> distinct = new HashMap<>();
        for (int edge = 0; edge < written.size(); edge++) {
            if (written.get(edge).size() != players) {
                throw error(
                        spans.apply(edge),
                        "This move has " + Words.count(written.get(edge).size(), "action") + ", but the arena has "
                                + Words.count(players, "player") + ". Give one for each, or '_' for any.");
            } else if (distinct.put(written.get(edge), edge) != null) {
                throw error(spans.apply(edge), "The move " + text(written.get(edge)) + " is given twice.");
            }
        }
        patterns = new int[written.size()][players];
        IntStream.range(0, players).forEach(this::nameActions);
        strides = new int[players];
        long size = 1;
        for (int player = players - 1; player >= 0; player--) {
            strides[player] = (int) size;
            size *= actions.get(player).size();
            budget.checkSize("the table of moves", 0, size);
        }
        edges = new int[(int) size];
        Arrays.fill(edges, -1);
        long[] named = Arrays.stream(patterns).mapToLong(JointTable::named).toArray();
        forEachEdge(edge -> cell -> {
            if (edges[cell] < 0 || Long.bitCount(named[edge]) > Long.bitCount(named[edges[cell]])) {
                edges[cell] = edge;
            }
        });
        forEachEdge(edge -> cell -> {
            if ((named[edge] & ~named[edges[cell]]) != 0) {
                throw error(
                        spans.apply(Math.max(edge, edges[cell])),
                        "Both " + text(written.get(Math.min(edge, edges[cell]))) + " and "
                                + text(written.get(Math.max(edge, edges[cell]))) + " cover the move "
                                + text(tuple(cell))
                                + ". Give it an edge of its own.");
            }
        });
        for (int cell = 0; cell < edges.length; cell++) {
            if (edges[cell] < 0) {
                throw error(
                        vertex,
                        "The move " + text(tuple(cell)) + " has no edge. Add one, or "
                                + text(Collections.nCopies(players, ActionTable.ANY))
                                + " for all that are missing.");
            }
        }
    }

    /** The first edge that no tuple takes; as many as there are edges if all are taken. */
    int firstIdle() {
        BitSet used = new BitSet();
        Arrays.stream(edges).forEach(used::set);
        return used.nextClearBit(0);
    }

    List<String> tuple(int cell) {
        return IntStream.range(0, strides.length)
                .mapToObj(player -> actions.get(player)
                        .get(cell / strides[player] % actions.get(player).size()))
                .toList();
    }

    static String text(List<String> tuple) {
        return "(" + String.join(", ", tuple) + ")";
    }

    private void nameActions(int player) {
        Map<String, Integer> indices = new LinkedHashMap<>();
        for (int edge = 0; edge < written.size(); edge++) {
            budget.tick();
            String action = written.get(edge).get(player);
            patterns[edge][player] =
                    action.equals(ActionTable.ANY) ? ANY : indices.computeIfAbsent(action, key -> indices.size());
        }
        actions.add(indices.isEmpty() ? List.of(ActionTable.ANY) : List.copyOf(indices.keySet()));
    }

    private static long named(int[] pattern) {
        return IntStream.range(0, pattern.length)
                .mapToLong(player -> pattern[player] == ANY ? 0 : 1L << player)
                .sum();
    }

    private void forEachEdge(IntFunction<IntConsumer> visitor) {
        for (int edge = 0; edge < patterns.length; edge++) {
            cover(patterns[edge], 0, 0, visitor.apply(edge));
        }
    }

    /** Recurses once per player. */
    private void cover(int[] pattern, int player, int cell, IntConsumer visitor) {
        budget.tick();
        if (player == pattern.length) {
            visitor.accept(cell);
            return;
        }
        int end = pattern[player] == ANY ? actions.get(player).size() : pattern[player] + 1;
        for (int action = Math.max(0, pattern[player]); action < end; action++) {
            cover(pattern, player + 1, cell + action * strides[player], visitor);
        }
    }

    private static ModelException error(Span span, String message) {
        return new ModelException(Problem.error(span, message));
    }
}
