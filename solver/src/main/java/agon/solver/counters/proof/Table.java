package agon.solver.counters.proof;

import agon.solver.core.Player;
import agon.solver.counters.CounterVector;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The winner and the winner's move for each location and each <em>cell</em>: the values of the counters in a box at the
 * origin, numbered in lexicographic order. A table for one counter may have a period: its last so many cells then repeat
 * for ever.
 */
public final class Table {
    private final int locations;
    private final int[] sizes;
    private final int period;
    private final BitSet eveWins;
    private final int[] moves;

    /** The entry for a location and a cell is at {@code cell * locations + location}. Nothing is copied. */
    public Table(int locations, int[] sizes, int period, BitSet eveWins, int[] moves) {
        this.locations = locations;
        this.sizes = sizes;
        this.period = period;
        this.eveWins = eveWins;
        this.moves = moves;
    }

    /** How many values of the counter the box has. */
    public int size(int counter) {
        return sizes[counter];
    }

    /** 0 if nothing repeats. */
    public int period() {
        return period;
    }

    public int cellCount() {
        return Arrays.stream(sizes).reduce(1, Math::multiplyExact);
    }

    /** The cell that speaks for these values, or -1. */
    public int cell(CounterVector counters) {
        int cell = 0;
        for (int i = 0; i < sizes.length; i++) {
            BigInteger value = counters.get(i);
            if (value.signum() < 0) {
                return -1;
            }
            if (value.bitLength() > 31 || value.intValue() >= sizes[i]) {
                BigInteger beyond = value.subtract(BigInteger.valueOf(sizes[i]));
                return period == 0
                        ? -1
                        : sizes[i]
                                - period
                                + beyond.mod(BigInteger.valueOf(period)).intValue();
            }
            cell = cell * sizes[i] + value.intValue();
        }
        return cell;
    }

    public CounterVector values(int cell) {
        long[] values = new long[sizes.length];
        for (int i = sizes.length - 1, rest = cell; i >= 0; rest /= sizes[i--]) {
            values[i] = rest % sizes[i];
        }
        return CounterVector.of(values);
    }

    public Player winner(int location, int cell) {
        return eveWins.get(cell * locations + location) ? Player.EVE : Player.ADAM;
    }

    /** The winner's action; -1 if the loser moves, or the play is over. */
    public int move(int location, int cell) {
        return moves[cell * locations + location];
    }
}
