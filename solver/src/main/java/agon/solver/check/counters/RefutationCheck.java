package agon.solver.check.counters;

import static agon.solver.check.counters.Faults.require;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Predecessors;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.proof.Refutation;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.SortedMap;

/** Replays the case distinction of a {@link Refutation}. */
final class RefutationCheck {
    /** The strategies of Adam's that avoid the excluded actions, and locations that Eve wins against each of them. */
    private record Case(BitSet excluded, BitSet won) {}

    private final CounterGame game;
    private final CounterArena arena;
    private final Predecessors predecessors;
    private final Budget budget;

    RefutationCheck(CounterGame game, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.budget = budget;
        predecessors = new Predecessors(arena);
    }

    /** Adds the refutation's locations to those that are proved. */
    void extend(BitSet proved, Refutation refutation) {
        attract(proved, new BitSet());
        require(refutation.given().stream().allMatch(proved::get), "a refutation assumes what is not proved");
        Deque<Case> cases = new ArrayDeque<>();
        cases.push(new Case(new BitSet(), (BitSet) refutation.given().clone()));
        Iterator<Refutation.Step> steps = refutation.steps().iterator();
        while (!cases.isEmpty()) {
            Case current = cases.pop();
            attract(current.won(), current.excluded());
            if (refutation.locations().stream().allMatch(current.won()::get)) {
                continue;
            }
            Refutation.Step step;
            do {
                require(steps.hasNext(), "a refutation leaves a case open");
                step = steps.next();
                if (step instanceof Refutation.Split split) {
                    cases.push(split(current, split.edge()));
                }
            } while (step instanceof Refutation.Split);
            win(current, ((Refutation.Cycle) step).uses());
            cases.push(current);
        }
        proved.or(refutation.locations());
    }

    /** Makes Adam take the action in this case, and returns the case in which he does not. */
    private Case split(Case current, int edge) {
        budget.tick(1 + arena.edgeCount() / 64);
        int location = arena.source(edge);
        require(arena.owner(location) == Player.ADAM, "a refutation chooses for Eve at location", location);
        Case other = new Case(
                (BitSet) current.excluded().clone(), (BitSet) current.won().clone());
        other.excluded().set(edge);
        current.excluded().set(arena.firstEdge(location), edge);
        current.excluded().set(edge + 1, arena.endEdge(location));
        return other;
    }

    private void win(Case current, SortedMap<Integer, BigInteger> uses) {
        requireMultiCycle(arena, uses, budget);
        require(
                uses.keySet().stream().mapToInt(game::priority).max().orElseThrow() % 2 == 0,
                "a walk's largest priority is odd");
        BitSet used = new BitSet();
        uses.keySet().forEach(used::set);
        Components components = Components.of(arena, used::get, budget);
        int component = components.componentOf(arena.source(uses.firstKey()));
        for (int edge : uses.keySet()) {
            int location = arena.source(edge);
            require(components.componentOf(location) == component, "a walk falls apart at location", location);
            for (int other = arena.firstEdge(location); other < arena.endEdge(location); other++) {
                budget.tick();
                require(
                        arena.owner(location) == Player.EVE
                                || other == edge
                                || current.excluded().get(other)
                                || current.won().get(arena.target(other)),
                        "Adam can leave a walk by action",
                        other);
            }
        }
        uses.keySet().forEach(edge -> current.won().set(arena.source(edge)));
    }

    static void requireMultiCycle(CounterArena arena, SortedMap<Integer, BigInteger> uses, Budget budget) {
        require(!uses.isEmpty(), "a multi-cycle is empty");
        Map<Integer, BigInteger> balance = new HashMap<>();
        CounterVector effect = CounterVector.zero(arena.counterCount());
        for (Map.Entry<Integer, BigInteger> use : uses.entrySet()) {
            budget.tick();
            int edge = use.getKey();
            BigInteger times = use.getValue();
            require(times.signum() > 0, "a multi-cycle does not take its edge", edge);
            balance.merge(arena.target(edge), times, BigInteger::add);
            balance.merge(arena.source(edge), times.negate(), BigInteger::add);
            effect = effect.plus(CounterVector.of(
                    effect.size(), i -> arena.update(edge).get(i).multiply(times)));
        }
        require(balance.values().stream().allMatch(sum -> sum.signum() == 0), "a multi-cycle is not closed");
        require(effect.isNonNegative(), "a multi-cycle lowers a counter");
    }

    /** Adds the locations from which Eve can force her way into the set, if Adam takes no excluded action. */
    void attract(BitSet won, BitSet excluded) {
        int[] escapes = new int[arena.vertexCount()];
        excluded.stream().forEach(edge -> escapes[arena.source(edge)]--);
        IntList pending = new IntList();
        for (int location = 0; location < escapes.length; location++) {
            budget.tick();
            escapes[location] += arena.endEdge(location) - arena.firstEdge(location);
            if (won.get(location)) {
                pending.add(location);
            }
        }
        while (!pending.isEmpty()) {
            budget.tick();
            int location = pending.removeLast();
            for (int i = predecessors.first(location); i < predecessors.end(location); i++) {
                int from = predecessors.source(i);
                if (!won.get(from)
                        && !excluded.get(predecessors.edge(i))
                        && (arena.owner(from) == Player.EVE || --escapes[from] == 0)) {
                    won.set(from);
                    pending.add(from);
                }
            }
        }
    }
}
