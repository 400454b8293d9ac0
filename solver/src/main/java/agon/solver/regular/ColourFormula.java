package agon.solver.regular;

import agon.solver.core.Label;
import java.util.BitSet;
import java.util.List;

/** A Boolean formula of colours, tested on one edge. */
public sealed interface ColourFormula {
    static ColourFormula constant(boolean value) {
        return value ? new And(List.of()) : new Or(List.of());
    }

    static ColourFormula colour(int colour) {
        return new Colour(colour);
    }

    boolean holds(Label label);

    /** The colours that the formula mentions. */
    default BitSet colours() {
        BitSet colours = new BitSet();
        if (this instanceof Colour single) {
            colours.set(single.colour());
        } else if (this instanceof Not not) {
            colours.or(not.operand().colours());
        } else if (this instanceof And and) {
            and.operands().forEach(operand -> colours.or(operand.colours()));
        } else if (this instanceof Or or) {
            or.operands().forEach(operand -> colours.or(operand.colours()));
        }
        return colours;
    }

    record Colour(int colour) implements ColourFormula {
        @Override
        public boolean holds(Label label) {
            return label.has(colour);
        }
    }

    record Not(ColourFormula operand) implements ColourFormula {
        @Override
        public boolean holds(Label label) {
            return !operand.holds(label);
        }
    }

    record And(List<ColourFormula> operands) implements ColourFormula {
        public And {
            operands = List.copyOf(operands);
        }

        @Override
        public boolean holds(Label label) {
            return operands.stream().allMatch(operand -> operand.holds(label));
        }
    }

    record Or(List<ColourFormula> operands) implements ColourFormula {
        public Or {
            operands = List.copyOf(operands);
        }

        @Override
        public boolean holds(Label label) {
            return operands.stream().anyMatch(operand -> operand.holds(label));
        }
    }
}
