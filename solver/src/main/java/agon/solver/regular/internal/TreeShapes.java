package agon.solver.regular.internal;

import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Measures Zielonka trees without unfolding them. Two subtrees have the same shape if their conditions differ only by
 * an order-preserving renaming of atoms, so k Streett pairs have about k² shapes for their k! leaves.
 */
public final class TreeShapes {
    private static final int MAX_SHAPES = 500_000;

    /** The numbers of a subtree. {@code onlyChild} is set where the root has exactly one child. */
    public record Shape(
            Player winner,
            BigInteger eveMemory,
            BigInteger adamMemory,
            BigInteger leaves,
            int height,
            @Nullable Shape onlyChild) {
        public BigInteger memory(Player player) {
            return player == Player.EVE ? eveMemory : adamMemory;
        }
    }

    /** A node whose children are being measured. Only nodes with siblings have a key; chains need no sharing. */
    private record Open(Player winner, @Nullable IntBuffer key, List<BitSet> children, List<Shape> measured) {}

    private final Condition condition;
    private final Map<IntBuffer, Shape> known = new HashMap<>();

    public TreeShapes(Condition condition) {
        this.condition = condition;
    }

    /** The shape of a child of a node that has been measured. */
    public Shape below(Shape parent, BitSet child) {
        Shape shape = parent.onlyChild() != null ? parent.onlyChild() : known.get(key(child));
        return shape != null ? shape : of(child);
    }

    public Shape of(BitSet root) {
        Deque<Open> path = new ArrayDeque<>();
        path.push(open(root, null));
        while (true) {
            Open node = path.element();
            if (node.measured().size() < node.children().size()) {
                BitSet child = node.children().get(node.measured().size());
                IntBuffer key = node.children().size() > 1 ? key(child) : null;
                Shape shape = known.get(key);
                if (shape == null) {
                    path.push(open(child, key));
                } else {
                    node.measured().add(shape);
                }
                continue;
            }
            Shape shape = close(path.pop());
            if (path.isEmpty()) {
                return shape;
            }
            path.element().measured().add(shape);
        }
    }

    private Open open(BitSet set, @Nullable IntBuffer key) {
        return new Open(condition.winner(set), key, condition.children(set), new ArrayList<>());
    }

    private Shape close(Open node) {
        List<Shape> children = node.measured();
        Shape shape = new Shape(
                node.winner(),
                memory(Player.EVE, node),
                memory(Player.ADAM, node),
                children.stream().map(Shape::leaves).reduce(BigInteger::add).orElse(BigInteger.ONE),
                1 + children.stream().mapToInt(Shape::height).max().orElse(0),
                children.size() == 1 ? children.get(0) : null);
        if (node.key() != null) {
            known.put(node.key(), shape);
        }
        if (known.size() > MAX_SHAPES) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT, "the Zielonka tree has over 500,000 different subtrees");
        }
        return shape;
    }

    private static BigInteger memory(Player player, Open node) {
        return node.measured().stream()
                .map(child -> child.memory(player))
                .reduce(node.winner() == player ? BigInteger::add : BigInteger::max)
                .orElse(BigInteger.ONE);
    }

    /** Both players' diagrams below the set, spelt out with each variable replaced by its rank. */
    private IntBuffer key(BitSet set) {
        Bdd bdd = condition.bdd();
        int[] roots = {condition.subsetsWonBy(Player.EVE, set), condition.subsetsWonBy(Player.ADAM, set)};
        LongInterner nodes = new LongInterner();
        nodes.intern(Bdd.FALSE);
        nodes.intern(Bdd.TRUE);
        IntList spelling = new IntList();
        for (int root : roots) {
            spelling.add(nodes.intern(root));
        }
        BitSet support = new BitSet();
        for (int id = 2; id < nodes.size(); id++) {
            int node = nodes.low(id);
            support.set(bdd.top(node));
            spelling.add(nodes.intern(bdd.low(node)));
            spelling.add(nodes.intern(bdd.high(node)));
        }
        int[] variables = support.stream().toArray();
        for (int id = 2; id < nodes.size(); id++) {
            spelling.add(Arrays.binarySearch(variables, bdd.top(nodes.low(id))));
        }
        return IntBuffer.wrap(spelling.toArray());
    }
}
