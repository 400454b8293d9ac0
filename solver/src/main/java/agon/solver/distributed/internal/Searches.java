package agon.solver.distributed.internal;

import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.Effort;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.internal.BoundedSynthesis.Outcome;
import agon.solver.distributed.internal.BoundedSynthesis.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares effort among the searches of {@link BoundedSynthesis} for growing sizes and patience, up to given bounds. Proving
 * that a size is too small can be far harder than finding machines of the next, so no search waits for another to end: in
 * each turn, the i-th that is still open gets the i-th part of the effort.
 */
final class Searches {
    private static final List<Integer> PATIENCES = List.of(4, 8, 16, BoundedSynthesis.ENDLESS);
    private static final int LEAST_POLLS = 40;
    /** How many polls of the model checker take the time of one of the SAT solver. */
    private static final int CHEAPER_POLLS = 4;

    /** The bounds are the given ones, cut to the size. The rank is a guess at the cost. */
    private record Task(int size, Search search, int rank) {}

    private final DistributedGame game;
    private final Effort effort;
    private final int largest;
    private final List<Task> open = new ArrayList<>();

    private @Nullable BoundedSynthesis synthesis;
    private Optional<List<MooreMachine>> found = Optional.empty();
    private int refuted;
    private long wasted;
    private @Nullable NotSolvedException limit;

    Searches(DistributedGame game, List<Integer> bounds, Effort effort) {
        this.game = game;
        this.effort = effort;
        largest = bounds.stream().max(Integer::compare).orElse(1);
        Architecture architecture = game.architecture();
        boolean talks = IntStream.range(0, bounds.size())
                .anyMatch(process -> !architecture.inputs().containsAll(architecture.reads(process)));
        // The sizes are 1, 2, 3, 4, 6, 8, 12, 16 and so on.
        for (int size = 0, step = 0; size < largest; step++) {
            size = (int) Math.min(largest, (long) size + Math.max(1, Integer.highestOneBit(size) / 2));
            for (int i = 0; i < PATIENCES.size(); i++) {
                int cap = size;
                List<Integer> cut =
                        bounds.stream().map(bound -> Math.min(bound, cap)).toList();
                open.add(new Task(
                        size,
                        new Search(cut, PATIENCES.get(i), false),
                        2 * step + (PATIENCES.get(i) == BoundedSynthesis.ENDLESS ? 2 : 3 * i)));
                if (talks && size > 1 && PATIENCES.get(i) != BoundedSynthesis.ENDLESS) {
                    open.add(new Task(size, new Search(cut, PATIENCES.get(i), true), step + 2 * i));
                }
            }
        }
        open.sort(Comparator.comparingInt(Task::rank));
    }

    /** Adds a search that is poor at finding machines, but often the first to show that none are within the bounds. */
    void alsoRefute(List<Integer> bounds) {
        int rank = open.stream()
                .filter(task -> task.size() == largest && task.search().patience() == BoundedSynthesis.ENDLESS)
                .mapToInt(Task::rank)
                .min()
                .orElse(0);
        open.add(new Task(largest, new Search(bounds, BoundedSynthesis.UNTIL_REPEAT, false), rank - 1));
        open.sort(Comparator.comparingInt(Task::rank));
    }

    boolean areOver() {
        return found.isPresent() || open.isEmpty();
    }

    Optional<List<MooreMachine>> found() {
        return found;
    }

    /** No machines within the bounds win that have at most this many states each. */
    int refuted() {
        return refuted;
    }

    boolean areRefuted() {
        return refuted == largest;
    }

    /** The limit on size that ended a search, if one did. */
    Optional<NotSolvedException> limit() {
        return Optional.ofNullable(limit);
    }

    /** The polls that went into searches which were cut short. */
    long wasted() {
        return wasted;
    }

    void takeTurn(int polls) {
        int share = 1;
        int largestChecked = largest;
        for (Task task : List.copyOf(open)) {
            if (!areOver() && polls / share >= LEAST_POLLS && task.size() <= largestChecked && open.contains(task)) {
                effort.attempt(polls / share, () -> run(task));
                if (synthesis == null) {
                    wasted += polls / CHEAPER_POLLS;
                    return;
                } else if (open.contains(task)) {
                    wasted += polls / share++ / (synthesis.wasChecking() ? CHEAPER_POLLS : 1);
                    // Larger machines would only take longer to check.
                    largestChecked = synthesis.wasChecking() ? task.size() : largestChecked;
                }
            }
        }
    }

    private void run(Task task) {
        Optional<NotSolvedException> reached = Limits.reachedBy(() -> {
            Outcome outcome = synthesis().run(task.search());
            found = outcome.machines();
            int size = outcome.forAllSizes() ? largest : task.size();
            if (outcome.refuted() && !task.search().deaf()) {
                refuted = Math.max(refuted, size);
            }
            open.removeIf(other -> other.size() <= size
                    && (other.search().deaf() || !task.search().deaf())
                    && (outcome.refuted()
                            || other.search().patience() <= task.search().patience()));
        });
        if (reached.isPresent()) {
            limit = reached.get();
            open.removeIf(other -> synthesis == null
                    || (other.size() >= task.size()
                            && other.search().patience() == task.search().patience()
                            && (task.search().deaf() || !other.search().deaf())));
        }
    }

    BoundedSynthesis synthesis() {
        if (synthesis == null) {
            synthesis = new BoundedSynthesis(game, effort.budget());
        }
        return synthesis;
    }

    /** One search, which may miss machines that let things wait very long. */
    Optional<List<MooreMachine>> patiently(List<Integer> bounds) {
        return synthesis().run(new Search(bounds, PATIENCES.get(1), false)).machines();
    }
}
