package agon.solver.check.counters;

import static agon.solver.check.counters.Faults.require;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.proof.Ranking;
import agon.solver.counters.proof.Ranking.Measure;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Map;

/** Takes the graph of the plays that Adam's strategy allows, vertex by vertex, and replays a {@link Ranking} on it. */
final class RankingCheck {
    private final CounterGame game;
    private final Budget budget;
    private final IntList firstEdge = new IntList();
    private final IntList source = new IntList();
    private final IntList target = new IntList();
    private final IntList action = new IntList();

    RankingCheck(CounterGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
        firstEdge.add(0);
    }

    void addEdge(int to, int takenAction) {
        source.add(firstEdge.size() - 1);
        target.add(to);
        action.add(takenAction);
    }

    void endVertex() {
        firstEdge.add(target.size());
    }

    void verify(Ranking ranking) {
        Graph graph = Graph.of(firstEdge.toArray(), target.toArray());
        Measure zero = new Measure(CounterVector.zero(game.arena().counterCount()), BigInteger.ZERO);
        BitSet alive = new BitSet();
        alive.set(0, target.size());
        for (Map<Integer, Measure> round : ranking.rounds()) {
            Components components = keepCycles(graph, alive);
            int[] top = new int[components.count()];
            for (int edge = alive.nextSetBit(0); edge >= 0; edge = alive.nextSetBit(edge + 1)) {
                int component = components.componentOf(source.get(edge));
                top[component] = Math.max(top[component], game.priority(action.get(edge)));
            }
            for (int edge = alive.nextSetBit(0); edge >= 0; edge = alive.nextSetBit(edge + 1)) {
                budget.tick();
                int taken = action.get(edge);
                Measure from = round.getOrDefault(source.get(edge), zero);
                Measure to = round.getOrDefault(target.get(edge), zero);
                require(
                        from.weights().equals(to.weights())
                                && from.weights().size() == zero.weights().size()
                                && from.weights().isNonNegative(),
                        "Adam's ranking has wrong weights at action",
                        taken);
                int change = from.weights()
                        .dot(game.arena().update(taken))
                        .add(to.potential())
                        .compareTo(from.potential());
                require(change <= 0, "Adam's ranking rises on action", taken);
                int priority = game.priority(taken);
                if (change < 0 || (priority % 2 == 1 && priority == top[components.componentOf(source.get(edge))])) {
                    alive.clear(edge);
                }
            }
        }
        keepCycles(graph, alive);
        require(alive.isEmpty(), "Adam's ranking leaves a cycle");
    }

    private Components keepCycles(Graph graph, BitSet alive) {
        Components components = Components.of(graph, alive::get, budget);
        for (int edge = alive.nextSetBit(0); edge >= 0; edge = alive.nextSetBit(edge + 1)) {
            if (components.componentOf(source.get(edge)) != components.componentOf(target.get(edge))) {
                alive.clear(edge);
            }
        }
        return components;
    }
}
