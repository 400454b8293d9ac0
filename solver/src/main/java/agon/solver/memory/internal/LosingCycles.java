package agon.solver.memory.internal;

import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.regular.internal.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds where a strategy loses. The checker gives one play; a search for a strategy learns far more from many cycles,
 * each as short as can be.
 */
final class LosingCycles {
    /** A strongly connected set of steps is known by its first step and its atoms. */
    private record Key(int firstStep, BitSet atoms) {}

    private LosingCycles() {}

    /** Up to this many strongly connected sets of steps, each ascending, such that taking all steps for ever loses. */
    static List<int[]> components(Outcomes plays, int wanted) {
        MemoryGame game = plays.game();
        List<int[]> losing = new ArrayList<>();
        Set<Key> seen = new HashSet<>();
        Deque<int[]> open = new ArrayDeque<>(
                split(plays, IntStream.range(0, plays.edgeCount()).toArray()));
        while (!open.isEmpty() && losing.size() < wanted) {
            int[] steps = open.pop();
            BitSet atoms = new BitSet();
            Arrays.stream(steps).forEach(step -> atoms.or(plays.atoms(step)));
            if (!seen.add(new Key(steps[0], atoms))) {
                continue;
            }
            if (!game.wins(atoms)) {
                losing.add(steps);
                continue;
            }
            for (BitSet subset : game.children(atoms)) {
                game.budget().tick(steps.length);
                split(
                                plays,
                                Arrays.stream(steps)
                                        .filter(step -> Sets.isSubset(plays.atoms(step), subset))
                                        .toArray())
                        .forEach(open::push);
            }
        }
        return losing;
    }

    /** Short losing closed walks, as their steps in order, that together cover the component. */
    static List<int[]> within(Outcomes plays, int[] component) {
        BitSet allowed = new BitSet();
        Arrays.stream(component).forEach(allowed::set);
        BitSet uncovered = (BitSet) allowed.clone();
        List<int[]> walks = new ArrayList<>();
        for (int first = component[0]; first >= 0; first = uncovered.nextSetBit(first + 1)) {
            int base = plays.source(first);
            IntList walk = new IntList();
            walk.add(first);
            BitSet atoms = new BitSet();
            while (true) {
                if (plays.target(walk.last()) != base) {
                    extend(plays, allowed, step -> plays.target(step) == base, walk);
                }
                for (int step : walk.toArray()) {
                    atoms.or(plays.atoms(step));
                    uncovered.clear(step);
                }
                if (!plays.game().wins(atoms)) {
                    break;
                }
                extend(plays, allowed, step -> !Sets.isSubset(plays.atoms(step), atoms), walk);
            }
            walks.add(walk.toArray());
        }
        return walks;
    }

    /** Continues the path by as few steps as possible, until one passes the test. There must be one. */
    private static void extend(Outcomes plays, BitSet allowed, IntPredicate isLast, IntList path) {
        LongInterner reached = new LongInterner();
        IntList enteredBy = new IntList();
        reached.intern(plays.target(path.last()));
        enteredBy.add(-1);
        for (int i = 0; i < reached.size(); i++) {
            plays.game().budget().tick();
            int node = reached.low(i);
            for (int step = plays.firstEdge(node); step < plays.endEdge(node); step++) {
                if (allowed.get(step) && isLast.test(step)) {
                    IntList backwards = new IntList();
                    for (int s = step; s >= 0; s = enteredBy.get(reached.find(plays.source(s)))) {
                        backwards.add(s);
                    }
                    while (!backwards.isEmpty()) {
                        path.add(backwards.removeLast());
                    }
                    return;
                }
                if (allowed.get(step) && reached.intern(plays.target(step)) == enteredBy.size()) {
                    enteredBy.add(step);
                }
            }
        }
        throw new IllegalStateException("the component is not strongly connected");
    }

    /** The strongly connected sets among some ascending steps. */
    private static List<int[]> split(Outcomes plays, int[] steps) {
        LongInterner nodes = new LongInterner();
        IntList first = new IntList();
        for (int i = 0; i < steps.length; i++) {
            if (nodes.intern(plays.source(steps[i])) == first.size()) {
                first.add(i);
            }
        }
        first.add(steps.length);
        int[] targets =
                Arrays.stream(steps).map(step -> nodes.find(plays.target(step))).toArray();
        Graph graph = Graph.of(first.toArray(), targets);
        Components components =
                Components.of(graph, i -> targets[i] >= 0, plays.game().budget());
        List<int[]> parts = new ArrayList<>();
        IntList inside = new IntList();
        for (int component = 0; component < components.count(); component++) {
            inside.clear();
            for (int node : components.members(component)) {
                for (int i = graph.firstEdge(node); i < graph.endEdge(node); i++) {
                    if (targets[i] >= 0 && components.componentOf(targets[i]) == component) {
                        inside.add(steps[i]);
                    }
                }
            }
            if (!inside.isEmpty()) {
                parts.add(inside.toArray());
            }
        }
        return parts;
    }
}
