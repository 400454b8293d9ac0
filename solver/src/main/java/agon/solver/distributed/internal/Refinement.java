package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.Interner;
import java.util.function.IntUnaryOperator;

/** The coarsest partition of some states in which the members of a block behave alike. State 0 is in block 0. */
final class Refinement {
    /** What a state does, with other states known by their blocks. */
    interface Behaviour {
        int[] of(int state, IntUnaryOperator blockOf);
    }

    private int[] block;
    private int[] member = {0};

    Refinement(int states, Behaviour behaviour, Budget budget) {
        block = new int[states];
        for (int before = 0; member.length > before && member.length < states; ) {
            before = member.length;
            int[] old = block;
            block = new int[states];
            Interner<Key> behaviours = new Interner<>();
            for (int state = 0; state < states; state++) {
                int[] seen = behaviour.of(state, other -> old[other]);
                budget.tick(seen.length + 1);
                block[state] = behaviours.intern(new Key(seen));
            }
            member = new int[behaviours.size()];
            for (int state = states - 1; state >= 0; state--) {
                member[block[state]] = state;
            }
        }
    }

    int count() {
        return member.length;
    }

    int blockOf(int state) {
        return block[state];
    }

    /** The first state of the block. */
    int member(int of) {
        return member[of];
    }
}
