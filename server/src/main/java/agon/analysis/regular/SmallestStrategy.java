package agon.analysis.regular;

import agon.language.text.Words;
import agon.report.ObjectiveFacts.Memory;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.memory.LeastMemory;
import agon.solver.regular.Recollection;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A player's smallest known strategy in an ω-regular game.
 *
 * @param lower no strategy with fewer states wins
 * @param limit what stopped the last search for a smaller one
 */
record SmallestStrategy(Strategy strategy, IntFunction<List<Recollection>> meaning, int lower, Optional<String> limit) {
    SmallestStrategy after(LeastMemory search) {
        boolean smaller = search.upper() < strategy.memorySize();
        return new SmallestStrategy(
                search.strategy(),
                smaller ? search::meaning : meaning,
                Math.max(lower, search.lower()),
                search.limit());
    }

    Memory memory() {
        return new Memory(BigInteger.valueOf(lower), Optional.of(BigInteger.valueOf(strategy.memorySize())));
    }

    /** Sets this game against the worst case of its objective, if that is known and takes memory. */
    String note(Player player, Optional<BigInteger> worstCase) {
        int states = strategy.memorySize();
        Optional<String> anyArena = worstCase
                .filter(most -> !most.equals(BigInteger.ONE))
                .map(most -> "at most " + Words.number(most) + " on any arena, ");
        if (states == 1 && anyArena.isEmpty()) {
            return player + "'s strategy is positional";
        }
        String here = lower == 1 && states > 1 ? "at most " + Words.number(states) : memory().text();
        return player + "'s memory: " + anyArena.orElse("") + here + " here" + (states == 1 ? " (positional)" : "");
    }
}
