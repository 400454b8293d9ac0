package agon.solver.format.prism.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** In a concurrent game an update may read the new value of another variable, as {@code x'}. Such updates go last. */
final class LateUpdates {
    private final Layout layout;
    private final int count;
    private final List<Program.Assignment> pending = new ArrayList<>();
    private final long[] mask;
    private final int[] next;

    /** The old values, and then the new. */
    private final int[] both;

    LateUpdates(Layout layout) {
        this.layout = layout;
        count = layout.variableCount();
        mask = new long[layout.words];
        next = new int[count];
        both = new int[2 * count];
    }

    void add(List<Program.Assignment> assignments) {
        if (!assignments.isEmpty()) {
            pending.addAll(assignments);
        }
    }

    /** Makes the updates that were added, each after those whose result it reads. */
    void apply(int[] state, long[] successor) {
        if (pending.isEmpty()) {
            return;
        }
        layout.unpack(successor, 0, next);
        System.arraycopy(state, 0, both, 0, count);
        System.arraycopy(next, 0, both, count, count);
        while (!pending.isEmpty()) {
            Program.Assignment ready = pending.stream()
                    .filter(reader -> pending.stream()
                            .noneMatch(writer -> reader.value().reads().get(count + writer.variable())))
                    .findFirst()
                    .orElseThrow(() -> pending.get(0).at().error("this update depends on its own result"));
            pending.remove(ready);
            long value = ready.value().integer().applyAsLong(both);
            Arrays.fill(mask, 0);
            layout.addMask(ready.variable(), mask, 0);
            Arrays.setAll(successor, word -> successor[word] & ~mask[word]);
            layout.put(ready.variable(), value, successor, 0, ready.at());
            both[count + ready.variable()] = (int) value;
        }
    }
}
