package agon.solver.core;

/** A file is not what its format allows. Lines and columns count from 1. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final int column;

    public InputException(int line, int column, String message) {
        super(message);
        this.line = line;
        this.column = column;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }
}
