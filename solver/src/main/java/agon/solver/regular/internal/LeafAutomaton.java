package agon.solver.regular.internal;

import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parity automaton of a Zielonka tree (chapter 3), built on demand. It reads the sets of atoms of a {@link
 * Condition}, which are the colours of a {@link Product}, and accepts if Eve wins the atoms that recur.
 *
 * <p>A state is a leaf. Leaves are numbered as they are met, and 0 is initial. A step finds the deepest node above the
 * leaf that holds all atoms read, shows the priority of its depth, and moves to the first leaf of its next child.
 */
public final class LeafAutomaton {
    /** The largest priority that recurs is even exactly if Eve wins. No priority is negative. */
    public record Step(int state, int priority) {}

    private static final class Node {
        final BitSet atoms;
        final @Nullable Node parent;
        final int depth;
        final int position;

        @Nullable
        List<Node> children;

        int state = -1;

        Node(BitSet atoms, @Nullable Node parent, int position) {
            this.atoms = atoms;
            this.parent = parent;
            this.depth = parent == null ? 0 : parent.depth + 1;
            this.position = position;
        }
    }

    private final Condition condition;
    private final List<Node> leaves = new ArrayList<>();
    private final int rootPriority;

    public LeafAutomaton(Condition condition) {
        this.condition = condition;
        BitSet root = condition.root();
        // Each level drops an atom, so this is enough for any depth without measuring the tree.
        int levels = root.cardinality();
        rootPriority = levels + ((levels % 2 == 0) == (condition.winner(root) == Player.EVE) ? 0 : 1);
        firstLeaf(new Node(root, null, 0));
    }

    /** The number of states met so far. */
    public int stateCount() {
        return leaves.size();
    }

    /** The priority of the root, which no other exceeds. */
    public int largestPriority() {
        return rootPriority;
    }

    public Step step(int state, BitSet atoms) {
        Node left = null;
        Node node = leaves.get(state);
        while (node.parent != null && !Sets.isSubset(atoms, node.atoms)) {
            left = node;
            node = node.parent;
        }
        List<Node> children = children(node);
        int next = left == null ? state : firstLeaf(children.get((left.position + 1) % children.size()));
        return new Step(next, rootPriority - node.depth);
    }

    /** The atoms of each node from the state's leaf up to the root. Steps tell letters apart by these sets alone. */
    public List<BitSet> branch(int state) {
        List<BitSet> branch = new ArrayList<>();
        for (Node node = leaves.get(state); node != null; node = node.parent) {
            branch.add(node.atoms);
        }
        return branch;
    }

    private int firstLeaf(Node top) {
        Node node = top;
        while (!children(node).isEmpty()) {
            node = children(node).get(0);
        }
        if (node.state < 0) {
            node.state = leaves.size();
            leaves.add(node);
        }
        return node.state;
    }

    private List<Node> children(Node node) {
        if (node.children == null) {
            List<Node> children = new ArrayList<>();
            for (BitSet child : condition.children(node.atoms)) {
                children.add(new Node(child, node, children.size()));
            }
            node.children = children;
        }
        return node.children;
    }
}
