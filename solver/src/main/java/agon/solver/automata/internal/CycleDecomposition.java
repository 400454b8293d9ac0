package agon.solver.automata.internal;

import agon.solver.core.internal.Interner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The alternating cycle decomposition of Casares, Colcombet and Fijalkow: a Zielonka tree of each component's cycles. It
 * turns a conjunction of parity conditions into one, with the fewest copies of states and the fewest priorities. For a
 * single condition it copies no state.
 */
final class CycleDecomposition {
    private static final class Node {
        final int[] edges;
        final int[] states;
        final boolean accepts;
        final @Nullable Node parent;
        final Node root;
        final int depth;
        final List<Node> children = new ArrayList<>();
        /** At a root, the largest depth in its tree. */
        int height;

        Node(int[] edges, Cycles cycles, @Nullable Node parent) {
            this.edges = edges;
            this.states = Arrays.stream(edges).map(cycles::source).distinct().toArray();
            this.accepts = cycles.accepts(edges);
            this.parent = parent;
            this.root = parent == null ? this : parent.root;
            this.depth = parent == null ? 0 : parent.depth + 1;
            root.height = Math.max(root.height, depth);
        }

        /** The priority of a root, if no priority may be below the given one. */
        int top(int least) {
            int top = least + height;
            return (top % 2 == 0) == accepts ? top : top + 1;
        }
    }

    /** A state with a leaf of the tree of its cycles; no leaf if it lies on no cycle. */
    private record Copy(int state, @Nullable Node leaf) {}

    private final SymbolicAutomaton automaton;
    private final @Nullable Node[] rootOfState;
    private final int least;

    private CycleDecomposition(SymbolicAutomaton automaton, Cycles cycles) {
        this.automaton = automaton;
        rootOfState = new Node[automaton.vertexCount()];
        Interner<Node> nodes = new Interner<>();
        for (int[] cycle : cycles.maximal()) {
            Node root = new Node(cycle, cycles, null);
            nodes.intern(root);
            Arrays.stream(root.states).forEach(state -> rootOfState[state] = root);
        }
        List<Node> roots = nodes.values();
        long stored = 0;
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            for (int[] cycle : node.accepts ? cycles.rejecting(node.edges) : cycles.accepting(node.edges)) {
                Node child = new Node(cycle, cycles, node);
                node.children.add(child);
                nodes.intern(child);
                stored += cycle.length;
                SymbolicAutomaton.requireRoom(automaton.budget(), 0, Math.max(nodes.size(), stored / 16));
            }
        }
        least = spread(roots, 0) < spread(roots, 1) ? 0 : 1;
    }

    /** The automaton with the condition of the cycles in place of its own priorities. */
    static SymbolicAutomaton toParity(SymbolicAutomaton automaton, Cycles cycles) {
        CycleDecomposition trees = new CycleDecomposition(automaton, cycles);
        return SymbolicAutomaton.explore(
                automaton.bdd(),
                automaton.budget(),
                trees.enter(0),
                copy -> automaton.meaning(copy.state()),
                trees::transitions);
    }

    private static int spread(List<Node> roots, int least) {
        return roots.stream().mapToInt(root -> root.top(least)).max().orElse(least) - least;
    }

    private void transitions(Copy from, SymbolicAutomaton.Row<Copy> row) {
        for (int edge = automaton.firstEdge(from.state()); edge < automaton.endEdge(from.state()); edge++) {
            Node left = null;
            Node node = from.leaf();
            while (node != null && Arrays.binarySearch(node.edges, edge) < 0) {
                left = node;
                node = node.parent;
            }
            int target = automaton.target(edge);
            if (node == null) {
                row.add(automaton.guard(edge), enter(target), least);
            } else {
                Node leaf = descend(node, left == null ? 0 : node.children.indexOf(left) + 1, target);
                row.add(automaton.guard(edge), new Copy(target, leaf), node.root.top(least) - node.depth);
            }
        }
    }

    private Copy enter(int state) {
        Node root = rootOfState[state];
        return new Copy(state, root == null ? null : descend(root, 0, state));
    }

    /** The state's first leaf below the node, whose children are taken in a circle from the given one on. */
    private Node descend(Node top, int firstChild, int state) {
        Node node = top;
        int start = firstChild;
        for (int i = 0; i < node.children.size(); ) {
            automaton.budget().tick();
            Node child = node.children.get((start + i++) % node.children.size());
            if (Arrays.binarySearch(child.states, state) >= 0) {
                node = child;
                start = 0;
                i = 0;
            }
        }
        return node;
    }
}
