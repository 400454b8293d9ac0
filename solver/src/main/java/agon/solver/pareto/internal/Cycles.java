package agon.solver.pareto.internal;

import agon.solver.core.Enclosure;
import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.pareto.internal.Literal.Mean;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The recurrent classes of an end component that have been best for some weights. All demands on it share them. */
final class Cycles {
    /** The best gain for some weights is at most the bound. The gains are for a multiple of those weights. */
    record Best(Rational bound, Piece cycle, Gains gains) {}

    private record Key(Piece cycle, int number) {}

    final StochasticArena component;
    final Engine engine;
    final List<Piece> known = new ArrayList<>();

    private final Map<Map<Integer, Rational>, Best> bests = new HashMap<>();
    private final Map<Key, Enclosure> gains = new HashMap<>();
    private @Nullable Cycles exact;

    Cycles(StochasticArena component, Engine engine) {
        this.component = component;
        this.engine = engine;
    }

    Cycles exactly() {
        if (exact == null) {
            exact = engine.isExact() ? this : new Cycles(component, engine.exactly());
        }
        return exact;
    }

    Best best(List<Mean> means, List<Rational> weights) {
        Map<Integer, Rational> byNumber = new TreeMap<>();
        for (int i = 0; i < means.size(); i++) {
            byNumber.merge(means.get(i).number(), means.get(i).signed(weights.get(i)), Rational::add);
        }
        byNumber.values().removeIf(weight -> weight.signum() == 0);
        Rational scale = byNumber.values().stream().map(Rational::abs).reduce(Rational.ZERO, Rational::add);
        byNumber.replaceAll((number, weight) -> weight.divide(scale));
        Best best = bests.computeIfAbsent(byNumber, this::solve);
        return new Best(best.bound().multiply(scale), best.cycle(), best.gains());
    }

    private Best solve(Map<Integer, Rational> weights) {
        Gains found = Gains.best(component, label -> weigh(label, weights), engine);
        Piece cycle = known.stream()
                .filter(other -> Arrays.equals(other.choices(), found.cycle().choices()))
                .findFirst()
                .orElse(found.cycle());
        if (!known.contains(cycle)) {
            known.add(cycle);
        }
        return new Best(found.bound(), cycle, found);
    }

    private static Rational weigh(Label label, Map<Integer, Rational> weights) {
        return weights.entrySet().stream()
                .map(weight -> weight.getValue().multiply(Gains.number(label, weight.getKey())))
                .reduce(Rational.ZERO, Rational::add);
    }

    /** What a recurrent class achieves at least in each of the means. */
    List<Rational> gains(Piece cycle, List<Mean> means) {
        return means.stream()
                .map(mean -> {
                    Enclosure gain = gains.computeIfAbsent(
                            new Key(cycle, mean.number()), key -> Gains.of(cycle, key.number(), engine));
                    return engine.safely(
                            mean.negative()
                                    ? new Enclosure(
                                            gain.upper().negate(), gain.lower().negate())
                                    : gain);
                })
                .toList();
    }
}
