package agon.solver.counters;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A counter arena with an objective. Eve wins a play that meets a target. She also wins one that goes on for ever, if
 * the largest priority that recurs is even. Immutable.
 */
public final class CounterGame {
    private final CounterArena arena;
    private final int[] priority;
    private final List<Target> targets;
    private final Map<Integer, List<Target>> targetsAt = new HashMap<>();

    /** Priorities are at least 0. */
    public CounterGame(CounterArena arena, IntUnaryOperator priorityOfEdge, List<Target> targets) {
        this.arena = arena;
        this.priority =
                IntStream.range(0, arena.edgeCount()).map(priorityOfEdge).toArray();
        this.targets = List.copyOf(targets);
        if (IntStream.of(priority).anyMatch(p -> p < 0)) {
            throw new IllegalArgumentException("a priority is negative");
        }
        for (Target target : targets) {
            if (target.counters().least().size() != arena.counterCount()) {
                throw new IllegalArgumentException("a target is not for " + arena.counterCount() + " counters");
            }
            targetsAt
                    .computeIfAbsent(Objects.checkIndex(target.location(), arena.vertexCount()), l -> new ArrayList<>())
                    .add(target);
        }
        targetsAt.replaceAll((location, list) -> List.copyOf(list));
    }

    /** Eve wins every play that goes on for ever. Under the energy semantics, this is the multi-energy game. */
    public static CounterGame nonTermination(CounterArena arena) {
        return new CounterGame(arena, edge -> 0, List.of());
    }

    /** Coverability, or configuration reachability if a target has upper bounds. */
    public static CounterGame reach(CounterArena arena, List<Target> targets) {
        return new CounterGame(arena, edge -> 1, targets);
    }

    /**
     * The bounding game, which asks whether Eve wins under some bound (section 13-sec:bounding). After the counters come as
     * many more, each the room that is left below the bound. She wins this game from the values v under a bound B exactly if
     * she wins that one from v and B - 1 - v.
     *
     * @throws IllegalArgumentException unless this game has the energy semantics
     */
    public CounterGame bounding() {
        if (!(arena.semantics() instanceof Semantics.Energy)) {
            throw new IllegalArgumentException("bounds are added to the energy semantics");
        }
        int k = arena.counterCount();
        UnaryOperator<Box> widened =
                box -> new Box(CounterVector.of(2 * k, i -> i < k ? box.least().get(i) : BigInteger.ZERO), box.most());
        CounterArena.Builder mirrored = CounterArena.builder(2 * k, Semantics.ENERGY);
        for (int location = 0; location < arena.vertexCount(); location++) {
            mirrored.vertex(arena.owner(location), arena.locationLabel(location));
            for (int edge = arena.firstEdge(location); edge < arena.endEdge(location); edge++) {
                CounterVector update = arena.update(edge);
                mirrored.edge(
                        arena.target(edge),
                        CounterVector.of(
                                2 * k,
                                i -> i < k ? update.get(i) : update.get(i - k).negate()),
                        arena.label(edge),
                        widened.apply(arena.guard(edge)));
            }
        }
        return new CounterGame(
                mirrored.build(),
                this::priority,
                targets.stream()
                        .map(target -> new Target(target.location(), widened.apply(target.counters())))
                        .toList());
    }

    public CounterArena arena() {
        return arena;
    }

    public int priority(int edge) {
        return priority[edge];
    }

    public List<Target> targets() {
        return targets;
    }

    public List<Target> targets(int location) {
        return targetsAt.getOrDefault(location, List.of());
    }

    public boolean isTarget(int location, CounterVector counters) {
        for (Target target : targets(location)) {
            if (target.counters().contains(counters)) {
                return true;
            }
        }
        return false;
    }

    /** Whether Eve loses every play that meets no target. */
    public boolean isReachability() {
        return IntStream.of(priority).allMatch(p -> p % 2 == 1);
    }

    /** Whether Eve wins every play that goes on for ever. */
    public boolean isNonTermination() {
        return IntStream.of(priority).allMatch(p -> p % 2 == 0);
    }

    /** Whether larger counters never hurt Eve. Her region is then upward closed, with any number of counters. */
    public boolean isMonotone() {
        return !(arena.semantics() instanceof Semantics.Bounded)
                && arena.zeroTest().isEmpty()
                && arena.actionThatAdamMustAfford().isEmpty()
                && targets.stream().allMatch(target -> target.counters().isUpwardClosed());
    }
}
