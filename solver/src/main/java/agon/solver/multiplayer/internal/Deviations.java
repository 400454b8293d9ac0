package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.LongInterner;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Stability;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * The moves of Adam in the deviator game, or in the suspect game if actions are hidden (chapter 15): what may be played
 * in place of an announced move, and who is suspected then.
 */
final class Deviations {
    /** One thing that the players may see, and what they suspect then. */
    record Deviation(int edge, Suspicion suspicion) {}

    private record Explanation(int edge, PlayerSet coalition) {}

    private final MultiplayerArena arena;
    private final Stability stability;
    private final Budget budget;
    private final IntUnaryOperator seen;

    Deviations(MultiplayerArena arena, Stability stability, Budget budget) {
        this.arena = arena;
        this.stability = stability;
        this.budget = budget;
        seen = stability.hiddenActions() ? lookalikes(arena, budget) : IntUnaryOperator.identity();
    }

    /** Maps an edge to the first edge of its vertex that the players cannot tell from it. */
    IntUnaryOperator seen() {
        return seen;
    }

    /** All that may be seen after the move is announced and still matters, by ascending edge. That move is included. */
    List<Deviation> from(int vertex, int announced, Suspicion before) {
        List<Explanation> explanations = new ArrayList<>();
        for (PlayerSet suspect : before.suspects()) {
            vary(vertex, announced, arena.choosers(vertex), suspect, before.aim(), explanations);
        }
        List<Deviation> deviations = new ArrayList<>(explanations.size());
        if (stability.hiddenActions()) {
            Map<Integer, List<PlayerSet>> bySight = new TreeMap<>();
            explanations.forEach(e -> bySight.computeIfAbsent(seen.applyAsInt(e.edge()), key -> new ArrayList<>())
                    .add(e.coalition()));
            bySight.forEach((edge, all) -> deviations.add(new Deviation(edge, suspicion(smallest(all), before))));
        } else {
            explanations.forEach(e ->
                    deviations.add(new Deviation(e.edge(), suspicion(List.of(e.coalition()), before))));
        }
        return deviations;
    }

    /** Recurses once per player who has a choice at the vertex, and their table of moves is exponential in that. */
    private void vary(
            int vertex, int edge, PlayerSet left, PlayerSet coalition, PayoffBounds aim, List<Explanation> found) {
        budget.tick();
        if (left.isEmpty()) {
            found.add(new Explanation(edge, coalition));
            return;
        }
        int player = left.first();
        PlayerSet rest = left.without(player);
        PlayerSet larger = coalition.with(player);
        if (!coalition.contains(player) && duty(larger, aim).bound().isEmpty()) {
            vary(vertex, edge, rest, coalition, aim, found);
            return;
        }
        for (int action = 0; action < arena.actionCount(vertex, player); action++) {
            int varied = arena.withAction(vertex, edge, player, action);
            vary(vertex, varied, rest, varied == edge ? coalition : larger, aim, found);
        }
    }

    /** What must hold once these players have deviated. While there is room in the coalition, anyone may be in it. */
    private PayoffBounds duty(PlayerSet deviators, PayoffBounds aim) {
        PlayerSet losers = deviators.size() < stability.resilience()
                ? aim.losers()
                : aim.losers().intersection(deviators);
        return new PayoffBounds(
                deviators.size() <= stability.immunity() ? aim.winners().minus(deviators) : PlayerSet.NONE,
                deviators.size() <= stability.resilience() ? losers : PlayerSet.NONE);
    }

    private Suspicion suspicion(List<PlayerSet> suspects, Suspicion before) {
        if (suspects.equals(before.suspects())) {
            return before;
        }
        PlayerSet winners = PlayerSet.NONE;
        PlayerSet losers = PlayerSet.NONE;
        for (PlayerSet suspect : suspects) {
            PayoffBounds duty = duty(suspect, before.aim());
            winners = winners.union(duty.winners());
            losers = losers.union(duty.losers());
        }
        return new Suspicion(suspects, new PayoffBounds(winners, losers));
    }

    private List<PlayerSet> smallest(List<PlayerSet> coalitions) {
        coalitions.sort(Comparator.comparingInt(PlayerSet::size).thenComparingLong(PlayerSet::bits));
        List<PlayerSet> smallest = new ArrayList<>();
        for (PlayerSet coalition : coalitions) {
            budget.tick(smallest.size());
            if (smallest.stream().noneMatch(coalition::containsAll)) {
                smallest.add(coalition);
            }
        }
        return smallest;
    }

    private static IntUnaryOperator lookalikes(MultiplayerArena arena, Budget budget) {
        int[] lookalike = new int[arena.edgeCount()];
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            LongInterner sights = new LongInterner();
            int[] first = new int[arena.endEdge(vertex) - arena.firstEdge(vertex)];
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                budget.tick();
                int known = sights.size();
                int sight = sights.intern(LongInterner.pair(arena.target(edge), arena.labelId(edge)));
                first[sight] = sight == known ? edge : first[sight];
                lookalike[edge] = first[sight];
            }
        }
        return edge -> lookalike[edge];
    }
}
