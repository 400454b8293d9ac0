package agon.solver.check.counters;

import agon.solver.counters.proof.Table;
import agon.solver.counters.proof.Unary;
import agon.solver.pushdown.PushdownStrategy;
import java.util.stream.IntStream;

/** A table's moves as a strategy of the pushdown game. Its memory and its notes are heights, folded by the period. */
record TableStrategy(Table table, Unary unary) implements PushdownStrategy {
    @Override
    public int emptyStack() {
        return 0;
    }

    @Override
    public int read(int note, int symbol) {
        return (note + 1) * unary.base() < table.size(0) ? note + 1 : (table.size(0) - table.period()) / unary.base();
    }

    @Override
    public int start(int state, int note) {
        return note;
    }

    @Override
    public int move(int memory, int state, int top) {
        int base = unary.base();
        int action =
                state >= unary.arena().vertexCount() - 2 ? -1 : table.move(state / base, memory * base + state % base);
        return IntStream.of(unary.arena().rules(state, top))
                .filter(rule -> unary.actions().get(rule) == action)
                .findFirst()
                .orElse(ANY_RULE);
    }

    @Override
    public int next(int memory, int rule) {
        return unary.arena().rule(rule).pushed().isEmpty() ? memory : read(memory, 0);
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
