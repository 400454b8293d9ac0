package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.pushdown.Rule;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;

/**
 * How the top symbol of each head can be popped, whoever moves. An <em>exit</em> is the state after the pop, with the
 * largest priority on the way there. The exits of a head are numbered by state, and then from Eve's worst to her best.
 */
public final class Exits {
    private static final String SUBJECT = "the table of returns";

    private final int priorities;
    private final int[] firstExit;
    /** The state times the number of priorities, plus the rank of the priority. */
    private final int[] codes;

    private final int[] shapes;

    public Exits(Product product, Budget budget) {
        budget.doing(() -> "finding where each push can return");
        priorities = product.highestPriority() + 1;
        Limits.require(SUBJECT, (long) priorities * product.stateCount(), Integer.MAX_VALUE, 1, "kinds of return");
        LongInterner found = new Search(product, budget).found;
        firstExit = new int[product.headCount() + 1];
        for (int id = 0; id < found.size(); id++) {
            firstExit[found.high(id)]++;
        }
        for (int head = 0; head < product.headCount(); head++) {
            firstExit[head + 1] += firstExit[head];
        }
        codes = new int[found.size()];
        for (int id = 0; id < found.size(); id++) {
            budget.tick();
            codes[--firstExit[found.high(id)]] = found.low(id);
        }
        shapes = new int[product.headCount()];
        Interner<IntBuffer> distinct = new Interner<>();
        for (int head = 0; head < product.headCount(); head++) {
            budget.tick(1 + count(head));
            Arrays.sort(codes, firstExit[head], firstExit[head + 1]);
            shapes[head] = distinct.intern(IntBuffer.wrap(codes, firstExit[head], count(head)));
        }
    }

    public int count(int head) {
        return firstExit[head + 1] - firstExit[head];
    }

    public int state(int head, int exit) {
        return codes[firstExit[head] + exit] / priorities;
    }

    public int priority(int head, int exit) {
        return priorityOf(codes[firstExit[head] + exit]);
    }

    /** A number that two heads share exactly if they have the same exits. */
    int shape(int head) {
        return shapes[head];
    }

    /** What an exit of a later head at the same height is for this head, given the largest priority on the way there. */
    int earlier(int head, int priority, int later, int exit) {
        return find(head, state(later, exit), Math.max(priority, priority(later, exit)));
    }

    /** The number of an exit that the head has. */
    int find(int head, int state, int priority) {
        int place = Arrays.binarySearch(codes, firstExit[head], firstExit[head + 1], code(state, priority));
        if (place < 0) {
            throw new IllegalStateException("a return was not foreseen");
        }
        return place - firstExit[head];
    }

    /** The first exit of the head to this state or a later one. */
    int firstTo(int head, int state) {
        int place = Arrays.binarySearch(codes, firstExit[head], firstExit[head + 1], state * priorities);
        return (place < 0 ? ~place : place) - firstExit[head];
    }

    /** One past the last exit of the head that leads to the same state as the given one. */
    int endOfState(int head, int exit) {
        int end = exit + 1;
        while (end < count(head) && state(head, end) == state(head, exit)) {
            end++;
        }
        return end;
    }

    /** The states in which some symbol can be popped. */
    BitSet states() {
        BitSet states = new BitSet();
        for (int code : codes) {
            states.set(code / priorities);
        }
        return states;
    }

    /** Ranks the priorities as Eve likes them: the odd ones downwards, then the even ones upwards. */
    private int code(int state, int priority) {
        int odd = priorities / 2;
        return state * priorities + (priority % 2 == 0 ? odd + priority / 2 : odd - 1 - priority / 2);
    }

    private int priorityOf(int code) {
        int rank = code % priorities - priorities / 2;
        return rank >= 0 ? 2 * rank : -2 * rank - 1;
    }

    /** Hands exits backwards along <em>links</em>: moves, and whole calls, that keep the height of the stack. */
    private final class Search {
        private final Product product;
        private final Budget budget;
        /** Pairs of a head and a code, which are handed on in this order. */
        final LongInterner found = new LongInterner();
        /** For each head, the codes that were handed on. */
        private final Buckets handed;
        /** For each head, the heads with a link to it, and the priority of the link. */
        private final Buckets links;
        /** For each head, the heads that push to it, and the priority of the push. */
        private final Buckets callers;

        Search(Product product, Budget budget) {
            this.product = product;
            this.budget = budget;
            handed = new Buckets(product.headCount());
            links = new Buckets(product.headCount());
            callers = new Buckets(product.headCount());
            for (int head = 0; head < product.headCount(); head++) {
                if (product.top(head) != Rule.BOTTOM) {
                    for (int rule : product.rules(head)) {
                        addRule(head, rule);
                    }
                }
            }
            for (int id = 0; id < found.size(); id++) {
                handOn(found.high(id), found.low(id));
            }
        }

        private void addRule(int head, int rule) {
            if (product.target(head, rule) < 0) {
                return;
            }
            int priority = product.priority(head, rule);
            switch (Action.of(product.arena().rule(rule))) {
                case POP -> add(head, code(product.target(head, rule), 0), priority);
                case PUSH -> callers.add(product.headAfter(head, rule), head, priority);
                case SKIP, REPLACE -> links.add(product.headAfter(head, rule), head, priority);
            }
            checkSize();
        }

        private void handOn(int head, int code) {
            handed.add(head, code, 0);
            for (int link = links.first(head); link >= 0; link = links.next(link)) {
                add(links.left(link), code, links.right(link));
            }
            for (int call = callers.first(head); call >= 0; call = callers.next(call)) {
                budget.tick();
                int caller = callers.left(call);
                int resumed = product.head(code / priorities, product.top(caller));
                int priority = Math.max(callers.right(call), priorityOf(code));
                links.add(resumed, caller, priority);
                for (int exit = handed.first(resumed); exit >= 0; exit = handed.next(exit)) {
                    add(caller, handed.left(exit), priority);
                }
                checkSize();
            }
            checkSize();
        }

        private void add(int head, int code, int priority) {
            budget.tick();
            found.intern(LongInterner.pair(head, code(code / priorities, Math.max(priority, priorityOf(code)))));
        }

        private void checkSize() {
            Limits.require(
                    SUBJECT, (long) found.size() + links.size() + callers.size(), budget.maxEdges(), 80, "entries");
        }
    }

    /** A list of pairs for each key, latest first. */
    private static final class Buckets {
        private final int[] latest;
        private final IntList entries = new IntList();

        Buckets(int keys) {
            latest = new int[keys];
            Arrays.fill(latest, -1);
        }

        void add(int key, int left, int right) {
            entries.add(latest[key]);
            latest[key] = entries.size() - 1;
            entries.add(left);
            entries.add(right);
        }

        int size() {
            return entries.size() / 3;
        }

        int first(int key) {
            return latest[key];
        }

        int next(int entry) {
            return entries.get(entry);
        }

        int left(int entry) {
            return entries.get(entry + 1);
        }

        int right(int entry) {
            return entries.get(entry + 2);
        }
    }
}
