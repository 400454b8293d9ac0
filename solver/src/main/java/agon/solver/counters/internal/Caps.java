package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.Target;
import agon.solver.counters.proof.CreditStrategy;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Eve's wins under caps that double. She needs only finite memory (lemma 13-lem:finmem), so some cap gives her all that
 * she wins. Each counter's cap is in proportion to the largest number that concerns it.
 */
final class Caps {
    /** The most configurations and moves of a game that is written out. */
    private static final int MOST_LISTED = 4_000_000;

    /** If no gain is smaller, few of the configurations matter. */
    private static final BigInteger LONG_STRIDE = BigInteger.valueOf(32);

    private static final int EFFORT_FOR_FEWER_STATES = 200_000;

    private final CounterGame game;
    private final CounterVector largest;
    private final BigInteger largestOfAll;
    private final BigInteger leastGain;
    private BigInteger level = BigInteger.ONE;

    Caps(CounterGame game) {
        this.game = game;
        largest = largestUpdates(game.arena()).max(largestConstants(game));
        BigInteger all = BigInteger.ONE;
        for (int i = 0; i < largest.size(); i++) {
            all = all.max(largest.get(i));
        }
        largestOfAll = all;
        leastGain = IntStream.range(0, game.arena().edgeCount())
                .mapToObj(game.arena()::update)
                .flatMap(update -> IntStream.range(0, update.size()).mapToObj(update::get))
                .filter(change -> change.signum() > 0)
                .reduce(all, BigInteger::min);
    }

    /** For each counter, the most that an action changes it by. */
    static CounterVector largestUpdates(CounterArena arena) {
        CounterVector zero = CounterVector.zero(arena.counterCount());
        CounterVector largest = zero;
        for (int edge = 0; edge < arena.edgeCount(); edge++) {
            largest = largest.max(arena.update(edge)).max(zero.before(arena.update(edge)));
        }
        return largest;
    }

    /** For each counter, the largest number in a guard or a target. */
    static CounterVector largestConstants(CounterGame game) {
        CounterArena arena = game.arena();
        return Stream.concat(
                        IntStream.range(0, arena.edgeCount()).mapToObj(arena::guard),
                        game.targets().stream().map(Target::counters))
                .map(box -> box.isUpwardClosed()
                        ? box.least()
                        : CounterVector.of(
                                arena.counterCount(),
                                i -> box.least().get(i).max(box.most().getOrDefault(i, BigInteger.ZERO))))
                .reduce(CounterVector.zero(arena.counterCount()), CounterVector::max);
    }

    /** The largest of the caps that are tried next. */
    BigInteger level() {
        return level;
    }

    /** Solves the game on the locations under the next caps. If that takes too long, the same caps are next again. */
    Optional<CreditStrategy> next(BitSet locations, long effort, Budget budget) {
        CounterVector caps = CounterVector.of(
                largest.size(),
                i -> level.multiply(largest.get(i))
                        .add(largestOfAll.subtract(BigInteger.ONE))
                        .divide(largestOfAll));
        Optional<CreditStrategy> strategy = solve(caps, locations, effort, budget);
        if (strategy.isPresent()) {
            level = level.shiftLeft(1);
        }
        return strategy;
    }

    private Optional<CreditStrategy> solve(CounterVector caps, BitSet locations, long effort, Budget budget) {
        long size = SmallValues.cut(IntStream.range(0, caps.size())
                .mapToObj(i -> caps.get(i).add(BigInteger.ONE))
                .reduce(
                        BigInteger.valueOf(
                                (long) game.arena().vertexCount() + game.arena().edgeCount()),
                        BigInteger::multiply));
        // She may have to wait for as long as it takes to fill a counter.
        BigInteger patience = level.shiftLeft(2).divide(leastGain).max(BigInteger.valueOf(level.bitLength()));
        boolean isSparse = leastGain.compareTo(LONG_STRIDE) >= 0;
        if (game.isNonTermination() || isSparse || size > Math.min(MOST_LISTED, budget.maxVertices() / 2)) {
            return Turns.within(
                    effort, budget, share -> CappedCredits.solve(game, locations, caps, patience.min(level), share));
        } else if (size > effort) {
            return Optional.empty();
        }
        CreditStrategy listed = CappedGame.solve(game, caps, budget);
        // Minimal credits make for fewer states, so they go first where they come cheap.
        return Turns.within(
                        listed.states().isEmpty() ? 0 : EFFORT_FOR_FEWER_STATES,
                        budget,
                        share -> CappedCredits.solve(game, locations, caps, patience, share))
                .map(small -> new CreditStrategy(Steps.joined(List.of(small, listed), budget)))
                .or(() -> Optional.of(listed));
    }
}
