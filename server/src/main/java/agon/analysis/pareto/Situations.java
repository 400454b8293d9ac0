package agon.analysis.pareto;

import agon.solver.core.Rational;
import agon.solver.core.internal.LongInterner;
import agon.solver.pareto.RandomisedStrategy;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The pairs of a vertex and a memory state that a strategy gets to, nearest first and up to a limit. A play is not
 * followed once all its objectives are decided.
 */
final class Situations {
    record Situation(int vertex, int memory) {}

    final RandomisedStrategy strategy;

    private final List<Situation> all = new ArrayList<>();
    private final Map<Integer, List<Situation>> byVertex = new HashMap<>();
    private final boolean complete;

    Situations(StochasticArena arena, int start, RandomisedStrategy strategy, int limit) {
        this.strategy = strategy;
        Map<Integer, Boolean> decided = new HashMap<>();
        LongInterner met = new LongInterner();
        met.intern(LongInterner.pair(start, 0));
        int next = 0;
        for (; next < met.size() && next < limit; next++) {
            Situation here = new Situation(met.high(next), met.low(next));
            if (decided.computeIfAbsent(here.memory(), this::isDecided)) {
                continue;
            }
            all.add(here);
            byVertex.computeIfAbsent(here.vertex(), vertex -> new ArrayList<>()).add(here);
            for (RandomisedStrategy.Move move : moves(here)) {
                IntStream.range(arena.firstOutcome(move.choice()), arena.endOutcome(move.choice()))
                        .forEach(outcome -> met.intern(
                                LongInterner.pair(arena.target(outcome), strategy.nextMemory(move.memory(), outcome))));
            }
        }
        complete = next == met.size();
    }

    boolean isDecided(int memory) {
        return strategy.recall(memory).progress().stream()
                .allMatch(progress -> progress.holds().isPresent());
    }

    boolean isComplete() {
        return complete;
    }

    List<Situation> all() {
        return all;
    }

    List<Situation> at(int vertex) {
        return byVertex.getOrDefault(vertex, List.of());
    }

    List<RandomisedStrategy.Move> moves(Situation situation) {
        return strategy.moves(situation.vertex(), situation.memory());
    }

    /** The probability of each choice. */
    SortedMap<Integer, Rational> odds(Situation situation) {
        SortedMap<Integer, Rational> odds = new TreeMap<>();
        moves(situation).forEach(move -> odds.merge(move.choice(), move.probability(), Rational::add));
        return odds;
    }

    List<RandomisedStrategy.Blend> blends(Situation situation) {
        return strategy.blends(situation.vertex(), settled(situation));
    }

    /** The memory state of the blends. A strategy that settles with this very move is in it only afterwards. */
    int settled(Situation situation) {
        List<Integer> drawn = moves(situation).stream()
                .map(RandomisedStrategy.Move::memory)
                .distinct()
                .toList();
        return drawn.size() == 1 ? drawn.get(0) : situation.memory();
    }

    /** Whether the strategy is known to have finite memory. */
    boolean isFinite() {
        return complete && all.stream().allMatch(situation -> blends(situation).isEmpty());
    }

    /** Whether the strategy is known to draw in the same way at each vertex, whatever it remembers. */
    boolean isMemoryless() {
        return isFinite()
                && byVertex.values().stream()
                        .allMatch(
                                here -> here.stream().map(this::odds).distinct().count() == 1);
    }
}
