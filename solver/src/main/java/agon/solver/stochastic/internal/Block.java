package agon.solver.stochastic.internal;

import agon.solver.core.Graph;
import agon.solver.core.internal.IntList;
import agon.solver.stochastic.StochasticArena;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * A strongly connected part of an arena, renumbered. A <em>node</em> is a vertex, or an end component that was
 * collapsed. An <em>entry</em> is an outcome that stays in the block. A <em>policy</em> has one choice of the block per
 * node.
 */
final class Block {
    final int nodes;
    final int[] firstChoice;
    /** The arena's number of each choice. */
    final int[] origin;

    final int[] firstEntry;
    final int[] entryNode;
    final int[] entryOutcome;
    /** The choices after which the play may have left the block. */
    final BitSet leaks = new BitSet();

    final BitSet maximises = new BitSet();
    /** The nodes of the player who improves while the other one replies. */
    final BitSet leads = new BitSet();

    /**
     * Takes the allowed choices of the members.
     *
     * @param members the vertices, with those of one node next to each other
     * @param nodeOf the node of each member, counting from 0, and -1 for every other vertex
     */
    Block(StochasticArena arena, int[] members, int[] nodeOf, BitSet allowed) {
        nodes = nodeOf[members[members.length - 1]] + 1;
        firstChoice = new int[nodes + 1];
        IntList origins = new IntList();
        IntList firstEntries = new IntList();
        IntList targets = new IntList();
        IntList outcomes = new IntList();
        for (int vertex : members) {
            for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                if (!allowed.get(choice)) {
                    continue;
                }
                firstEntries.add(targets.size());
                for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                    int node = nodeOf[arena.target(outcome)];
                    if (node < 0) {
                        leaks.set(origins.size());
                    } else {
                        targets.add(node);
                        outcomes.add(outcome);
                    }
                }
                origins.add(choice);
            }
            firstChoice[nodeOf[vertex] + 1] = origins.size();
        }
        firstEntries.add(targets.size());
        origin = origins.toArray();
        firstEntry = firstEntries.toArray();
        entryNode = targets.toArray();
        entryOutcome = outcomes.toArray();
    }

    int size() {
        return origin.length + entryNode.length;
    }

    /** The policy that follows the moves where it can. */
    int[] policy(Attractors graph, int[] moves) {
        int[] policy = Arrays.copyOf(firstChoice, nodes);
        for (int node = 0; node < nodes; node++) {
            for (int choice = firstChoice[node]; choice < firstChoice[node + 1]; choice++) {
                if (moves[graph.vertexOf(origin[choice])] == origin[choice]) {
                    policy[node] = choice;
                }
            }
        }
        return policy;
    }

    /** The Markov chain of a policy. Its edges are entries. */
    Graph chain(int[] policy) {
        return new Graph() {
            @Override
            public int vertexCount() {
                return nodes;
            }

            @Override
            public int firstEdge(int node) {
                return firstEntry[policy[node]];
            }

            @Override
            public int endEdge(int node) {
                return firstEntry[policy[node] + 1];
            }

            @Override
            public int target(int entry) {
                return entryNode[entry];
            }
        };
    }

    /**
     * Changes the policy, only where it must and never at a leading node, so that every node leads out of the block or
     * to the given node, which is -1 for none. Returns whether that is possible.
     */
    boolean mend(int[] policy, int goal) {
        int[] nodeOf = new int[origin.length];
        for (int node = 0; node < nodes; node++) {
            Arrays.fill(nodeOf, firstChoice[node], firstChoice[node + 1], node);
        }
        int[] lastEntering = new int[nodes];
        Arrays.fill(lastEntering, -1);
        int[] previousEntering = new int[entryNode.length];
        int[] choiceOf = new int[entryNode.length];
        for (int choice = 0; choice < origin.length; choice++) {
            for (int entry = firstEntry[choice]; entry < firstEntry[choice + 1]; entry++) {
                choiceOf[entry] = choice;
                previousEntering[entry] = lastEntering[entryNode[entry]];
                lastEntering[entryNode[entry]] = entry;
            }
        }
        IntList kept = new IntList();
        IntList switches = new IntList();
        IntConsumer offer = choice -> (policy[nodeOf[choice]] == choice ? kept : switches).add(choice);
        leaks.stream().forEach(offer);
        if (goal >= 0) {
            kept.add(policy[goal]);
        }
        BitSet mended = new BitSet();
        for (int nextSwitch = 0; !kept.isEmpty() || nextSwitch < switches.size(); ) {
            int choice = kept.isEmpty() ? switches.get(nextSwitch++) : kept.removeLast();
            int node = nodeOf[choice];
            if (!mended.get(node) && (policy[node] == choice || !leads.get(node))) {
                policy[node] = choice;
                mended.set(node);
                for (int entry = lastEntering[node]; entry >= 0; entry = previousEntering[entry]) {
                    offer.accept(choiceOf[entry]);
                }
            }
        }
        return mended.cardinality() == nodes;
    }
}
