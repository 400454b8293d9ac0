package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.Components;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.proof.Refutation;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * Searches Adam's counterless strategies for one that wins somewhere (theorem 13-thm:exist-easy). A walk that beats one
 * strategy beats all that agree with it along the walk, so the search branches on those actions only. If it fails, its
 * branches are the proof that Eve wins.
 */
final class CounterlessSearch {
    private static final int MAX_STEPS = 1_000_000;

    /** Either locations that Adam wins, each with his action or -1; or else the refutation. */
    record Outcome(Map<Integer, Integer> dominion, Refutation refutation) {}

    private record Case(BitSet forbidden, BitSet won) {}

    private final CounterGame game;
    private final CounterArena arena;
    private final Attraction attraction;
    private final Budget budget;
    private final List<Refutation.Step> steps = new ArrayList<>();
    private final Deque<Case> cases = new ArrayDeque<>();

    CounterlessSearch(CounterGame game, Attraction attraction, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.attraction = attraction;
        this.budget = budget;
    }

    /** Settles something in a bottom component of the open locations, which are those outside both attractors. */
    Outcome run(BitSet open, BitSet eveWins) {
        BitSet goal = bottom(open, edges(open, new BitSet(), false));
        cases.push(new Case(new BitSet(), (BitSet) eveWins.clone()));
        while (!cases.isEmpty()) {
            Case current = cases.element();
            attraction.grow(Player.EVE, current.won(), e -> !current.forbidden().get(e), e -> {}, budget);
            BitSet left = (BitSet) goal.clone();
            left.andNot(current.won());
            if (left.isEmpty()) {
                cases.pop();
                continue;
            }
            BitSet chosen = edges(left, current.forbidden(), true);
            BitSet closed = bottom(left, chosen);
            int[] actions =
                    chosen.stream().filter(e -> closed.get(arena.source(e))).toArray();
            SortedMap<Integer, BigInteger> walk = new OnePlayer(game, actions, budget).walk();
            if (walk.isEmpty()) {
                Map<Integer, Integer> dominion = new HashMap<>();
                for (int action : actions) {
                    int source = arena.source(action);
                    dominion.put(source, arena.owner(source) == Player.ADAM ? action : -1);
                }
                return new Outcome(dominion, new Refutation(eveWins, new BitSet(), List.of()));
            }
            branch(walk);
        }
        return new Outcome(Map.of(), new Refutation((BitSet) eveWins.clone(), goal, steps));
    }

    private void branch(SortedMap<Integer, BigInteger> walk) {
        Case current = cases.pop();
        for (int action : walk.keySet()) {
            int source = arena.source(action);
            if (arena.owner(source) == Player.ADAM
                    && IntStream.range(arena.firstEdge(source), arena.endEdge(source))
                            .anyMatch(e -> e != action
                                    && !current.forbidden().get(e)
                                    && !current.won().get(arena.target(e)))) {
                budget.tick(arena.edgeCount() / 64);
                budget.checkSize("the search for Adam's strategy", 0, (long) cases.size() * (arena.edgeCount() / 8));
                Case other = new Case((BitSet) current.forbidden().clone(), (BitSet)
                        current.won().clone());
                other.forbidden().set(action);
                cases.push(other);
                current.forbidden().set(arena.firstEdge(source), arena.endEdge(source));
                current.forbidden().clear(action);
                steps.add(new Refutation.Split(action));
            }
        }
        walk.keySet().forEach(action -> current.won().set(arena.source(action)));
        steps.add(new Refutation.Cycle(walk));
        Limits.require(steps.size(), MAX_STEPS, "cases of Adam's strategy", budget);
        cases.push(current);
    }

    /** The actions that stay among the locations and are not forbidden; of Adam's, perhaps only the first. */
    private BitSet edges(BitSet locations, BitSet forbidden, boolean adamChooses) {
        BitSet edges = new BitSet();
        locations.stream().forEach(location -> {
            budget.tick();
            for (int edge = arena.firstEdge(location); edge < arena.endEdge(location); edge++) {
                if (!forbidden.get(edge) && locations.get(arena.target(edge))) {
                    edges.set(edge);
                    if (adamChooses && arena.owner(location) == Player.ADAM) {
                        break;
                    }
                }
            }
        });
        return edges;
    }

    private BitSet bottom(BitSet locations, BitSet edges) {
        Components components = Components.of(arena, edges::get, budget);
        int lowest = locations.stream().map(components::componentOf).min().orElseThrow();
        BitSet members = new BitSet();
        IntStream.of(components.members(lowest)).forEach(members::set);
        return members;
    }
}
