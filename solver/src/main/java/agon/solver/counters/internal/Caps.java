package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.Target;
import agon.solver.counters.proof.CreditStrategy;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Eve's wins under caps that double. She needs only finite memory (lemma 13-lem:finmem), so some cap gives her all that
 * she wins. Each counter's cap is in proportion to the largest number that concerns it.
 */
final class Caps {
    private final CounterGame game;
    private final CounterVector largest;
    private final BigInteger largestOfAll;
    private BigInteger level = BigInteger.ONE;

    Caps(CounterGame game) {
        this.game = game;
        largest = largestUpdates(game.arena()).max(largestConstants(game));
        BigInteger all = BigInteger.ONE;
        for (int i = 0; i < largest.size(); i++) {
            all = all.max(largest.get(i));
        }
        largestOfAll = all;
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
        Optional<CreditStrategy> strategy =
                Turns.within(effort, budget, share -> CappedCredits.solve(game, locations, caps, level, share));
        if (strategy.isPresent()) {
            level = level.shiftLeft(1);
        }
        return strategy;
    }
}
