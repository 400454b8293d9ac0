package agon.solver.distributed;

import agon.solver.ltl.Formula;
import agon.solver.regular.Objective;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What the team must achieve on every play. Its colours are the propositions of a {@link DistributedGame}. */
public sealed interface WinningCondition {
    /** The colours that it mentions. */
    BitSet colours();

    /** Position i of the formula is round i. */
    record Temporal(Formula formula) implements WinningCondition {
        @Override
        public BitSet colours() {
            BitSet colours = new BitSet();
            Set<Formula> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            Deque<Formula> open = new ArrayDeque<>(List.of(formula));
            while (!open.isEmpty()) {
                Formula next = open.removeLast();
                if (next instanceof Formula.Now now) {
                    colours.or(now.colours().colours());
                }
                next.operands().stream().filter(seen::add).forEach(open::addLast);
            }
            return colours;
        }
    }

    /** Rounds carry no numbers, so {@code parity} may stand only in the acceptance condition of an automaton. */
    record Regular(Objective objective) implements WinningCondition {
        public Regular {
            if (objective.terms().anyMatch(Objective.Parity.class::isInstance)) {
                throw new IllegalArgumentException("the rounds of a distributed game have no priorities");
            }
        }

        @Override
        public BitSet colours() {
            BitSet colours = new BitSet();
            objective.terms().forEach(term -> {
                if (term instanceof Objective.Reach reach) {
                    colours.or(reach.target().colours());
                } else if (term instanceof Objective.Inf inf) {
                    colours.or(inf.recurring().colours());
                } else if (term instanceof Objective.Accepts accepts) {
                    for (int state = 0; state < accepts.automaton().stateCount(); state++) {
                        accepts.automaton()
                                .transitions(state)
                                .forEach(edge -> colours.or(edge.guard().colours()));
                    }
                }
            });
            return colours;
        }
    }
}
