package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import java.util.BitSet;
import java.util.List;

/** Hopcroft's algorithm for a complete deterministic automaton with outputs, in time O(m n log n). */
public final class Minimisation {
    private final int[] blockOf;
    /** The nodes, block by block. The marked nodes of a block come first in it. */
    private final int[] order;

    private final int[] position;
    private final IntList start = new IntList();
    private final IntList end = new IntList();
    private final IntList marked = new IntList();
    private final IntList touched = new IntList();

    private Minimisation(int size) {
        blockOf = new int[size];
        order = new int[size];
        position = new int[size];
        for (int node = 0; node < size; node++) {
            order[node] = node;
            position[node] = node;
        }
        start.add(0);
        end.add(size);
        marked.add(0);
    }

    /** For each node a number, which two nodes share exactly if every word leads them to equal outputs. */
    public static int[] blocks(int[][] next, List<BitSet> outputs, Budget budget) {
        int size = next.length;
        int symbols = next[0].length;
        Minimisation partition = new Minimisation(size);
        partition.separateOutputs(outputs, budget);
        // Predecessors as linked lists, by symbol; a node is stored plus one.
        int[][] first = new int[symbols][size];
        int[][] following = new int[symbols][size];
        for (int node = 0; node < size; node++) {
            budget.tick(symbols);
            for (int symbol = 0; symbol < symbols; symbol++) {
                following[symbol][node] = first[symbol][next[node][symbol]];
                first[symbol][next[node][symbol]] = node + 1;
            }
        }
        // A new block is the smaller part of an old one, so it is enough that each block splits the others once.
        for (int block = 1; block < partition.start.size(); block++) {
            int[] members = new int[partition.end.get(block) - partition.start.get(block)];
            System.arraycopy(partition.order, partition.start.get(block), members, 0, members.length);
            for (int symbol = 0; symbol < symbols; symbol++) {
                budget.tick(members.length);
                for (int member : members) {
                    for (int node = first[symbol][member]; node > 0; node = following[symbol][node - 1]) {
                        partition.mark(node - 1);
                    }
                }
                partition.split();
            }
        }
        return partition.blockOf;
    }

    private void separateOutputs(List<BitSet> outputs, Budget budget) {
        Interner<BitSet> distinct = new Interner<>();
        int[] first = new int[order.length];
        int[] following = new int[order.length];
        for (int node = 0; node < order.length; node++) {
            budget.tick();
            int output = distinct.intern(outputs.get(node));
            following[node] = first[output];
            first[output] = node + 1;
        }
        for (int output = 0; output < distinct.size(); output++) {
            for (int node = first[output]; node > 0; node = following[node - 1]) {
                mark(node - 1);
            }
            split();
        }
    }

    private void mark(int node) {
        int block = blockOf[node];
        int place = start.get(block) + marked.get(block);
        if (marked.get(block) == 0) {
            touched.add(block);
        }
        marked.set(block, marked.get(block) + 1);
        order[position[node]] = order[place];
        position[order[place]] = position[node];
        order[place] = node;
        position[node] = place;
    }

    private void split() {
        while (!touched.isEmpty()) {
            int block = touched.removeLast();
            int cut = start.get(block) + marked.get(block);
            marked.set(block, 0);
            if (cut == end.get(block)) {
                continue;
            }
            boolean fewMarked = cut - start.get(block) <= end.get(block) - cut;
            start.add(fewMarked ? start.get(block) : cut);
            end.add(fewMarked ? cut : end.get(block));
            marked.add(0);
            (fewMarked ? start : end).set(block, cut);
            for (int place = start.last(); place < end.last(); place++) {
                blockOf[order[place]] = start.size() - 1;
            }
        }
    }
}
