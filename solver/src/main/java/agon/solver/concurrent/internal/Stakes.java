package agon.solver.concurrent.internal;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.concurrent.ConcurrentGame;
import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Pursuit;
import agon.solver.concurrent.Region;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Target;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A measure without a horizon as a sum: each outcome pays something, and may end the play. It is seen by the
 * <em>leader</em>, who maximises here. That is the player who cannot afford to wait for ever, if there is one.
 */
final class Stakes {
    final ConcurrentArena arena;
    final StochasticArena cells;
    final Player leader;

    /** Whether the leader's sum grows with the measure. */
    final boolean rising;

    final Rational discount;
    final Map<Confidence, Region> regions = new EnumMap<>(Confidence.class);

    /** The vertices whose value is known, and is 0 or does not matter. */
    final BitSet over = new BitSet();

    /** The vertices that the regions decide: of value 1 for a probability, and of infinite cost. */
    final BitSet settled = new BitSet();

    final BitSet ending = new BitSet();
    private final Measure measure;
    private final List<Rational> weights;

    Stakes(ConcurrentGame game, Budget budget) {
        arena = game.arena();
        cells = arena.cells();
        measure = game.measure();
        discount = measure instanceof Measure.Discounted discounted ? discounted.discount() : Rational.ONE;
        if (measure instanceof Measure.Probability probability) {
            Pursuit pursuit = Pursuit.of(probability.objective(), game.maximiser())
                    .filter(found -> !found.recurring())
                    .orElseThrow(() -> new NotSolvedException(
                            NotSolvedException.Kind.NOT_SUPPORTED,
                            "in a concurrent game, probabilities are computed only for reachability and safety"));
            leader = pursuit.seeker();
            weights = Collections.nCopies(cells.labels().size(), Rational.ZERO);
            settleProbabilities(pursuit, budget);
        } else if (measure instanceof Measure.Cost cost) {
            leader = game.maximiser().opponent();
            weights = natural(cost.number()).stream().map(Rational::negate).toList();
            stopAt(cost.target());
            settleCosts(budget);
        } else {
            leader = game.maximiser();
            if (measure instanceof Measure.Total total) {
                weights = natural(total.number());
                stopAt(total.stop());
            } else if (measure instanceof Measure.Discounted discounted) {
                Rational share = discounted.normalised() ? Rational.ONE.subtract(discount) : Rational.ONE;
                weights = weights(cells, discounted.number()).stream()
                        .map(share::multiply)
                        .toList();
            } else {
                weights = weights(cells, ((Measure.MeanPayoff) measure).number());
            }
        }
        rising = leader == game.maximiser();
    }

    static List<Rational> weights(StochasticArena cells, int number) {
        return cells.labels().stream()
                .map(label -> label.number(number).orElse(Rational.ZERO))
                .toList();
    }

    private List<Rational> natural(int number) {
        List<Rational> found = weights(cells, number);
        if (found.stream().anyMatch(weight -> weight.signum() < 0)) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "in a concurrent game, a sum with negative weights needs a discount or a bound on the steps");
        }
        return found;
    }

    private void stopAt(Target target) {
        over.or(target.vertices());
        ending.or(new Pursuit(leader, target.edges(), false).outcomes(cells));
        over.stream().forEach(vertex -> ending.set(arena.firstEdge(vertex), arena.endEdge(vertex)));
    }

    private void settleProbabilities(Pursuit pursuit, Budget budget) {
        ending.or(pursuit.outcomes(cells));
        Regions search = new Regions(arena, leader, ending, false, budget);
        Stream.of(Confidence.POSITIVE, Confidence.LIMIT_SURE, Confidence.ALMOST_SURE)
                .forEach(confidence -> regions.put(confidence, search.of(confidence)));
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            settled.set(vertex, region(Confidence.LIMIT_SURE).contains(vertex));
            over.set(vertex, settled.get(vertex) || !region(Confidence.POSITIVE).contains(vertex));
        }
    }

    private void settleCosts(Budget budget) {
        Region finite = new Regions(arena, leader, ending, false, budget).of(Confidence.ALMOST_SURE);
        regions.put(Confidence.ALMOST_SURE, finite);
        IntStream.range(0, arena.vertexCount())
                .filter(vertex -> !finite.contains(vertex))
                .forEach(settled::set);
        over.or(settled);
    }

    Region region(Confidence confidence) {
        return Objects.requireNonNull(regions.get(confidence));
    }

    boolean isProbability() {
        return measure instanceof Measure.Probability;
    }

    boolean isCost() {
        return measure instanceof Measure.Cost;
    }

    boolean isAverage() {
        return measure instanceof Measure.MeanPayoff;
    }

    /** The leader's actions, without those that risk an infinite cost. */
    int[] usable(int vertex) {
        IntStream all = IntStream.range(0, arena.actionCount(leader, vertex));
        return (isCost() && !settled.get(vertex)
                        ? all.filter(action -> region(Confidence.ALMOST_SURE).rarity(vertex, action) == 0)
                        : all)
                .toArray();
    }

    Rational pay(int outcome) {
        return isProbability() && (ending.get(outcome) || settled.get(cells.target(outcome)))
                ? Rational.ONE
                : weights.get(cells.labelId(outcome));
    }

    boolean continues(int outcome) {
        return !ending.get(outcome) && !over.get(cells.target(outcome));
    }

    /** The leader's sum where the measure is worth so much. */
    double sumOf(double worth) {
        return rising ? worth : isProbability() ? 1 - worth : -worth;
    }

    /** What to play where no sum decides it: the opponent's way to keep the value at 0, or anything. */
    List<Rational> idleMix(Player player, int vertex) {
        if (isProbability() && player != leader && !region(Confidence.POSITIVE).contains(vertex)) {
            return region(Confidence.POSITIVE).mix(vertex).orElseThrow();
        }
        return Fractions.pure(arena.actionCount(player, vertex), 0);
    }
}
