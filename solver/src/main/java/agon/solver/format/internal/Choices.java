package agon.solver.format.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sorts the environment's inputs by the transitions that they leave to the controller, without listing them. The diagrams
 * of all transitions are split together, one variable at a time, and inputs that leave the same diagrams are not told apart.
 */
final class Choices {
    private Choices() {}

    /** Given the inputs that allow each transition, the distinct sets of transitions that some input allows. */
    static List<int[]> of(int[] allowing, Bdd bdd, Budget budget) {
        // A case lists the transitions that are still possible, each followed by what is left of its diagram.
        Interner<IntBuffer> cases = new Interner<>();
        IntList next = new IntList();
        for (int transition = 0; transition < allowing.length; transition++) {
            next.add(transition);
            next.add(allowing[transition]);
        }
        cases.intern(IntBuffer.wrap(next.toArray()));
        List<int[]> choices = new ArrayList<>();
        long stored = 0;
        for (int id = 0; id < cases.size(); id++) {
            int[] current = cases.get(id).array();
            stored += current.length;
            budget.tick(current.length + 1);
            budget.checkSize("the case split of one state's inputs", 4L * cases.size(), stored);
            int variable = Integer.MAX_VALUE;
            for (int i = 1; i < current.length; i += 2) {
                variable = Math.min(variable, bdd.top(current[i]));
            }
            if (variable == Integer.MAX_VALUE) {
                int[] transitions = new int[current.length / 2];
                Arrays.setAll(transitions, i -> current[2 * i]);
                choices.add(transitions);
            } else {
                cases.intern(restrict(current, variable, false, bdd, next));
                cases.intern(restrict(current, variable, true, bdd, next));
            }
        }
        return choices;
    }

    private static IntBuffer restrict(int[] current, int variable, boolean value, Bdd bdd, IntList scratch) {
        scratch.clear();
        for (int i = 0; i < current.length; i += 2) {
            int diagram = current[i + 1];
            int left = bdd.top(diagram) != variable ? diagram : value ? bdd.high(diagram) : bdd.low(diagram);
            if (left != Bdd.FALSE) {
                scratch.add(current[i]);
                scratch.add(left);
            }
        }
        return IntBuffer.wrap(scratch.toArray());
    }
}
