package agon.solver.regular;

import agon.solver.core.Label;
import agon.solver.core.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Something that can happen on one step of a play. An objective is a Boolean function of which of its atoms recur, so
 * atoms are the "colours" of its Zielonka tree.
 */
public sealed interface Atom {
    /** The automaton whose transition is tested, or null if the arena's edge is. */
    @Nullable
    Automaton source();

    boolean holds(Label label);

    /** The label satisfies a formula. */
    record Colours(@Nullable Automaton source, ColourFormula formula) implements Atom {
        @Override
        public boolean holds(Label label) {
            return formula.holds(label);
        }
    }

    /** One of the label's numbers is this priority. */
    record Priority(@Nullable Automaton source, int number, Rational priority) implements Atom {
        @Override
        public boolean holds(Label label) {
            return priority.equals(label.numbers().get(number));
        }
    }

    /** Starts to hold on an edge that satisfies the formula, and holds on every step from there on. */
    record Seen(ColourFormula formula) implements Atom {
        @Override
        public @Nullable Automaton source() {
            return null;
        }

        @Override
        public boolean holds(Label label) {
            return formula.holds(label);
        }
    }
}
