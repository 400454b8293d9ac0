package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.Predecessors;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.proof.CreditStrategy;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What Eve wins in a monotone game if counters saturate at a cap: a greatest fixed point on minimal credits. She wins at
 * least as much without the cap. Each odd priority gets a counter of its own, which it lowers and which larger even
 * priorities fill up (as in lemma 13-lem:parity2bounding).
 */
final class CappedCredits {
    private record Node(int location, CounterVector credit) {}

    private final CounterGame game;
    private final CounterArena arena;
    private final Budget budget;
    private final CounterVector cap;
    private final List<CounterVector> updates = new ArrayList<>();
    private final List<CounterVector> guards = new ArrayList<>();
    private final List<List<CounterVector>> credits = new ArrayList<>();

    /** An odd priority may recur {@code patience} times before a larger even one. */
    private CappedCredits(CounterGame game, CounterVector caps, BigInteger patience, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.budget = budget;
        int k = arena.counterCount();
        int[] odd = IntStream.range(0, arena.edgeCount())
                .map(game::priority)
                .filter(priority -> priority % 2 == 1)
                .distinct()
                .toArray();
        budget.checkSize("the game with a counter for each odd priority", 0, (long) odd.length * arena.edgeCount());
        cap = CounterVector.of(k + odd.length, i -> i < k ? caps.get(i) : patience);
        for (int edge = 0; edge < arena.edgeCount(); edge++) {
            budget.tick(cap.size());
            CounterVector update = arena.update(edge);
            int priority = game.priority(edge);
            guards.add(resized(arena.guard(edge).least(), cap.size()));
            updates.add(
                    odd.length == 0
                            ? update
                            : CounterVector.of(cap.size(), i -> {
                                if (i < k) {
                                    return update.get(i);
                                }
                                return priority > odd[i - k]
                                        ? patience
                                        : BigInteger.valueOf(priority == odd[i - k] ? -1 : 0);
                            }));
        }
    }

    /** A strategy that stays among the given locations, with a state for every least credit. */
    static CreditStrategy solve(
            CounterGame game, BitSet locations, CounterVector caps, BigInteger patience, Budget budget) {
        CappedCredits capped = new CappedCredits(game, caps, patience, budget);
        capped.descend(locations);
        return capped.strategy();
    }

    private void descend(BitSet locations) {
        List<CounterVector> everything = List.of(CounterVector.zero(cap.size()));
        for (int location = 0; location < arena.vertexCount(); location++) {
            credits.add(locations.get(location) ? everything : List.of());
        }
        Predecessors predecessors = new Predecessors(arena);
        BitSet waits = (BitSet) locations.clone();
        Deque<Integer> queue = new ArrayDeque<>();
        locations.stream().forEach(queue::push);
        long total = queue.size();
        while (!queue.isEmpty()) {
            int location = queue.remove();
            waits.clear(location);
            List<CounterVector> needed = needed(location);
            if (needed.equals(credits.get(location))) {
                continue;
            }
            total += needed.size() - credits.set(location, needed).size();
            Limits.require(total, Antichains.MAX_SIZE, "minimal credits", budget);
            for (int i = predecessors.first(location); i < predecessors.end(location); i++) {
                int source = predecessors.source(i);
                if (!waits.get(source) && !credits.get(source).isEmpty()) {
                    waits.set(source);
                    queue.add(source);
                }
            }
        }
    }

    private List<CounterVector> needed(int location) {
        List<CounterVector> needed = new ArrayList<>();
        for (int edge = arena.firstEdge(location); edge < arena.endEdge(location); edge++) {
            List<CounterVector> after = credits.get(arena.target(edge));
            budget.tick(1 + after.size());
            List<CounterVector> before = new ArrayList<>(after.size());
            for (CounterVector credit : after) {
                CounterVector earlier = credit.before(updates.get(edge)).max(guards.get(edge));
                if (earlier.isAtMost(cap)) {
                    before.add(earlier);
                }
            }
            if (arena.owner(location) == Player.EVE || edge == arena.firstEdge(location)) {
                needed.addAll(before);
            } else {
                needed = Antichains.intersection(
                        Antichains.minimal(needed, budget), Antichains.minimal(before, budget), budget);
            }
        }
        for (var target : game.targets(location)) {
            needed.add(resized(target.counters().least(), cap.size()));
        }
        return Antichains.minimal(needed, budget);
    }

    private CreditStrategy strategy() {
        int k = arena.counterCount();
        Interner<Node> nodes = new Interner<>();
        for (int location = 0; location < arena.vertexCount(); location++) {
            List<CounterVector> least = new ArrayList<>();
            for (CounterVector credit : credits.get(location)) {
                if (!Antichains.contains(least, resized(credit, k), budget)) {
                    least.add(resized(credit, k));
                    nodes.intern(new Node(location, credit));
                }
            }
        }
        List<CreditStrategy.State> states = new ArrayList<>();
        while (states.size() < nodes.size()) {
            Node node = nodes.get(states.size());
            states.add(Steps.state(game, node.location(), resized(node.credit(), k), edge -> {
                List<CounterVector> after = credits.get(arena.target(edge));
                int found = Antichains.below(after, node.credit().plus(updates.get(edge)), budget);
                return found < 0 ? -1 : nodes.intern(new Node(arena.target(edge), after.get(found)));
            }));
        }
        return new CreditStrategy(states);
    }

    private static CounterVector resized(CounterVector vector, int size) {
        return size == vector.size()
                ? vector
                : CounterVector.of(size, i -> i < vector.size() ? vector.get(i) : BigInteger.ZERO);
    }
}
