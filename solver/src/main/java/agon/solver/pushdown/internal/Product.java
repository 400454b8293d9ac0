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
    private final int tops;
    private final IntList baseState = new IntList();
    /** Added to the number of a rule, gives its place in the lists of targets and priorities. */
    private final IntList offset = new IntList();

    private final IntList targets = new IntList();
    private final IntList priorities = new IntList();
    private Optional<Player> foregone = Optional.empty();
    private int highestPriority;

    private Product(PushdownArena arena, Budget budget) {
        this.arena = arena;
        this.budget = budget;
        this.tops = arena.symbolCount() + 1;
    }

    /** The arena itself, with a priority for each rule. */
    public static Product plain(PushdownArena arena, IntUnaryOperator priorityOfRule, Budget budget) {
        Product product = new Product(arena, budget);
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
        Product product = new Product(arena, budget);
        product.foregone = observer.settled(0);
        LongInterner states = new LongInterner();
        for (int state = 0; state < arena.vertexCount(); state++) {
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
        baseState.add(base);
        offset.add(targets.size() - arena.firstEdge(base));
        budget.tick(1 + arena.endEdge(base) - arena.firstEdge(base));
        Limits.heads((long) baseState.size() * tops, targets.size(), budget);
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
        return stateCount() * tops;
    }

    public int head(int state, int top) {
        return state * tops + top + 1;
    }

    int state(int head) {
        return head / tops;
    }

    public int top(int head) {
        return head % tops - 1;
    }

    Player owner(int head) {
        return arena.owner(baseState.get(state(head)));
    }

    /** Who wins if no rule applies at the head. */
    Player winnerIfStuck(int head) {
        return foregone.orElse(owner(head).opponent());
    }

    public int[] rules(int head) {
        int base = baseState.get(state(head));
        budget.tick(1 + arena.endEdge(base) - arena.firstEdge(base));
        return arena.rules(base, top(head));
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
