package agon.solver.pareto;

import agon.solver.payoff.Threshold;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Measure;
import java.util.BitSet;
import java.util.List;

/** A set of plays, whose probability is at stake. */
public sealed interface Event {
    record Regular(Objective objective) implements Event {}

    /** The play's payoff meets the threshold. A shortest path also ends at the given vertices. */
    record Meets(Threshold threshold, BitSet targets) implements Event {
        public Meets {
            targets = (BitSet) targets.clone();
        }

        @Override
        public BitSet targets() {
            return (BitSet) targets.clone();
        }
    }

    record Within(Measure.ReachWithin reach) implements Event {}

    record Not(Event operand) implements Event {}

    record And(List<Event> operands) implements Event {
        public And {
            operands = List.copyOf(operands);
        }
    }

    record Or(List<Event> operands) implements Event {
        public Or {
            operands = List.copyOf(operands);
        }
    }
}
