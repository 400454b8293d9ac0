package agon.solver.core;

/** A checker has found a fault in a solution. For a solution of Agon's own, this is an internal error. */
public final class VerificationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public VerificationException(String fault) {
        super(fault);
    }
}
