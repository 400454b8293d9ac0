package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.Interner;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.Chains;
import agon.solver.regular.internal.Condition;
import agon.solver.regular.internal.LeafAutomaton;
import agon.solver.regular.internal.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * An objective as a deterministic parity automaton on labels, built on demand. State 0 is initial, and Eve wins if the
 * largest priority that recurs is even.
 */
interface Observer {
    record Step(int state, int priority) {}

    Step step(int state, int labelId);

    /** Who wins from this state on, even by a play that ends for want of a rule. */
    Optional<Player> settled(int state);

    static Observer of(Objective objective, List<Label> labels, Budget budget) {
        Objective plain = objective instanceof Objective.Not not ? not.operand() : objective;
        return plain instanceof Objective.Parity parity
                ? new Memoryless(Chains.ofParity(parity, objective instanceof Objective.Not, labels))
                : new WithMemory(objective, labels, budget);
    }

    final class Memoryless implements Observer {
        private final int[] priorityOfLabel;

        Memoryless(int[] priorityOfLabel) {
            this.priorityOfLabel = priorityOfLabel;
        }

        @Override
        public Step step(int state, int labelId) {
            return new Step(0, priorityOfLabel[labelId]);
        }

        @Override
        public Optional<Player> settled(int state) {
            return Optional.empty();
        }
    }

    final class WithMemory implements Observer {
        private static final Objective TRUE = Objective.constant(true);
        private static final Objective FALSE = Objective.constant(false);

        /** The objective as written, less the targets seen, judges finite plays; the rest judges infinite ones. */
        private record State(int remaining, int monitored, int leaf) {}

        private final List<Label> labels;
        private final Monitor monitor;
        private final LeafAutomaton leaves;
        private final Interner<Objective> remainders = new Interner<>();
        private final Interner<State> states = new Interner<>();

        WithMemory(Objective objective, List<Label> labels, Budget budget) {
            this.labels = labels;
            Condition condition = new Condition(objective, labels, budget);
            monitor = new Monitor(condition);
            leaves = new LeafAutomaton(condition);
            states.intern(new State(remainders.intern(folded(objective, reach -> reach)), 0, 0));
        }

        @Override
        public Step step(int state, int labelId) {
            State before = states.get(state);
            Label read = labels.get(labelId);
            int remaining = remainders.intern(folded(
                    remainders.get(before.remaining()), reach -> reach.target().holds(read) ? TRUE : reach));
            Optional<Player> decided = monitor.decided(before.monitored());
            if (decided.isPresent()) {
                return new Step(
                        states.intern(new State(remaining, before.monitored(), 0)),
                        decided.get().ordinal());
            }
            Monitor.Step monitored = monitor.step(before.monitored(), read);
            LeafAutomaton.Step moved = leaves.step(before.leaf(), monitored.atoms());
            return new Step(states.intern(new State(remaining, monitored.state(), moved.state())), moved.priority());
        }

        @Override
        public Optional<Player> settled(int state) {
            Objective remaining = remainders.get(states.get(state).remaining());
            if (remaining.equals(TRUE)) {
                return Optional.of(Player.EVE);
            }
            return remaining.equals(FALSE) ? Optional.of(Player.ADAM) : Optional.empty();
        }

        /** The objective with its targets replaced, and with {@code true} and {@code false} worked out. */
        private static Objective folded(Objective objective, Function<Objective.Reach, Objective> replacement) {
            if (objective instanceof Objective.Reach reach) {
                return replacement.apply(reach);
            } else if (objective instanceof Objective.Not not) {
                Objective operand = folded(not.operand(), replacement);
                return operand.equals(TRUE) ? FALSE : operand.equals(FALSE) ? TRUE : Objective.not(operand);
            } else if (objective instanceof Objective.And and) {
                return joined(and.operands(), true, replacement);
            } else if (objective instanceof Objective.Or or) {
                return joined(or.operands(), false, replacement);
            } else if (objective instanceof Objective.Accepts accepts) {
                Objective acceptance = folded(accepts.automaton().acceptance(), replacement);
                return acceptance.equals(TRUE) || acceptance.equals(FALSE) ? acceptance : objective;
            }
            return objective;
        }

        private static Objective joined(
                List<Objective> operands, boolean conjunction, Function<Objective.Reach, Objective> replacement) {
            List<Objective> open = new ArrayList<>();
            for (Objective operand : operands) {
                Objective part = folded(operand, replacement);
                if (part.equals(Objective.constant(!conjunction))) {
                    return part;
                } else if (!part.equals(Objective.constant(conjunction))) {
                    open.add(part);
                }
            }
            return conjunction ? new Objective.And(open) : new Objective.Or(open);
        }
    }
}
