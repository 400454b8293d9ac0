package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.proof.Ranking;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** The locations that Adam is known to win against every credit, with one counterless strategy for them all. */
final class AdamRegion {
    private final CounterGame game;
    private final CounterArena arena;
    private final Attraction attraction;
    private final Budget budget;
    private final BitSet region = new BitSet();
    private final int[] moves;
    private final Random random = new Random(0);

    AdamRegion(CounterGame game, Attraction attraction, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.attraction = attraction;
        this.budget = budget;
        moves = new int[arena.vertexCount()];
        Arrays.fill(moves, Strategy.ANY_EDGE);
        for (int location = 0; location < moves.length; location++) {
            if (arena.firstEdge(location) == arena.endEdge(location)
                    && game.targets(location).isEmpty()) {
                region.set(location);
            }
        }
        attract();
    }

    boolean contains(int location) {
        return region.get(location);
    }

    /** The locations that are neither his nor among the given ones. */
    BitSet outside(BitSet others) {
        BitSet open = new BitSet();
        open.set(0, moves.length);
        open.andNot(region);
        open.andNot(others);
        return open;
    }

    /** Adds locations with his actions there, and says whether there were any. */
    boolean add(Map<Integer, Integer> dominion) {
        if (dominion.isEmpty()) {
            return false;
        }
        dominion.forEach((location, move) -> {
            region.set(location);
            moves[location] = move;
        });
        attract();
        return true;
    }

    private void attract() {
        attraction.grow(
                Player.ADAM,
                region,
                edge -> game.targets(arena.source(edge)).isEmpty(),
                edge -> moves[arena.source(edge)] = arena.owner(arena.source(edge)) == Player.ADAM ? edge : -1,
                budget);
    }

    /**
     * Adds what he wins by the priorities alone, by one counter, by their sum, or by so many other weighted sums, until
     * none of these gains more. Eve's locations must be closed under her attractor.
     */
    void addSimpleWins(BitSet eveWins, int guesses) {
        int k = arena.counterCount();
        int kinds = k == 1 ? 2 : k + 2 + guesses;
        for (int kind = 0, idle = 0; idle < kinds && !outside(eveWins).isEmpty(); kind = (kind + 1) % kinds) {
            Weightings simple = new Weightings(game, outside(eveWins), budget);
            boolean gained = kind == 0
                    ? !game.isNonTermination() && add(simple.byPriorities())
                    : add(simple.byWeights(weights(kind - 1)));
            idle = gained ? 1 : idle + 1;
        }
    }

    private CounterVector weights(int kind) {
        int k = arena.counterCount();
        return CounterVector.of(
                k,
                i -> BigInteger.valueOf(
                        kind > k ? random.nextInt(1 << random.nextInt(1, 5)) : kind == k || kind == i ? 1 : 0));
    }

    int move(int location) {
        return moves[location];
    }

    Strategy strategy() {
        return Strategy.positional(moves.clone());
    }

    Ranking ranking() {
        int[] actions = IntStream.range(0, arena.edgeCount())
                .filter(edge -> region.get(arena.source(edge))
                        && (arena.owner(arena.source(edge)) == Player.EVE || moves[arena.source(edge)] == edge))
                .toArray();
        OnePlayer eve = new OnePlayer(game, actions, budget);
        if (!eve.walk().isEmpty()) {
            throw new IllegalStateException("Adam's counterless strategy loses to the walk " + eve.walk());
        }
        return eve.ranking();
    }
}
