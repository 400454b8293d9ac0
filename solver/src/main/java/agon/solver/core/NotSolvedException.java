package agon.solver.core;

/** No answer can be given. The message says why, in words for the user, and reads well after "not solved: ". */
public final class NotSolvedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why there is no answer. */
    public enum Kind {
        CANCELLED,
        TIME_LIMIT,
        SIZE_LIMIT,
        NOT_SUPPORTED,
        UNDECIDABLE,
        OPEN_PROBLEM
    }

    private final Kind kind;

    public NotSolvedException(Kind kind, String reason) {
        super(reason);
        this.kind = kind;
    }

    /** What to say after catching an {@link OutOfMemoryError}. */
    public static NotSolvedException outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new NotSolvedException(Kind.SIZE_LIMIT, "the memory limit of " + megabytes + " MB was reached");
    }

    public Kind kind() {
        return kind;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
