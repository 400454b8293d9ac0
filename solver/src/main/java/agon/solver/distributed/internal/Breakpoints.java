package agon.solver.distributed.internal;

import agon.solver.core.internal.Interner;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Follows the runs of a Büchi tree automaton by the construction of Miyano and Hayashi. A state is the set of runs, with
 * those that still <em>owe</em> an even priority since the last breakpoint. For a safety condition none ever owes, and
 * this is the subset construction.
 *
 * <p>A mark is twice a state, plus one if a run owes there; a state that owes has both marks. The marks are the next
 * state, so fewer marks are always better: the runs can follow a positional strategy from any subset.
 */
final class Breakpoints implements Traces {
    private static final int FREE = 0;
    private static final int OWING = 1;

    private final TreeAutomaton automaton;
    private final Interner<Key> states = new Interner<>();
    private long markCount;

    Breakpoints(TreeAutomaton automaton) {
        this.automaton = automaton;
        states.intern(new Key(0));
    }

    @Override
    public int stateCount() {
        return states.size();
    }

    @Override
    public int[] support(int state) {
        return Arrays.stream(states.get(state).items)
                .filter(mark -> mark % 2 == FREE)
                .map(this::target)
                .toArray();
    }

    @Override
    public int role(int state, int source) {
        int[] marks = states.get(state).items;
        return isBreakpoint(marks) || Arrays.binarySearch(marks, 2 * source + OWING) >= 0 ? OWING : FREE;
    }

    @Override
    public void marks(int role, int source, int edge, IntConsumer marks) {
        marks.accept(2 * automaton.target(edge));
        if (role == OWING && automaton.priority(edge) % 2 == 1) {
            marks.accept(2 * automaton.target(edge) + OWING);
        }
    }

    @Override
    public int target(int mark) {
        return mark / 2;
    }

    @Override
    public Step step(int state, int[] marks) {
        int known = states.size();
        int next = states.intern(new Key(marks));
        if (next == known) {
            markCount += marks.length;
            Limits.require("a tree automaton", markCount, Limits.MAX_ENTRIES, "runs in all its states");
        }
        return new Step(next, isBreakpoint(marks) ? 2 : 1);
    }

    private static boolean isBreakpoint(int[] marks) {
        for (int mark : marks) {
            if (mark % 2 == OWING) {
                return false;
            }
        }
        return true;
    }
}
