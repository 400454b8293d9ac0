package agon.solver.normalform.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.core.internal.Components;
import agon.solver.normalform.Equilibrium;
import agon.solver.normalform.NormalFormGame;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All extreme equilibria of two players (Avis, Rosenberg, Savani and von Stengel). Scaled so that the best reply pays 1, a
 * player's mixes form a polytope. An extreme equilibrium is a vertex of each, such that both use only best replies. The
 * vertices of the player with fewer strategies are listed, and for each of them the face of the other's that answers it.
 */
public final class ExtremeEquilibria {
    private static final int MOST_PROBABILITIES = 5_000_000;
    private static final int MOST_BITS = 1 << 14;
    /** Up to this many strategies, a table of which beats which where spares most faces. */
    private static final int MOST_COMPARED = 64;

    private final NormalFormGame game;
    private final Budget budget;
    /** By player: the strategies that are left. */
    private final int[][] strategies;

    private final int first;
    private final int second;
    /** The second player's polytope, with a row for each strategy of the first. */
    private final Dictionary answers;
    /** For two strategies of the first player: those of the second against which the one is at least as good. */
    private final BitSet[][] asGood;

    private final List<List<List<Rational>>> found = new ArrayList<>();
    private long visited;

    public ExtremeEquilibria(NormalFormGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
        strategies = Pruning.strategiesLeft(game, budget);
        first = strategies[0].length <= strategies[1].length ? 0 : 1;
        second = 1 - first;
        BigInteger[][] payoffs = positivePayoffs(first);
        answers = Dictionary.of(payoffs);
        int compared = payoffs.length <= MOST_COMPARED ? payoffs.length : 0;
        asGood = new BitSet[compared][compared];
        for (int one = 0; one < compared; one++) {
            for (int other = 0; other < compared; other++) {
                budget.tick(payoffs[one].length);
                asGood[one][other] = new BitSet();
                for (int reply = 0; reply < payoffs[one].length; reply++) {
                    asGood[one][other].set(reply, payoffs[one][reply].compareTo(payoffs[other][reply]) >= 0);
                }
            }
        }
    }

    public List<Equilibrium> find() {
        budget.doing(() -> String.format(Locale.ROOT, "%,d equilibria at %,d vertices", found.size(), visited));
        ReverseSearch.run(Dictionary.of(positivePayoffs(second)), this::answer, budget);
        found.sort(Comparator.comparingLong(this::supportSize).thenComparing(this::earlierStrategiesFirst));
        Components components = components();
        Map<Integer, Integer> numbers = new HashMap<>();
        List<Equilibrium> equilibria = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            numbers.putIfAbsent(components.componentOf(i), numbers.size());
            List<List<Rational>> mixes = found.get(i);
            equilibria.add(new Equilibrium(
                    mixes,
                    List.of(payoff(mixes, 0), payoff(mixes, 1)),
                    numbers.getOrDefault(components.componentOf(i), 0)));
        }
        return List.copyOf(equilibria);
    }

    /** By own strategy and the other's, as small positive integers with the same best replies. */
    private BigInteger[][] positivePayoffs(int player) {
        int[] own = strategies[player];
        int[] others = strategies[1 - player];
        List<Rational> payoffs = IntStream.range(0, own.length * others.length)
                .mapToObj(i -> payoff(player, own[i / others.length], others[i % others.length]))
                .toList();
        Rational least = payoffs.get(0);
        BigInteger scale = BigInteger.ONE;
        for (Rational payoff : payoffs) {
            budget.tick(16 + scale.bitLength());
            least = least.min(payoff);
            scale = scale.multiply(payoff.denominator().divide(scale.gcd(payoff.denominator())));
            if (scale.bitLength() > MOST_BITS) {
                throw limit("the common denominator of the payoffs exceeds the limit of %,d bits", MOST_BITS);
            }
        }
        BigInteger[][] matrix = new BigInteger[own.length][others.length];
        BigInteger divisor = BigInteger.ZERO;
        for (int i = 0; i < payoffs.size(); i++) {
            budget.tick(16 + scale.bitLength());
            BigInteger entry =
                    payoffs.get(i).subtract(least).multiply(Rational.of(scale)).numerator();
            matrix[i / others.length][i % others.length] = entry;
            divisor = divisor.gcd(entry);
        }
        BigInteger unit = divisor.max(BigInteger.ONE);
        for (BigInteger[] row : matrix) {
            budget.tick(row.length);
            Arrays.setAll(row, j -> row[j].divide(unit).add(BigInteger.ONE));
        }
        return matrix;
    }

    private Rational payoff(int player, int own, int other) {
        return game.payoff(game.deviation(game.deviation(0, player, own), 1 - player, other), player);
    }

    private void answer(Dictionary vertex) {
        visited++;
        int dimension = strategies[first].length;
        BitSet positive = vertex.positive();
        BitSet support = positive.get(0, dimension);
        BitSet replies = positive.get(dimension, dimension + strategies[second].length);
        replies.flip(0, strategies[second].length);
        if (support.isEmpty() || usesDominated(support, replies)) {
            return;
        }
        Optional<Dictionary> face = Optional.of(answers.keeping(replies.stream().toArray()));
        for (int row = support.nextSetBit(0); row >= 0 && face.isPresent(); row = support.nextSetBit(row + 1)) {
            face = face.get().tightening(row, budget);
        }
        face.flatMap(plane -> plane.feasible(budget)).ifPresent(start -> {
            List<Rational> mix = mix(vertex, first);
            ReverseSearch.run(start, other -> add(mix, mix(other, second)), budget);
        });
    }

    private boolean usesDominated(BitSet support, BitSet replies) {
        for (int row = support.nextSetBit(0); row >= 0 && asGood.length > 0; row = support.nextSetBit(row + 1)) {
            for (BitSet holdsOut : asGood[row]) {
                if (!holdsOut.intersects(replies)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void add(List<Rational> firstMix, List<Rational> secondMix) {
        found.add(first == 0 ? List.of(firstMix, secondMix) : List.of(secondMix, firstMix));
        int most = MOST_PROBABILITIES / (firstMix.size() + secondMix.size()) + 1;
        if (found.size() > most) {
            throw limit("the list of extreme equilibria exceeds the limit of %,d", most);
        }
    }

    private static NotSolvedException limit(String format, int limit) {
        return new NotSolvedException(NotSolvedException.Kind.SIZE_LIMIT, String.format(Locale.ROOT, format, limit));
    }

    private List<Rational> mix(Dictionary vertex, int player) {
        BigInteger[] point = vertex.point(strategies[player].length);
        BigInteger total = Arrays.stream(point).reduce(BigInteger.ZERO, BigInteger::add);
        Rational[] mix = new Rational[game.strategyCount(player)];
        Arrays.fill(mix, Rational.ZERO);
        for (int i = 0; i < point.length; i++) {
            budget.tick(total.bitLength());
            mix[strategies[player][i]] = point[i].signum() == 0 ? Rational.ZERO : Rational.of(point[i], total);
        }
        return List.of(mix);
    }

    /** Every strategy that the player uses pays the same. */
    private Rational payoff(List<List<Rational>> mixes, int player) {
        int own = IntStream.range(0, game.strategyCount(player))
                .filter(strategy -> mixes.get(player).get(strategy).signum() > 0)
                .findFirst()
                .orElseThrow();
        Rational sum = Rational.ZERO;
        for (int other : strategies[1 - player]) {
            budget.tick(64);
            sum = sum.add(mixes.get(1 - player).get(other).multiply(payoff(player, own, other)));
        }
        return sum;
    }

    private long supportSize(List<List<Rational>> mixes) {
        long size = 0;
        for (List<Rational> mix : mixes) {
            budget.tick(mix.size());
            for (Rational probability : mix) {
                size += probability.signum();
            }
        }
        return size;
    }

    private int earlierStrategiesFirst(List<List<Rational>> one, List<List<Rational>> other) {
        for (int player = 0; player < 2; player++) {
            for (int strategy = 0; strategy < game.strategyCount(player); strategy++) {
                int order = other.get(player)
                        .get(strategy)
                        .compareTo(one.get(player).get(strategy));
                if (order != 0) {
                    return order;
                }
            }
        }
        return 0;
    }

    /** Two equilibria that share a mix are joined by a segment. Those that share one are put on a cycle. */
    private Components components() {
        int[] next = new int[2 * found.size()];
        for (int player = 0; player < 2; player++) {
            Map<List<Rational>, Integer> firstWith = new HashMap<>();
            for (int i = 0; i < found.size(); i++) {
                budget.tick(game.strategyCount(player));
                firstWith.putIfAbsent(found.get(i).get(player), i);
                int head = 2 * firstWith.getOrDefault(found.get(i).get(player), i) + player;
                next[2 * i + player] = next[head];
                next[head] = i;
            }
        }
        return Components.of(
                Graph.of(IntStream.rangeClosed(0, found.size()).map(i -> 2 * i).toArray(), next), budget);
    }
}
