package agon.solver.pushdown;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A moment of a play, as one strategy follows it. Immutable, and a step takes no longer on a high stack. */
public final class PushdownPlay {
    private static final class Cell {
        final int symbol;
        final int note;
        final @Nullable Cell below;

        Cell(int symbol, int note, @Nullable Cell below) {
            this.symbol = symbol;
            this.note = note;
            this.below = below;
        }
    }

    private final PushdownArena arena;
    private final PushdownStrategy strategy;
    private final int state;
    private final int memory;
    private final @Nullable Cell top;

    private PushdownPlay(PushdownArena arena, PushdownStrategy strategy, int state, int memory, @Nullable Cell top) {
        this.arena = arena;
        this.strategy = strategy;
        this.state = state;
        this.memory = memory;
        this.top = top;
    }

    public static PushdownPlay start(PushdownArena arena, PushdownStrategy strategy, Configuration from) {
        Cell top = null;
        int note = strategy.emptyStack();
        for (int symbol : from.stack()) {
            top = new Cell(symbol, note, top);
            note = strategy.read(strategy.gist(note), symbol);
        }
        return new PushdownPlay(arena, strategy, from.state(), strategy.start(from.state(), note), top);
    }

    public int state() {
        return state;
    }

    /** The symbol on top, or {@link Rule#BOTTOM}. */
    public int top() {
        return top == null ? Rule.BOTTOM : top.symbol;
    }

    public Configuration configuration() {
        List<Integer> stack = new ArrayList<>();
        for (Cell cell = top; cell != null; cell = cell.below) {
            stack.add(cell.symbol);
        }
        Collections.reverse(stack);
        return new Configuration(state, stack);
    }

    /** The rule that the strategy takes, where its player moves, or {@link PushdownStrategy#ANY_RULE}. */
    public int move() {
        return strategy.move(memory, state, top());
    }

    /**
     * The play one rule later, whoever takes it.
     *
     * @throws IllegalArgumentException if the rule does not apply
     */
    public PushdownPlay after(int rule) {
        if (rule < arena.firstEdge(state)
                || rule >= arena.endEdge(state)
                || !arena.rule(rule).appliesTo(top())) {
            throw new IllegalArgumentException("rule " + rule + " does not apply");
        }
        Rule taken = arena.rule(rule);
        int next = strategy.next(memory, rule);
        Cell cell = top;
        List<Integer> pushed = taken.pushed();
        if (top != null && taken.pops()) {
            cell = pushed.isEmpty() ? top.below : new Cell(pushed.get(0), top.note, top.below);
            next = pushed.isEmpty() ? strategy.resume(next, top.note) : next;
        }
        for (int i = taken.pops() ? 1 : 0; i < pushed.size(); i++) {
            cell = new Cell(pushed.get(i), strategy.note(memory, rule, i), cell);
        }
        return new PushdownPlay(arena, strategy, taken.target(), next, cell);
    }
}
