package agon.solver.memory.internal;

import agon.solver.core.Arena;
import agon.solver.core.Player;
import agon.solver.core.internal.LongInterner;
import agon.solver.memory.Witness;
import agon.solver.memory.internal.Words.Lasso;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A would-be witness, put together from words. The player chooses at the hub alone, and the opponent everywhere else.
 * Equal ends of paths are shared.
 */
final class Sketch {
    static final int HUB = 0;

    record Edge(BitSet letter, int target) {}

    /** The arena, whose vertex 0 is the start, and where the hub is in it. */
    record Drawn(Arena arena, int hub) {}

    private final Witness.Kind kind;
    private final Letters letters;
    private final Player player;
    private final List<List<Edge>> edges = new ArrayList<>(List.of(new ArrayList<>()));
    private final Map<Set<Edge>, Integer> vertices = new HashMap<>();
    private final Map<List<BitSet>, Integer> cycles = new HashMap<>();
    private int start = HUB;

    Sketch(Witness.Kind kind, Letters letters, Player player) {
        this.kind = kind;
        this.letters = letters;
        this.player = player;
    }

    Witness.Kind kind() {
        return kind;
    }

    /** The player's choices, which may be changed. */
    List<Edge> choices() {
        return edges.get(HUB);
    }

    /** Lets the opponent lead to the hub by any of the words. The hub itself stands for an empty one. */
    void enterBy(List<List<BitSet>> words) {
        List<Edge> entries = words.stream()
                .filter(word -> !word.isEmpty())
                .map(word -> path(word, HUB))
                .toList();
        start = entries.isEmpty() ? HUB : vertex(entries);
    }

    /** The first edge of a path that spells a word, which is not empty. */
    Edge path(List<BitSet> word, int to) {
        int next = to;
        for (int i = word.size() - 1; i > 0; i--) {
            next = vertex(List.of(new Edge(word.get(i), next)));
        }
        return new Edge(word.get(0), next);
    }

    /** The first edge of a path that spells the lasso. */
    Edge play(Lasso lasso) {
        List<BitSet> loop = lasso.loop();
        Integer base = cycles.get(loop);
        if (base == null) {
            base = edges.size();
            edges.add(List.of());
            edges.set(base, List.of(path(loop, base)));
            cycles.put(loop, base);
            vertices.putIfAbsent(Set.copyOf(edges.get(base)), base);
        }
        return path(lasso.stem().isEmpty() ? loop : lasso.stem(), base);
    }

    /** A vertex at which the opponent picks one of the edges. */
    int vertex(List<Edge> options) {
        Set<Edge> distinct = new LinkedHashSet<>(options);
        return vertices.computeIfAbsent(distinct, key -> {
            edges.add(List.copyOf(distinct));
            return edges.size() - 1;
        });
    }

    /** The part that the start leads to, in the order of a search by breadth. */
    Drawn draw() {
        LongInterner order = new LongInterner();
        order.intern(start);
        Arena.Builder builder = Arena.builder();
        for (int i = 0; i < order.size(); i++) {
            List<Edge> row = edges.get(order.low(i));
            builder.vertex(order.low(i) == HUB || row.size() == 1 ? player : player.opponent());
            row.forEach(edge -> builder.edge(order.intern(edge.target()), letters.label(edge.letter())));
        }
        return new Drawn(builder.build(), order.find(HUB));
    }
}
