package agon.solver.memory.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.regular.Objective;
import agon.solver.regular.Recollection;
import agon.solver.regular.internal.MullerGame;
import agon.solver.regular.internal.Product;
import agon.solver.regular.internal.Sets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A solved game, seen by the player whose strategy is to be made small. A <em>position</em> is a vertex of the {@link
 * Product}: a vertex of the arena together with what the objective remembers of the past.
 */
final class MemoryGame {
    private final Objective objective;
    private final Player player;
    private final Budget budget;
    private final MullerGame solved;
    private final Product product;
    private final List<BitSet> atomsByLabel;
    private final BitSet region;
    private final Map<BitSet, List<BitSet>> children = new HashMap<>();

    MemoryGame(Arena arena, Objective objective, Player player, Budget budget) {
        this.objective = objective;
        this.player = player;
        this.budget = budget;
        solved = new MullerGame(arena, objective, budget);
        product = solved.product();
        atomsByLabel = product.atomsByLabel();
        region = solved.region(player);
    }

    /** Asks for a strategy that wins from vertex 0 only. */
    MemoryGame fromFirstVertex() {
        region.clear(1, arena().vertexCount());
        return this;
    }

    Objective objective() {
        return objective;
    }

    Player player() {
        return player;
    }

    BitSet atomsOf(Label label) {
        return solved.condition().atomsOf(null, label);
    }

    Arena arena() {
        return product.base();
    }

    Budget budget() {
        return budget;
    }

    BitSet region() {
        return region;
    }

    boolean owns(int vertex) {
        return arena().owner(vertex) == player;
    }

    int positionCount() {
        return product.arena().vertexCount();
    }

    /** Whether every position is a vertex. Then it does not matter how a play came there. */
    boolean forgetsThePast() {
        return positionCount() == arena().vertexCount();
    }

    int vertex(int position) {
        return product.baseVertex(position);
    }

    /** The position after an edge of the arena. */
    int after(int position, int edge) {
        return product.arena().target(productEdge(position, edge));
    }

    BitSet atoms(int position, int edge) {
        return atomsByLabel.get(product.arena().labelId(productEdge(position, edge)));
    }

    boolean isWinning(int position) {
        return solved.winner(position) == player;
    }

    boolean isDecided(int position) {
        return product.isSink(position);
    }

    Recollection past(int position) {
        int state = product.state(position);
        return new Recollection(product.monitor().seen(state), product.monitor().automatonStates(state), List.of());
    }

    boolean wins(BitSet recurring) {
        return solved.condition().winner(recurring) == player;
    }

    /** The maximal subsets that have the other winner. */
    List<BitSet> children(BitSet atoms) {
        return children.computeIfAbsent(atoms, solved.condition()::children);
    }

    /** A node of the Zielonka tree that holds the atoms, and none of whose children does. It has their winner. */
    BitSet nodeOf(BitSet atoms) {
        BitSet node = solved.condition().root();
        while (true) {
            Optional<BitSet> child = children(node).stream()
                    .filter(set -> Sets.isSubset(atoms, set))
                    .findFirst();
            if (child.isEmpty()) {
                return node;
            }
            node = child.get();
        }
    }

    /** Whether the player still wins the whole region without some own edges. Each vertex must keep one. */
    boolean keepsRegionWithout(BitSet edges) {
        return Sets.isSubset(region, new MullerGame(without(arena(), edges), objective, budget).region(player));
    }

    static Arena without(Arena arena, BitSet edges) {
        Arena.Builder builder = Arena.builder();
        arena.labels().forEach(builder::labelId);
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            builder.vertex(arena.owner(vertex));
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                if (!edges.get(edge)) {
                    builder.edge(arena.target(edge), arena.labelId(edge));
                }
            }
        }
        return builder.build();
    }

    private int productEdge(int position, int edge) {
        return product.arena().firstEdge(position) + edge - arena().firstEdge(vertex(position));
    }
}
