package agon.solver.pushdown;

/**
 * A strategy as a stack machine. It has a finite <em>memory</em>, and keeps one <em>note</em> beside each symbol of the
 * stack, which it writes when the symbol is pushed and reads when it is popped. {@link PushdownPlay} runs it.
 *
 * <p>Before a play the strategy reads the stack from the bottom up, with a finite automaton whose states are notes too.
 * Beside each symbol goes the note for the stack below it, and the note for the whole stack gives the first memory.
 */
public interface PushdownStrategy {
    /** In place of a move: the strategy allows every rule here, or never gets here. */
    int ANY_RULE = -1;

    /** The note for the empty stack. */
    int emptyStack();

    /**
     * The note from which the reading goes on. Notes that differ only in what no higher stack depends on may give the same,
     * which spares a checker from trying every symbol on each.
     */
    default int gist(int note) {
        return note;
    }

    /** The note for a stack with one more symbol on top, from the {@link #gist} of the note for the stack. */
    int read(int note, int symbol);

    /** The memory at the start of a play from this control state, over a stack with this note. */
    int start(int state, int note);

    /** The rule to take at a state of the strategy's player, or {@link #ANY_RULE}. */
    int move(int memory, int state, int top);

    /** The memory after a rule, whoever takes it. After one that only pops, {@link #resume} changes it once more. */
    int next(int memory, int rule);

    /**
     * The note to keep beside one of the symbols that the rule pushes, from the memory before the rule. If the rule pops,
     * its first symbol takes over the note of the old top instead.
     */
    int note(int memory, int rule, int index);

    /** The memory once the note beside the popped symbol has been read. */
    int resume(int memory, int note);
}
