package agon.solver.stochastic.internal;

/** An {@link Attempt} cannot finish: its numbers grew too long, or floating point was too coarse. */
public final class GaveUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    GaveUp(String reason) {
        super(reason, null, false, false);
    }
}
