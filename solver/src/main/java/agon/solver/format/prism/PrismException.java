package agon.solver.format.prism;

/** A fault in a model or in its properties. Lines and columns count from 1. */
public final class PrismException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String source;
    private final int line;
    private final int column;
    private final int length;

    public PrismException(String source, int line, int column, int length, String message) {
        super(message);
        this.source = source;
        this.line = line;
        this.column = column;
        this.length = length;
    }

    /** The name under which the faulty text was parsed. */
    public String source() {
        return source;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    /** The number of characters at fault. */
    public int length() {
        return length;
    }

    /** The same fault, met in the named state. One that already names a state stays as it is. */
    public PrismException inState(String state) {
        String message = String.valueOf(getMessage());
        return message.contains(", in state (")
                ? this
                : new PrismException(source, line, column, length, message + ", in state " + state);
    }
}
