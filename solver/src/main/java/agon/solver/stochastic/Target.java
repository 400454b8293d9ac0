package agon.solver.stochastic;

import agon.solver.regular.ColourFormula;
import java.util.BitSet;

/** A play meets the target when it is at one of the vertices, or has taken an edge that satisfies the formula. */
public record Target(BitSet vertices, ColourFormula edges) {
    public static final Target NONE = of(new BitSet());

    public Target {
        vertices = (BitSet) vertices.clone();
    }

    public static Target of(BitSet vertices) {
        return new Target(vertices, ColourFormula.constant(false));
    }

    @Override
    public BitSet vertices() {
        return (BitSet) vertices.clone();
    }
}
