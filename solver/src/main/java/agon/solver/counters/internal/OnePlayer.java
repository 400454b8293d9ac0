package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.counters.CounterGame;
import agon.solver.counters.proof.Ranking;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Looks for a closed walk that lowers no counter and whose largest priority is even (theorem 13-thm:zcycle). A
 * non-negative multi-cycle is one walk if its edges are connected. Edges that lie on none are deleted, and what remains
 * is split again. Each such round lowers the dimension of the cycles' effects or the largest priority, so there are few.
 */
final class OnePlayer {
    private final CounterGame game;
    private final Budget budget;
    private final List<Map<Integer, Ranking.Measure>> rounds = new ArrayList<>();
    private SortedMap<Integer, BigInteger> walk = new TreeMap<>();

    OnePlayer(CounterGame game, int[] actions, Budget budget) {
        this.game = game;
        this.budget = budget;
        List<Subgraph> parts = new Subgraph(game.arena(), actions).components(budget);
        while (!parts.isEmpty()) {
            Map<Integer, Ranking.Measure> round = new HashMap<>();
            List<Subgraph> smaller = new ArrayList<>();
            for (Subgraph part : parts) {
                smaller.addAll(reduce(part, round));
                if (!walk.isEmpty()) {
                    return;
                }
            }
            rounds.add(round);
            parts = smaller;
        }
    }

    /** How often the walk takes each action; empty if there is no such walk. */
    SortedMap<Integer, BigInteger> walk() {
        return walk;
    }

    /** The proof that there is none. */
    Ranking ranking() {
        return new Ranking(rounds);
    }

    private List<Subgraph> reduce(Subgraph part, Map<Integer, Ranking.Measure> round) {
        int top = topPriority(part);
        if (top % 2 == 1) {
            return part.keeping(edge -> game.priority(part.action(edge)) < top).components(budget);
        }
        CycleCone cone = new CycleCone(part, budget);
        // The first program finds short walks, which rule out more of Adam's strategies.
        CycleCone.Answer first = cone.any();
        CycleCone.Answer answer = first.uses().isEmpty() || isWalk(first.uses()) ? first : cone.throughEveryEdge();
        if (!answer.uses().isEmpty()) {
            walk = answer.uses();
            return List.of();
        }
        List<BigInteger> potentials = answer.potentials();
        for (int vertex = 0; vertex < part.vertexCount(); vertex++) {
            round.put(part.location(vertex), new Ranking.Measure(answer.weights(), potentials.get(vertex)));
        }
        return part.keeping(edge -> answer.weights()
                        .dot(part.update(edge))
                        .add(potentials.get(part.target(edge)))
                        .equals(potentials.get(part.source(edge))))
                .components(budget);
    }

    private boolean isWalk(SortedMap<Integer, BigInteger> uses) {
        Subgraph support = new Subgraph(
                game.arena(), uses.keySet().stream().mapToInt(Integer::intValue).toArray());
        return topPriority(support) % 2 == 0 && support.components(budget).size() == 1;
    }

    private int topPriority(Subgraph part) {
        return IntStream.range(0, part.edgeCount())
                .map(edge -> game.priority(part.action(edge)))
                .max()
                .orElseThrow();
    }
}
