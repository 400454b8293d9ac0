package agon.solver.pushdown;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.pushdown.internal.Action;
import agon.solver.pushdown.internal.Elementary;
import agon.solver.pushdown.internal.Exits;
import agon.solver.pushdown.internal.Product;
import agon.solver.regular.Priorities;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** What plays can do in a pushdown arena, whoever moves. All of it takes polynomial time. */
public final class PushdownPaths {
    private final Product product;
    private final BitSet reached = new BitSet();

    private PushdownPaths(Product product) {
        this.product = product;
    }

    /** The plays that start at one of these configurations. */
    public static PushdownPaths from(PushdownArena arena, List<Configuration> starts, Budget budget) {
        Product product = Product.plain(Elementary.of(arena, budget), rule -> 0, budget);
        Exits exits = new Exits(product, budget);
        PushdownPaths paths = new PushdownPaths(product);
        IntList pending = new IntList();
        IntConsumer reach = head -> {
            if (!paths.reached.get(head)) {
                paths.reached.set(head);
                pending.add(head);
            }
        };
        for (Configuration start : starts) {
            BitSet states = new BitSet();
            states.set(start.state());
            for (int height = start.stack().size(); height >= 0; height--) {
                int top = height == 0 ? Rule.BOTTOM : start.stack().get(height - 1);
                BitSet below = new BitSet();
                states.stream().map(state -> product.head(state, top)).forEach(head -> {
                    reach.accept(head);
                    budget.tick(1 + exits.count(head));
                    for (int exit = 0; exit < exits.count(head); exit++) {
                        below.set(exits.state(head, exit));
                    }
                });
                states = below;
            }
        }
        while (!pending.isEmpty()) {
            int head = pending.removeLast();
            for (int rule : product.rules(head)) {
                successors(product, exits, head, rule, reach, budget);
            }
        }
        return paths;
    }

    /** Whether some play gets to the control state with this symbol, or {@link Rule#BOTTOM}, on top. */
    public boolean reaches(int state, int top) {
        return reached.get(product.head(state, top));
    }

    /** A rule that some play, from some configuration, takes again and again without ever seeing the labels' number. */
    public static OptionalInt endlessRuleWithout(PushdownArena arena, int number, Budget budget) {
        if (new Priorities(arena, arena.labels(), arena::labelId, number)
                .cycleWithout(budget)
                .isEmpty()) {
            return OptionalInt.empty();
        }
        Elementary elementary = Elementary.of(arena, budget);
        IntPredicate neutral =
                rule -> elementary.arena().rule(rule).label().number(number).isEmpty();
        Product product = Product.plain(elementary, rule -> neutral.test(rule) ? 0 : 1, budget);
        Exits exits = new Exits(product, budget);
        int[] firstEdge = new int[product.headCount() + 1];
        IntList targets = new IntList();
        IntList rules = new IntList();
        for (int head = 0; head < product.headCount(); head++) {
            for (int rule : product.rules(head)) {
                if (neutral.test(rule)) {
                    successors(product, exits, head, rule, targets::add, budget);
                    rules.growTo(targets.size(), rule);
                }
            }
            firstEdge[head + 1] = targets.size();
            budget.checkSize("the graph of calls and returns", head, targets.size());
        }
        Graph graph = Graph.of(firstEdge, targets.toArray());
        Components components = Components.of(graph, budget);
        for (int head = 0; head < product.headCount(); head++) {
            budget.tick();
            for (int edge = firstEdge[head]; edge < firstEdge[head + 1]; edge++) {
                if (components.componentOf(graph.target(edge)) == components.componentOf(head)
                        && !elementary.isSilent(rules.get(edge))) {
                    return OptionalInt.of(rules.get(edge));
                }
            }
        }
        return OptionalInt.empty();
    }

    /** The head right after a rule that does not pop, and those to which a push returns by rules of priority 0. */
    private static void successors(Product product, Exits exits, int head, int rule, IntConsumer found, Budget budget) {
        Action action = Action.of(product.arena().rule(rule));
        if (action == Action.POP) {
            return;
        }
        int next = product.headAfter(head, rule);
        found.accept(next);
        for (int exit = 0; action == Action.PUSH && exit < exits.count(next); exit++) {
            budget.tick();
            if (exits.priority(next, exit) == 0) {
                found.accept(product.head(exits.state(next, exit), product.top(head)));
            }
        }
    }
}
