package agon.solver.counters.proof;

import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.PushdownStrategy;
import java.util.List;
import java.util.stream.IntStream;

/** A table's moves as a strategy of the pushdown game of a {@link Unary}. Its memory and its notes are heights, folded by the period. */
public record TableStrategy(Table table, int base, PushdownArena arena, List<Integer> actions)
        implements PushdownStrategy {
    @Override
    public int emptyStack() {
        return 0;
    }

    @Override
    public int read(int note, int symbol) {
        return (note + 1) * base < table.size(0) ? note + 1 : (table.size(0) - table.period()) / base;
    }

    @Override
    public int start(int state, int note) {
        return note;
    }

    @Override
    public int move(int memory, int state, int top) {

        int action = state >= arena.vertexCount() - 2 ? -1 : table.move(state / base, memory * base + state % base);
        return IntStream.of(arena.rules(state, top))
                .filter(rule -> actions.get(rule) == action)
                .findFirst()
                .orElse(ANY_RULE);
    }

    @Override
    public int next(int memory, int rule) {
        return arena.rule(rule).pushed().isEmpty() ? memory : read(memory, 0);
    }

    @Override
    public int note(int memory, int rule, int index) {
        return memory;
    }

    @Override
    public int resume(int memory, int note) {
        return note;
    }
}
