package agon.solver.normalform;

/** When one pure strategy dominates another. */
public enum Dominance {
    /** It pays more, whatever the others do. No equilibrium uses the other. */
    STRICT,
    /** It never pays less, and sometimes more. The other is not admissible, but an equilibrium may use it. */
    WEAK
}
