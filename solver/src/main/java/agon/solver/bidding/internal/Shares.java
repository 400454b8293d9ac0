package agon.solver.bidding.internal;

import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.Valuation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For each position, a share that is enough for each player: a double, and the exact threshold where that is known. */
final class Shares {
    private final double[][] enough;
    private final @Nullable Rational[] thresholds;
    /** Shares that have more digits than a double. */
    private final List<Map<Integer, Rational>> fine = List.of(new HashMap<>(), new HashMap<>());

    Shares(int positions) {
        enough = new double[2][positions];
        thresholds = new Rational[positions];
    }

    /** The array itself, which may be changed at positions without an exact threshold. */
    double[] enough(Player player) {
        return enough[player.ordinal()];
    }

    boolean isExact(int position) {
        return thresholds[position] != null;
    }

    Rational needs(Player player, int position) {
        Rational threshold = thresholds[position];
        if (threshold == null) {
            Rational share = fine.get(player.ordinal()).get(position);
            return share != null ? share : Valuation.exactly(enough(player)[position]);
        }
        return player == Player.EVE ? threshold : Rational.ONE.subtract(threshold);
    }

    int compare(Player player, int position, int other) {
        double first = enough(player)[position];
        double second = enough(player)[other];
        boolean close = Math.abs(first - second) <= 4 * Math.ulp(first) + Double.MIN_NORMAL;
        return close
                        && position != other
                        && (isExact(position) || isExact(other) || isFine(player, position) || isFine(player, other))
                ? needs(player, position).compareTo(needs(player, other))
                : Double.compare(first, second);
    }

    private boolean isFine(Player player, int position) {
        return !fine.get(player.ordinal()).isEmpty()
                && fine.get(player.ordinal()).containsKey(position);
    }

    /** Lowers the share, unless it is lower already. Its double must not be changed afterwards. */
    void lower(Player player, int position, Rational share) {
        Rational least = share.min(needs(player, position));
        fine.get(player.ordinal()).put(position, least);
        enough(player)[position] = Average.roundedUp(least);
    }

    double gap(int position) {
        return enough[0][position] + enough[1][position] - 1;
    }

    void set(int position, Rational threshold) {
        set(position, threshold, threshold);
    }

    void set(int position, Enclosure threshold) {
        set(position, threshold.lower().rational(), threshold.upper().rational());
    }

    private void set(int position, Rational lower, Rational upper) {
        thresholds[position] = lower.equals(upper) ? lower : null;
        enough(Player.EVE)[position] = Average.roundedUp(upper);
        enough(Player.ADAM)[position] = Average.roundedUp(Rational.ONE.subtract(lower));
    }

    void copy(int position, int from) {
        thresholds[position] = thresholds[from];
        enough[0][position] = enough[0][from];
        enough[1][position] = enough[1][from];
    }
}
