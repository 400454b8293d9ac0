package agon.solver.stochastic.internal;

import agon.solver.core.Budget;

/**
 * Gauss-Seidel value iteration on the equations of a block. By itself it proves nothing: {@link FloatingPass} turns its
 * result into bounds.
 *
 * <p>A node keeps its choice until another is strictly better. So if the values start on the seeker's bad side, her
 * choices never come to stall.
 */
final class ValueIteration {
    private final Equations equations;
    private final Numbers.Floats numbers;
    private final Budget budget;

    ValueIteration(Equations equations, Numbers.Floats numbers, Budget budget) {
        this.equations = equations;
        this.numbers = numbers;
        this.budget = budget;
    }

    /**
     * Iterates from the current values until a sweep changes none by more than the tolerance. Returns whether that
     * happened in time.
     *
     * @param leaderWaits whether the leading nodes keep their choices
     */
    boolean run(int[] policy, boolean leaderWaits, double tolerance, long sweeps) {
        for (long sweep = 0; sweep < sweeps; sweep++) {
            budget.tick(equations.block.size());
            if (sweep(policy, leaderWaits, tolerance)) {
                return true;
            }
        }
        return false;
    }

    private boolean sweep(int[] policy, boolean leaderWaits, double tolerance) {
        Block block = equations.block;
        double[] cells = numbers.cells;
        boolean settled = true;
        for (int node = 0; node < block.nodes; node++) {
            int current = policy[node];
            double best = worth(current);
            int end = block.firstChoice[node + 1];
            if (end - block.firstChoice[node] > 1 && !(leaderWaits && block.leads.get(node))) {
                boolean maximises = block.maximises.get(node);
                for (int choice = block.firstChoice[node]; choice < end; choice++) {
                    double worth = choice == current ? best : worth(choice);
                    if (maximises ? numbers.exceeds(worth, best) : numbers.exceeds(best, worth)) {
                        best = worth;
                        policy[node] = choice;
                    }
                }
            }
            double change = Math.abs(best - cells[equations.value + node]);
            settled &= change <= tolerance * Math.abs(best) + Numbers.Floats.TINY / 4;
            cells[equations.value + node] = best;
        }
        return settled;
    }

    private double worth(int choice) {
        Block block = equations.block;
        double[] cells = numbers.cells;
        double sum = cells[equations.constant + choice];
        for (int entry = block.firstEntry[choice]; entry < block.firstEntry[choice + 1]; entry++) {
            sum += cells[equations.probability + entry] * cells[equations.value + block.entryNode[entry]];
        }
        return sum;
    }
}
