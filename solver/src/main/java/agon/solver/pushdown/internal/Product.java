package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.Rule;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * A pushdown arena whose control states also hold the state of an {@link Observer}, so that each rule has a priority. A
 * state of the arena keeps its number where the observer is in its initial state, and rules keep theirs everywhere.
 *
 * <p>A <em>head</em> is a state with what is on top of the stack: all that the next move depends on.
 */
public final class Product {
    /** In place of a target: the rule settles the play. */
    static final int EVE_HAS_WON = -1;

    static final int ADAM_HAS_WON = -2;

    private final PushdownArena arena;
    private final Budget budget;
    private final Elementary elementary;
    private final IntList firstHead = new IntList();
    private final IntList stateOfHead = new IntList();
    /** For each state the top of its first head. */
    private final IntList firstTop = new IntList();

    private final IntList baseState = new IntList();
    /** Added to the number of a rule, gives its place in the lists of targets and priorities. */
    private final IntList offset = new IntList();

    private final IntList targets = new IntList();
    private final IntList priorities = new IntList();
    private Optional<Player> foregone = Optional.empty();
    private int highestPriority;

    private Product(Elementary elementary, Budget budget) {
        this.elementary = elementary;
        this.arena = elementary.arena();
        this.budget = budget;
    }

    /** The arena itself, with a priority for each rule. */
    public static Product plain(Elementary elementary, IntUnaryOperator priorityOfRule, Budget budget) {
        PushdownArena arena = elementary.arena();
        Product product = new Product(elementary, budget);
        for (int state = 0; state < arena.vertexCount(); state++) {
            product.addState(state);
            for (int rule = arena.firstEdge(state); rule < arena.endEdge(state); rule++) {
                product.addRule(arena.target(rule), priorityOfRule.applyAsInt(rule));
            }
        }
        return product;
    }

    static Product of(Elementary elementary, Objective objective, Budget budget) {
        PushdownArena arena = elementary.arena();
        budget.doing(() -> "building the product with the objective");
        Observer observer = Observer.of(objective, arena.labels(), budget);
        Product product = new Product(elementary, budget);
        product.foregone = observer.settled(0);
        LongInterner states = new LongInterner();
        for (int state = 0; state < elementary.original().vertexCount(); state++) {
            states.intern(LongInterner.pair(0, state));
        }
        LongInterner read = new LongInterner();
        List<Observer.Step> steps = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            product.addState(states.low(state));
            for (int rule = arena.firstEdge(states.low(state)); rule < arena.endEdge(states.low(state)); rule++) {
                if (elementary.isSilent(rule)) {
                    product.addRule(states.intern(LongInterner.pair(states.high(state), arena.target(rule))), 0);
                    continue;
                }
                int id = read.intern(LongInterner.pair(states.high(state), arena.labelId(rule)));
                if (id == steps.size()) {
                    budget.check();
                    steps.add(observer.step(states.high(state), arena.labelId(rule)));
                }
                Observer.Step step = steps.get(id);
                Optional<Player> winner = observer.settled(step.state());
                if (winner.isPresent()) {
                    product.addRule(winner.get() == Player.EVE ? EVE_HAS_WON : ADAM_HAS_WON, 0);
                } else {
                    product.addRule(
                            states.intern(LongInterner.pair(step.state(), arena.target(rule))), step.priority());
                }
            }
        }
        return product;
    }

    private void addState(int base) {
        boolean silent = base >= elementary.original().vertexCount();
        int tops = silent ? 1 : arena.symbolCount() + 1;
        budget.tick(tops + arena.endEdge(base) - arena.firstEdge(base));
        Limits.heads((long) headCount() + tops, targets.size(), budget);
        firstTop.add(silent ? arena.rule(arena.firstEdge(base)).top() : Rule.BOTTOM);
        firstHead.add(headCount());
        stateOfHead.growTo(headCount() + tops, stateCount());
        baseState.add(base);
        offset.add(targets.size() - arena.firstEdge(base));
    }

    private void addRule(int target, int priority) {
        targets.add(target);
        priorities.add(priority);
        highestPriority = Math.max(highestPriority, priority);
    }

    public PushdownArena arena() {
        return arena;
    }

    int stateCount() {
        return baseState.size();
    }

    int highestPriority() {
        return highestPriority;
    }

    public int headCount() {
        return stateOfHead.size();
    }

    public int head(int state, int top) {
        return firstHead.get(state) + top - firstTop.get(state);
    }

    int state(int head) {
        return stateOfHead.get(head);
    }

    public int top(int head) {
        return head - firstHead.get(state(head)) + firstTop.get(state(head));
    }

    Player owner(int head) {
        return arena.owner(baseState.get(state(head)));
    }

    /** Who wins if no rule applies at the head. */
    Player winnerIfStuck(int head) {
        return foregone.orElse(owner(head).opponent());
    }

    public int[] rules(int head) {
        int[] rules = arena.rules(baseState.get(state(head)), top(head));
        budget.tick(1 + rules.length);
        return rules;
    }

    /** The state that the rule leads to from the head, or who has won by it. */
    int target(int head, int rule) {
        return targets.get(offset.get(state(head)) + rule);
    }

    int priority(int head, int rule) {
        return priorities.get(offset.get(state(head)) + rule);
    }

    /** The head after a rule that neither pops nor settles the play. */
    public int headAfter(int head, int rule) {
        Rule taken = arena.rule(rule);
        return head(
                target(head, rule),
                taken.pushed().isEmpty() ? top(head) : taken.pushed().get(0));
    }
}
