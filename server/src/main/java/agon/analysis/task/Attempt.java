package agon.analysis.task;

import agon.language.text.Words;
import agon.solver.core.NotSolvedException;
import agon.solver.core.VerificationException;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The outcome of one piece of solving. Whatever goes wrong in it stays with it, so the rest of the file is still
 * answered.
 *
 * @param reason why there is no value, in words that read well after "not solved: "; empty if there is one
 * @param isInternalError whether the reason is a fault of Agon's own
 */
public record Attempt<T>(Optional<T> value, String reason, boolean isInternalError, double seconds) {
    public static <T> Attempt<T> of(Supplier<T> work) {
        long start = System.nanoTime();
        String reason;
        boolean internal = false;
        try {
            T value = work.get();
            return new Attempt<>(Optional.of(value), "", false, (System.nanoTime() - start) / 1e9);
        } catch (NotSolvedException e) {
            reason = e.reason();
        } catch (OutOfMemoryError e) {
            reason = NotSolvedException.outOfMemory().reason();
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            if (Boolean.getBoolean("agon.debug")) {
                e.printStackTrace(System.err);
            }
            reason = e instanceof VerificationException
                    ? "the solution failed its check: " + e.getMessage()
                    : e.toString();
            internal = true;
        }
        return new Attempt<>(
                Optional.empty(),
                (internal ? "internal error: " : "") + reason,
                internal,
                (System.nanoTime() - start) / 1e9);
    }

    /** The message for an internal error. */
    public String apology() {
        return Words.capitalise(reason) + ". This is a fault in Agon, not in your model; please report it.";
    }
}
