package agon.solver.check.normalform;

import static agon.solver.check.normalform.NormalFormCheck.require;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.normalform.NormalFormGame;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts the extreme equilibria of two players anew, by the double description method. A player's mixes, each with a bound
 * on what the replies to it pay, span a cone, which is cut by one reply after another. An extreme equilibrium is a ray of
 * each cone, such that every strategy is unused or a best reply.
 */
final class CompletenessCheck {
    /** In operations on sets of strategies: a few tenths of a second, and enough for random payoffs on 12 × 12. */
    private static final long MOST_WORK = 400_000_000;
    /** What a comparison or a product of two payoffs counts for. */
    private static final int ARITHMETIC = 16;
    /** A set is kept for every two strategies of a player. */
    private static final int MOST_COMPARED = 500;

    /**
     * @param weights of the player's strategies, and then the bound
     * @param tight a bit for each strategy of the player that has no weight, and for each reply that attains the bound
     */
    private record Ray(BigInteger[] weights, long tight) {}

    private final NormalFormGame game;
    private final Budget budget;
    private final BitSet[] left = {new BitSet(), new BitSet()};
    private long work;

    CompletenessCheck(NormalFormGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
    }

    /** Confirms that there are just so many. False if the game is too large to tell. */
    boolean confirms(int count) {
        dropUnused();
        int strategies = left[0].cardinality() + left[1].cardinality();
        if (strategies > Long.SIZE) {
            return false;
        }
        long all = -1L >>> (Long.SIZE - strategies);
        long[] firsts = tightSets(rays(0));
        long[] seconds = tightSets(rays(1));
        if (!afford((long) firsts.length * seconds.length)) {
            return false;
        }
        long found = 0;
        // The two rays without any weight make a pair too, which is no equilibrium.
        long pairsOfNothing = 1;
        for (long first : firsts) {
            budget.tick(seconds.length);
            for (long second : seconds) {
                found += (first | second) == all ? 1 : 0;
            }
        }
        require(found - pairsOfNothing == count, "an equilibrium is missing");
        return true;
    }

    private boolean afford(long more) {
        budget.tick(1 + (int) Math.min(more, MOST_WORK) / ARITHMETIC);
        work += more;
        return work <= MOST_WORK;
    }

    /** Drops strategies that are a best reply to no mix of what is left, which changes no equilibrium. */
    private void dropUnused() {
        left[0].set(0, game.strategyCount(0));
        left[1].set(0, game.strategyCount(1));
        long comparisons = (long) game.profileCount() * (game.strategyCount(0) + game.strategyCount(1));
        if (comparisons > MOST_WORK / ARITHMETIC
                || Math.max(game.strategyCount(0), game.strategyCount(1)) > MOST_COMPARED) {
            return;
        }
        BitSet[][][] beats = {beats(0), beats(1)};
        for (boolean changed = true; changed && work <= MOST_WORK; ) {
            changed = false;
            for (int player = 0; player < 2; player++) {
                for (int strategy : left[player].stream().toArray()) {
                    if (isNeverBest(player, strategy, beats[player])) {
                        left[player].clear(strategy);
                        changed = true;
                    }
                }
            }
        }
    }

    /** For two strategies of the player, the replies against which the first pays more. */
    private BitSet[][] beats(int player) {
        int count = game.strategyCount(player);
        BitSet[][] beats = new BitSet[count][count];
        for (int one = 0; one < count; one++) {
            for (int other = 0; other < count; other++) {
                budget.tick(game.strategyCount(1 - player));
                beats[one][other] = new BitSet();
                for (int reply = 0; reply < game.strategyCount(1 - player); reply++) {
                    beats[one][other].set(
                            reply, payoff(player, one, reply).compareTo(payoff(player, other, reply)) > 0);
                }
            }
        }
        return beats;
    }

    /** A mix that the strategy answers best has no weight where a rival is better, unless the rival is worse elsewhere. */
    private boolean isNeverBest(int player, int strategy, BitSet[][] beats) {
        BitSet replies = (BitSet) left[1 - player].clone();
        for (int before = -1; before != replies.cardinality() && afford((long) ARITHMETIC * beats.length); ) {
            before = replies.cardinality();
            for (int rival = beats.length - 1; rival >= 0; rival--) {
                if (!beats[strategy][rival].intersects(replies)) {
                    replies.andNot(beats[rival][strategy]);
                }
            }
        }
        return replies.isEmpty();
    }

    /** The rays of the player's cone, unless the work runs out. The first player's strategies have the lowest bits. */
    private List<Ray> rays(int player) {
        int[] own = left[player].stream().toArray();
        int[] replies = left[1 - player].stream().toArray();
        int ownShift = player == 0 ? 0 : replies.length;
        int replyShift = player == 0 ? own.length : 0;
        BigInteger[][] slacks = slacks(player, own, replies);
        long unused = ((1L << own.length) - 1) << ownShift;
        List<Ray> rays = new ArrayList<>();
        for (int i = 0; i <= own.length; i++) {
            BigInteger[] weights = new BigInteger[own.length + 1];
            Arrays.fill(weights, BigInteger.ZERO);
            weights[own.length] = slacks[0][i].negate();
            weights[i] = BigInteger.ONE;
            rays.add(new Ray(weights, i == own.length ? unused : unused ^ (1L << (ownShift + i)) ^ (1L << replyShift)));
        }
        for (int j = 1; j < replies.length && work <= MOST_WORK; j++) {
            rays = cut(rays, slacks[j], 1L << (replyShift + j));
        }
        return rays;
    }

    /** For each reply, the integer coefficients of the bound less what the reply pays. */
    private BigInteger[][] slacks(int player, int[] own, int[] replies) {
        BigInteger scale = BigInteger.ONE;
        for (int answer : replies) {
            for (int mixed : own) {
                budget.tick(scale.bitLength());
                BigInteger denominator = payoff(1 - player, answer, mixed).denominator();
                scale = scale.multiply(denominator.divide(scale.gcd(denominator)));
            }
        }
        BigInteger[][] slacks = new BigInteger[replies.length][own.length + 1];
        for (int j = 0; j < replies.length; j++) {
            for (int i = 0; i < own.length; i++) {
                budget.tick(scale.bitLength());
                Rational paid = payoff(1 - player, replies[j], own[i]);
                slacks[j][i] = paid.numerator().negate().multiply(scale.divide(paid.denominator()));
            }
            slacks[j][own.length] = BigInteger.ONE;
        }
        return slacks;
    }

    /** Keeps the rays with a slack of at least 0, and adds one between each two neighbours on different sides. */
    private List<Ray> cut(List<Ray> rays, BigInteger[] coefficients, long bit) {
        long[] tight = tightSets(rays);
        BigInteger[] slack = new BigInteger[rays.size()];
        List<Ray> kept = new ArrayList<>();
        for (int r = 0; r < slack.length; r++) {
            slack[r] = BigInteger.ZERO;
            for (int i = 0; i < coefficients.length; i++) {
                if (!afford(cost(coefficients[i], rays.get(r).weights()[i]))) {
                    return kept;
                }
                slack[r] = slack[r].add(coefficients[i].multiply(rays.get(r).weights()[i]));
            }
            if (slack[r].signum() >= 0) {
                kept.add(new Ray(rays.get(r).weights(), tight[r] | (slack[r].signum() == 0 ? bit : 0)));
            }
        }
        for (int out = 0; out < slack.length; out++) {
            if (slack[out].signum() < 0 && afford(slack.length)) {
                int[] near = near(tight, out, coefficients.length - 2);
                for (int in : near) {
                    long shared = tight[in] & tight[out];
                    if (slack[in].signum() > 0
                            && afford(near.length)
                            && Arrays.stream(near).noneMatch(r -> r != in && (tight[r] & shared) == shared)) {
                        kept.add(new Ray(between(rays.get(in), slack[in], rays.get(out), slack[out]), shared | bit));
                    }
                }
            }
        }
        return kept;
    }

    /** The other rays that share so many tight sides with one. They include its neighbours, and all that can part them. */
    private static int[] near(long[] tight, int ray, int sides) {
        return IntStream.range(0, tight.length)
                .filter(other -> other != ray && Long.bitCount(tight[other] & tight[ray]) >= sides)
                .toArray();
    }

    private BigInteger[] between(Ray in, BigInteger above, Ray out, BigInteger below) {
        BigInteger[] weights = new BigInteger[in.weights().length];
        BigInteger divisor = BigInteger.ZERO;
        for (int i = 0; i < weights.length; i++) {
            afford(ARITHMETIC * cost(above, below));
            weights[i] = out.weights()[i].multiply(above).subtract(in.weights()[i].multiply(below));
            divisor = divisor.gcd(weights[i]);
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weights[i].divide(divisor);
        }
        return weights;
    }

    private static long cost(BigInteger one, BigInteger other) {
        return ARITHMETIC * (1L + one.bitLength() / Long.SIZE) * (1L + other.bitLength() / Long.SIZE);
    }

    private static long[] tightSets(List<Ray> rays) {
        return rays.stream().mapToLong(Ray::tight).toArray();
    }

    private Rational payoff(int player, int strategy, int reply) {
        return game.payoff(game.deviation(game.deviation(0, player, strategy), 1 - player, reply), player);
    }
}
