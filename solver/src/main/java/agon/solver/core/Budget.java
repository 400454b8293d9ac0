package agon.solver.core;

import agon.solver.core.NotSolvedException.Kind;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The time and size that a computation may take, the way to cancel it, and where it reports progress. Every long loop
 * polls its budget, which throws {@link NotSolvedException} when it is spent.
 *
 * <p>Each {@code with} method returns a new budget. Give each thread its own, made with {@link #withCancellation}.
 */
public final class Budget {
    public static final int DEFAULT_MAX_VERTICES = 20_000_000;
    public static final int DEFAULT_MAX_EDGES = 100_000_000;

    private static final int TICKS_PER_CHECK = 1 << 12;
    private static final long NANOS_BETWEEN_REPORTS = Duration.ofMillis(200).toNanos();

    private final Runnable guard;
    private final Consumer<String> listener;
    private final int maxVertices;
    private final int maxEdges;

    private int ticksLeft;
    private Supplier<String> activity = () -> "solving";
    private long lastReport = System.nanoTime();

    private Budget(Runnable guard, Consumer<String> listener, int maxVertices, int maxEdges) {
        this.guard = guard;
        this.listener = listener;
        this.maxVertices = maxVertices;
        this.maxEdges = maxEdges;
    }

    /** No time limit, and the default limits on size. */
    public static Budget standard() {
        return new Budget(() -> {}, activity -> {}, DEFAULT_MAX_VERTICES, DEFAULT_MAX_EDGES);
    }

    /** Also ends when the time, counted from now, has passed. */
    public Budget withTimeLimit(Duration limit) {
        long start = System.nanoTime();
        long nanos = limit.toDays() > 36_500 ? Long.MAX_VALUE : limit.toNanos();
        return guardedBy(() -> {
            if (System.nanoTime() - start >= nanos) {
                String seconds =
                        BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
                throw new NotSolvedException(Kind.TIME_LIMIT, "the time limit of " + seconds + " s was reached");
            }
        });
    }

    /** Also ends as soon as the flag is true. */
    public Budget withCancellation(BooleanSupplier cancelled) {
        return guardedBy(() -> {
            if (cancelled.getAsBoolean()) {
                throw new NotSolvedException(Kind.CANCELLED, "cancelled");
            }
        });
    }

    /** Limits every graph that is built: arenas, and products of arenas with automata. */
    public Budget withSizeLimit(int vertices, int edges) {
        return new Budget(guard, listener, vertices, edges);
    }

    /** Tells the listener what is going on, a few times a second, on the threads that do the work. */
    public Budget withProgress(Consumer<String> progress) {
        return new Budget(guard, progress, maxVertices, maxEdges);
    }

    private Budget guardedBy(Runnable further) {
        Runnable both = () -> {
            guard.run();
            further.run();
        };
        return new Budget(both, listener, maxVertices, maxEdges);
    }

    /** Counts one small step. Cheap enough for inner loops. */
    public void tick() {
        if (--ticksLeft < 0) {
            check();
        }
    }

    /** Counts many small steps at once. */
    public void tick(int steps) {
        ticksLeft -= steps;
        if (ticksLeft < 0) {
            check();
        }
    }

    /** Throws if the time is up or the computation was cancelled. */
    public void check() {
        ticksLeft = 0;
        guard.run();
        ticksLeft = TICKS_PER_CHECK;
        long now = System.nanoTime();
        if (now - lastReport >= NANOS_BETWEEN_REPORTS) {
            lastReport = now;
            listener.accept(activity.get());
        }
    }

    /** Says what is being done from now on, such as "building: 120,000 vertices". Asked only when a report is due. */
    public void doing(Supplier<String> description) {
        activity = description;
    }

    public int maxVertices() {
        return maxVertices;
    }

    public int maxEdges() {
        return maxEdges;
    }

    /** Throws if a graph of this size is too large. The subject names the graph, such as "the arena". */
    public void checkSize(String subject, long vertices, long edges) {
        if (vertices > maxVertices) {
            throw tooLarge(subject, maxVertices, "vertices");
        }
        if (edges > maxEdges) {
            throw tooLarge(subject, maxEdges, "edges");
        }
    }

    private static NotSolvedException tooLarge(String subject, int limit, String unit) {
        return new NotSolvedException(
                Kind.SIZE_LIMIT, String.format(Locale.ROOT, "%s exceeds the limit of %,d %s", subject, limit, unit));
    }
}
