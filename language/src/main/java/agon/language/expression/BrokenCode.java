package agon.language.expression;

/** Thrown by code whose error has been reported already, so that whoever ran it gives up without a second message. */
public final class BrokenCode extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BrokenCode() {
        super(null, null, false, false);
    }
}
