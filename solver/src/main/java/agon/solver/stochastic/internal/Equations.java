package agon.solver.stochastic.internal;

import agon.solver.core.Budget;
import java.util.function.Consumer;

/**
 * The optimality equations of a block: a node is worth its best choice, and a choice is worth a constant plus the nodes
 * of its entries, weighted by their probabilities. Each field is the first of a row of cells.
 */
final class Equations {
    final Block block;
    final Numbers numbers;
    /** By entry. */
    final int probability;
    /** By choice: the probability that is not in its entries. Kept, not computed, so that nothing is subtracted. */
    final int exit;
    /** By choice. */
    final int constant;
    /** By node. */
    final int value;

    private final int best;
    private final int candidate;

    /** Takes all cells for itself. */
    Equations(Block block, Numbers numbers) {
        this.block = block;
        this.numbers = numbers;
        numbers.release(0);
        probability = numbers.allocate(block.entryNode.length);
        exit = numbers.allocate(block.origin.length);
        constant = numbers.allocate(block.origin.length);
        value = numbers.allocate(block.nodes);
        best = numbers.allocate(1);
        candidate = numbers.allocate(1);
    }

    /**
     * Strategy improvement (chapter 7): the leading player switches only when the other has a best reply. Leaves the
     * optimal policy and its values.
     *
     * @param workLimit the most steps that one policy's evaluation may take
     * @param lookAhead may improve the policy further after each switch, and is told whether the leader switched
     * @throws GaveUp if it takes more, or if there are more rounds than allowed
     * @throws Stalling if a policy keeps the play in the block, whatever the reply, or if the rounds keep coming back to one
     */
    void solve(int[] policy, long workLimit, long rounds, Consumer<Boolean> lookAhead, Budget budget) {
        Elimination elimination = new Elimination(this, workLimit, budget);
        boolean stalledLate = false;
        for (long round = 0; round < rounds; round++) {
            boolean stalled = !elimination.evaluate(policy, -1, constant, value);
            stalledLate |= stalled && round > rounds / 2;
            if (stalled && !(block.mend(policy, -1) && elimination.evaluate(policy, -1, constant, value))) {
                throw new Stalling();
            }
            boolean replied = improve(policy, false);
            if (!replied && !improve(policy, true)) {
                return;
            }
            lookAhead.accept(!replied);
        }
        throw stalledLate ? new Stalling() : new GaveUp("rounding makes the strategies cycle");
    }

    /** Switches the leading nodes, or the others, to their best choices where that is strictly better. */
    boolean improve(int[] policy, boolean leading) {
        boolean changed = false;
        for (int node = 0; node < block.nodes; node++) {
            int first = block.firstChoice[node];
            int end = block.firstChoice[node + 1];
            if (end - first == 1 || block.leads.get(node) != leading) {
                continue;
            }
            int current = policy[node];
            boolean maximises = block.maximises.get(node);
            worth(current, best);
            for (int choice = first; choice < end; choice++) {
                if (choice != current) {
                    worth(choice, candidate);
                    if (maximises ? numbers.exceeds(candidate, best) : numbers.exceeds(best, candidate)) {
                        numbers.copy(best, candidate);
                        policy[node] = choice;
                        changed = true;
                    }
                }
            }
        }
        return changed;
    }

    private void worth(int choice, int cell) {
        numbers.copy(cell, constant + choice);
        for (int entry = block.firstEntry[choice]; entry < block.firstEntry[choice + 1]; entry++) {
            numbers.addProduct(cell, probability + entry, value + block.entryNode[entry]);
        }
    }

    /** In exact arithmetic, only a cycle of negative weight can bring this about. */
    static final class Stalling extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
