package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.PushdownStrategy;
import agon.solver.pushdown.Rule;
import agon.solver.regular.Objective;
import java.util.List;

/**
 * The plays that follow a stack machine from some configurations, as a pushdown system with one player. A node is a
 * control state, a top symbol, a memory and a history. Nothing follows a move that decides the opponent's goal.
 *
 * <p>Further nodes, the <em>levels</em>, pile up the stack with which a play starts, by moves that are no part of the
 * play. A level is a top symbol, the strategy's note for the stack, and the node of the {@link StackStarts}.
 */
public final class StackPlays {
    /** In place of a step of {@link Histories}, for the moves of a level. */
    static final int SETUP = -1;

    private static final int LEVEL = -1;
    /** In place of a control state, between two pushes of one rule. The memory is then a pending push. */
    private static final int PUSHING = -2;
    /** In place of a control state: the choice of the next level, which many levels share. The memory is their gist. */
    private static final int FORK = -3;

    private record PendingPush(int step, int target, int site) {}

    /** Takes the moves of a node. Sites and exits mean something to {@link #resume} alone. */
    interface Moves {
        void stay(int step, int target);

        void push(int step, int target, int site);

        void pop(int step, int exit);
    }

    private final PushdownArena arena;
    private final StackStarts starts;
    private final PushdownStrategy strategy;
    private final Player player;
    private final Budget budget;
    private final Histories histories;
    /** A control state and a history, or {@link #LEVEL} and a node of the starts. */
    private final LongInterner controls = new LongInterner();
    /** A memory or a note, and a top symbol. */
    private final LongInterner sites = new LongInterner();
    /** A control and a site. */
    private final LongInterner nodes = new LongInterner();
    /** A control and a memory. */
    private final LongInterner exits = new LongInterner();

    private final Interner<PendingPush> pendingPushes = new Interner<>();

    public StackPlays(
            PushdownArena arena,
            Objective objective,
            StackStarts starts,
            Player player,
            PushdownStrategy strategy,
            Budget budget) {
        this.arena = arena;
        this.starts = starts;
        this.strategy = strategy;
        this.player = player;
        this.budget = budget;
        histories = new Histories(objective, player, arena.labels());
    }

    Histories histories() {
        return histories;
    }

    /** The level of the empty stack. */
    int root() {
        return node(control(LEVEL, 0), strategy.emptyStack(), Rule.BOTTOM);
    }

    boolean isLevel(int node) {
        int state = controls.high(nodes.high(node));
        return state == LEVEL || state == FORK;
    }

    Goal goal(int node) {
        return histories.goal(controls.low(nodes.high(node)));
    }

    VerificationException lost(int node, String how) {
        int state = controls.high(nodes.high(node));
        return new VerificationException(
                player + "'s strategy " + how + (state < 0 ? "" : " at control state " + state));
    }

    /** The node at which a play goes on when the symbol that was pushed at the site is popped by the exit. */
    int resume(int site, int exit) {
        return node(exits.high(exit), strategy.resume(exits.low(exit), sites.high(site)), sites.low(site));
    }

    void expand(int node, Moves moves) {
        int state = controls.high(nodes.high(node));
        int memory = sites.high(nodes.low(node));
        int top = sites.low(nodes.low(node));
        if (state == LEVEL) {
            expandLevel(controls.low(nodes.high(node)), nodes.low(node), moves);
            return;
        }
        if (state == FORK) {
            expandFork(controls.low(nodes.high(node)), memory, moves);
            return;
        }
        if (state == PUSHING) {
            PendingPush push = pendingPushes.get(memory);
            moves.push(push.step(), push.target(), push.site());
            return;
        }
        if (isDecided(node, goal(node))) {
            return;
        }

        int chosen = arena.owner(state) == player ? strategy.move(memory, state, top) : PushdownStrategy.ANY_RULE;
        boolean moved = false;
        for (int rule : arena.rules(state, top)) {
            budget.tick();
            if (chosen == PushdownStrategy.ANY_RULE || chosen == rule) {
                moved = true;
                take(node, rule, moves);
            }
        }
        if (!moved && arena.owner(state) == player) {
            throw lost(node, chosen == PushdownStrategy.ANY_RULE ? "gets stuck" : "takes a rule that does not apply");
        }
    }

    private void expandLevel(int startsNode, int site, Moves moves) {
        int note = sites.high(site);
        budget.tick(arena.vertexCount());
        for (int state = 0; state < arena.vertexCount(); state++) {
            if (starts.contains(startsNode, state)) {
                moves.stay(SETUP, node(control(state, 0), strategy.start(state, note), sites.low(site)));
            }
        }

        moves.push(SETUP, node(control(FORK, startsNode), strategy.gist(note), Rule.BOTTOM), site);
    }

    private void expandFork(int startsNode, int gist, Moves moves) {
        budget.tick(arena.symbolCount());
        for (int symbol = 0; symbol < arena.symbolCount(); symbol++) {
            int above = starts.next(startsNode, symbol);
            if (above >= 0) {
                moves.stay(SETUP, node(control(LEVEL, above), strategy.read(gist, symbol), symbol));
            }
        }
    }

    private void take(int node, int rule, Moves moves) {
        int step = histories.step(controls.low(nodes.high(node)), arena.labelId(rule));
        if (isDecided(node, histories.goal(histories.after(step)))) {
            return;
        }
        int memory = sites.high(nodes.low(node));
        int top = sites.low(nodes.low(node));
        Rule taken = arena.rule(rule);
        int control = control(taken.target(), histories.after(step));
        int next = strategy.next(memory, rule);
        List<Integer> pushed = taken.pushed();
        if (pushed.isEmpty() && taken.pops()) {
            moves.pop(step, exits.intern(LongInterner.pair(control, next)));
            return;
        }
        int last = node(control, next, pushed.isEmpty() ? top : pushed.get(pushed.size() - 1));
        int first = taken.pops() ? 1 : 0;
        if (pushed.size() == first) {
            moves.stay(step, last);
            return;
        }
        int target = last;
        for (int i = pushed.size() - 1; ; i--) {
            int site = site(strategy.note(memory, rule, i), i == 0 ? top : pushed.get(i - 1));
            if (i == first) {
                moves.push(step, target, site);
                return;
            }
            int pending = pendingPushes.intern(new PendingPush(step, target, site));
            target = node(control(PUSHING, histories.after(step)), pending, Rule.BOTTOM);
        }
    }

    private boolean isDecided(int node, Goal goal) {
        if (goal.isTrue()) {
            throw lost(node, "loses a play");
        }
        return goal.isFalse();
    }

    private int control(int state, int history) {
        return controls.intern(LongInterner.pair(state, history));
    }

    private int site(int memory, int top) {
        return sites.intern(LongInterner.pair(memory, top));
    }

    private int node(int control, int memory, int top) {
        return nodes.intern(LongInterner.pair(control, site(memory, top)));
    }
}
