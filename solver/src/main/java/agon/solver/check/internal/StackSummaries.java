package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The finite graph of {@link StackPlays} in which a push and the pop that undoes it are one <em>link</em>. An infinite
 * play is a path of links and of pushes that are never undone. A link carries every step that some play behind it takes,
 * so one play can take exactly the steps of a strongly connected component again and again.
 */
public final class StackSummaries {
    /** The components that take one set of steps. */
    private record Recurrence(BitSet steps, int[] nodes) {}

    private static final long MAX_ENTRIES = Runtime.getRuntime().maxMemory() / 160;

    private final StackPlays plays;
    private final IntPredicate kept;
    private final Budget budget;
    private final StepSets sets = new StepSets();
    /** The nodes of the plays that have been met. All other numbers of nodes in this class are places in here. */
    private final LongInterner nodes = new LongInterner();
    /** By which exits the top of a node can be popped. */
    private final Relation returns = new Relation();
    /** From which nodes a node is reached at the same height. */
    private final Relation links = new Relation();
    /** By which calls a node is entered. */
    private final Relation entries = new Relation();
    /** The node that pushes, and its site. */
    private final LongInterner calls = new LongInterner();

    private final IntList changedReturns = new IntList();
    private final IntList changedLinks = new IntList();

    private StackSummaries(StackPlays plays, int[] roots, IntPredicate kept, Budget budget) {
        this.plays = plays;
        this.kept = kept;
        this.budget = budget;
        Arrays.stream(roots).forEach(nodes::intern);
        for (int expanded = 0; ; ) {
            checkSize();
            if (expanded < nodes.size()) {
                expand(expanded++);
            } else if (!changedLinks.isEmpty()) {
                pullThrough(changedLinks.removeLast());
            } else if (!changedReturns.isEmpty()) {
                handBack(changedReturns.removeLast());
            } else {
                break;
            }
        }
    }

    /** Throws if some play, finite or not, meets the opponent's goal. */
    public static void requireWon(StackPlays plays, Budget budget) {
        GoalSearch<Recurrence> search = new GoalSearch<>(
                plays.histories(),
                piece -> piece.steps().stream().toArray(),
                (piece, kept) -> new StackSummaries(
                                plays, piece.nodes(), step -> piece.steps().get(step) && kept.test(step), budget)
                        .recurrences(piece.nodes().length),
                budget);
        for (Recurrence piece : new StackSummaries(plays, new int[] {plays.root()}, step -> true, budget)
                .recurrences(Integer.MAX_VALUE)) {
            search.add(piece, plays.goal(piece.nodes()[0]));
        }
        search.next().ifPresent(piece -> {
            throw plays.lost(piece.nodes()[0], "loses an infinite play");
        });
    }

    private void expand(int node) {
        plays.expand(nodes.low(node), new StackPlays.Moves() {
            @Override
            public void stay(int step, int target) {
                if (kept.test(step)) {
                    link(node, nodes.intern(target), setOf(step));
                }
            }

            @Override
            public void push(int step, int target, int site) {
                if (kept.test(step)) {
                    int entered = nodes.intern(target);
                    int call = calls.intern(LongInterner.pair(node, site));
                    int entry = entries.raise(entered, call, setOf(step));
                    for (int exit = returns.first(entered); entry >= 0 && exit >= 0; exit = returns.next(exit)) {
                        complete(entry, exit);
                    }
                }
            }

            @Override
            public void pop(int step, int exit) {
                if (kept.test(step)) {
                    addReturn(node, exit, setOf(step));
                }
            }
        });
    }

    private int setOf(int step) {
        return step == StackPlays.SETUP ? StepSets.EMPTY : sets.of(step);
    }

    private void pullThrough(int link) {
        links.done(link);
        for (int exit = returns.first(links.key(link)); exit >= 0; exit = returns.next(exit)) {
            addReturn(links.value(link), returns.value(exit), sets.union(links.steps(link), returns.steps(exit)));
        }
    }

    private void handBack(int exit) {
        returns.done(exit);
        int node = returns.key(exit);
        for (int link = links.first(node); link >= 0; link = links.next(link)) {
            addReturn(links.value(link), returns.value(exit), sets.union(links.steps(link), returns.steps(exit)));
        }
        for (int entry = entries.first(node); entry >= 0; entry = entries.next(entry)) {
            complete(entry, exit);
        }
    }

    private void complete(int entry, int exit) {
        int call = entries.value(entry);
        int resumed = nodes.intern(plays.resume(calls.low(call), returns.value(exit)));
        link(calls.high(call), resumed, sets.union(entries.steps(entry), returns.steps(exit)));
    }

    private void link(int from, int to, int steps) {
        int link = links.raise(to, from, isLevel(from) ? StepSets.EMPTY : steps);
        if (link >= 0 && links.enqueue(link)) {
            changedLinks.add(link);
        }
    }

    private void addReturn(int node, int exit, int steps) {
        int added = returns.raise(node, exit, isLevel(node) ? StepSets.EMPTY : steps);
        if (added >= 0 && returns.enqueue(added)) {
            changedReturns.add(added);
        }
    }

    private boolean isLevel(int node) {
        return plays.isLevel(nodes.low(node));
    }

    /** The components with a cycle among the first nodes. The graph is built backwards, which leaves them the same. */
    private List<Recurrence> recurrences(int among) {
        int size = Math.min(among, nodes.size());
        int[] firstEdge = new int[size + 1];
        IntList sources = new IntList();
        IntList steps = new IntList();
        for (int node = 0; node < size; node++) {
            for (Relation edges : List.of(links, entries)) {
                for (int edge = edges.first(node); edge >= 0; edge = edges.next(edge)) {
                    budget.tick();
                    int source = edges.equals(links) ? edges.value(edge) : calls.high(edges.value(edge));
                    if (source < size && !isLevel(source)) {
                        sources.add(source);
                        steps.add(edges.steps(edge));
                    }
                }
            }
            firstEdge[node + 1] = sources.size();
        }
        Components components = Components.of(Graph.of(firstEdge, sources.toArray()), budget);
        int[] taken = new int[components.count()];
        for (int node = 0; node < size; node++) {
            int component = components.componentOf(node);
            for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
                budget.tick();
                if (components.componentOf(sources.get(edge)) == component) {
                    taken[component] = sets.union(taken[component], steps.get(edge));
                }
            }
        }
        Map<Integer, IntList> members = new LinkedHashMap<>();
        for (int node = 0; node < size; node++) {
            budget.tick();
            if (taken[components.componentOf(node)] != StepSets.EMPTY) {
                members.computeIfAbsent(taken[components.componentOf(node)], set -> new IntList())
                        .add(nodes.low(node));
            }
        }
        List<Recurrence> recurrences = new ArrayList<>();
        members.forEach((set, list) -> recurrences.add(new Recurrence(sets.get(set), list.toArray())));
        return recurrences;
    }

    private void checkSize() {
        budget.tick();
        long edges = (long) returns.size() + links.size() + entries.size();
        budget.checkSize("the graph of the strategy's plays", nodes.size(), edges);
        if (nodes.size() + edges + sets.weight() > MAX_ENTRIES) {
            throw NotSolvedException.outOfMemory();
        }
    }

    /** Numbered pairs of a node and a value, each with a growing set of steps, listed by node. */
    private final class Relation {
        private final LongInterner pairs = new LongInterner();
        private final IntList steps = new IntList();
        private final IntList earlier = new IntList();
        private final IntList latest = new IntList();
        private final IntList waiting = new IntList();

        /** The pair, if it is new or has gained a step; otherwise -1. */
        int raise(int node, int value, int more) {
            budget.tick();
            int pair = pairs.intern(LongInterner.pair(node, value));
            if (pair == steps.size()) {
                latest.growTo(node + 1, -1);
                earlier.add(latest.get(node));
                latest.set(node, pair);
                steps.add(more);
                waiting.add(0);
                return pair;
            }
            int before = steps.get(pair);
            steps.set(pair, sets.union(before, more));
            return steps.get(pair) == before ? -1 : pair;
        }

        /** Whether the pair was not yet waiting to be handed on. */
        boolean enqueue(int pair) {
            boolean fresh = waiting.get(pair) == 0;
            waiting.set(pair, 1);
            return fresh;
        }

        void done(int pair) {
            waiting.set(pair, 0);
        }

        int size() {
            return pairs.size();
        }

        int first(int node) {
            return node < latest.size() ? latest.get(node) : -1;
        }

        int next(int pair) {
            return earlier.get(pair);
        }

        int key(int pair) {
            return pairs.high(pair);
        }

        int value(int pair) {
            return pairs.low(pair);
        }

        int steps(int pair) {
            return steps.get(pair);
        }
    }
}
