package agon.solver.pareto.internal;

import agon.solver.core.Rational;
import agon.solver.pareto.internal.Criteria.Level;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A maximal end component in which staying costs nothing. A play that stays meets some level of each dimension. The best
 * combination is found by branch and bound, which is quick when the levels go together or exclude each other at once.
 */
final class Rest {
    /** A way to stay, and what it is worth at least in each dimension. */
    record Settlement(List<Rational> values, Stay stay) {}

    /** The best settlement for some weights, and a weighted sum that none exceeds. */
    record Offer(Settlement settlement, Rational bound) {}

    /** The accepting pieces in which some demands can be met, and the ways to do so if no weights have a say in them. */
    private record Options(Stays stays, List<Piece> pieces, List<Stays.Found> ways) {}

    final Piece piece;

    private final Product product;
    private final Engine engine;
    private final boolean finiteMemory;
    private final Map<Set<Literal>, Options> options = new HashMap<>();
    /** By the choices of a piece. */
    private final Map<IntBuffer, Cycles> cycles = new HashMap<>();

    private final List<List<Level>> levels = new ArrayList<>();
    private @Nullable Settlement ideal;
    private @Nullable Offer best;

    Rest(Piece piece, Product product, boolean finiteMemory, Engine engine) {
        this.piece = piece;
        this.product = product;
        this.engine = engine;
        this.finiteMemory = finiteMemory;
    }

    Offer best(List<Rational> weights) {
        if (ideal != null) {
            return new Offer(ideal, Vectors.dot(weights, ideal.values()));
        }
        boolean weighs = product.criteria.expectsMeans();
        List<Stays.Found> unhindered = ways(options(Set.of()), weights);
        Rational most = unhindered.get(0).bound();
        best = null;
        search(
                values -> best == null || Vectors.dot(weights, values).add(most).compareTo(best.bound()) > 0,
                (values, met) -> (met.equals(options(Set.of())) ? unhindered : ways(met, weights))
                        .forEach(way -> offer(weights, values, way)));
        Offer found = Objects.requireNonNull(best);
        if (!weighs && found.settlement().values().equals(tops())) {
            ideal = found.settlement();
            options.clear();
        }
        return found;
    }

    private void offer(List<Rational> weights, List<Rational> values, Stays.Found way) {
        Settlement settlement = new Settlement(Vectors.plus(values, Rational.ONE, way.means()), way.stay());
        Rational bound = Vectors.dot(weights, values).add(way.bound());
        if (best == null || bound.compareTo(best.bound()) > 0) {
            best = new Offer(settlement, bound);
        }
    }

    /** All settlements but those that another beats in every dimension. Empty if there are infinitely many. */
    Optional<List<Settlement>> all() {
        if (product.criteria.expectsMeans()) {
            return Optional.empty();
        }
        List<Settlement> all = new ArrayList<>();
        search(
                values -> all.stream().noneMatch(known -> Vectors.covers(known.values(), values)),
                (values, met) ->
                        all.add(new Settlement(values, met.ways().get(0).stay())));
        return Optional.of(all);
    }

    private List<Stays.Found> ways(Options met, List<Rational> weights) {
        return product.criteria.expectsMeans()
                ? met.pieces().stream()
                        .flatMap(part -> met.stays().best(part, weights).stream())
                        .toList()
                : met.ways();
    }

    private Options options(Set<Literal> demands) {
        return options.computeIfAbsent(demands, key -> {
            Stays stays = new Stays(product, demands, finiteMemory, this::cycles, engine);
            List<Piece> pieces = new ArrayList<>();
            List<Stays.Found> ways = new ArrayList<>();
            for (Piece accepting : stays.accepting(List.of(piece))) {
                if (product.criteria.expectsMeans()) {
                    pieces.add(accepting);
                } else if (ways.isEmpty()) {
                    stays.best(accepting, Vectors.zero(product.dimensions())).ifPresent(ways::add);
                }
            }
            return new Options(stays, pieces, ways);
        });
    }

    private Cycles cycles(Piece part) {
        return cycles.computeIfAbsent(
                IntBuffer.wrap(part.choices()),
                key -> new Cycles(part.arena(outcome -> product.effect(outcome).label(), engine.budget), engine));
    }

    private boolean isPossible(Set<Literal> demands) {
        return !options(demands).pieces().isEmpty() || !options(demands).ways().isEmpty();
    }

    /** The best value of each dimension by itself. */
    private List<Rational> tops() {
        if (levels.isEmpty()) {
            product.criteria.dimensions.forEach(dimension -> levels.add(dimension.levels().stream()
                    .filter(level -> isPossible(new LinkedHashSet<>(level.demands())))
                    .toList()));
        }
        return levels.stream().map(possible -> possible.get(0).value()).toList();
    }

    private void search(Predicate<List<Rational>> promising, BiConsumer<List<Rational>, Options> found) {
        search(0, Set.of(), tops(), promising, found);
    }

    /** The values are final before the dimension, and hopes from there on. */
    private void search(
            int dimension,
            Set<Literal> demands,
            List<Rational> values,
            Predicate<List<Rational>> promising,
            BiConsumer<List<Rational>, Options> found) {
        if (dimension == levels.size()) {
            found.accept(values, options(demands));
            return;
        }
        for (Level level : levels.get(dimension)) {
            engine.budget.tick(16 * levels.size());
            List<Rational> hoped = Vectors.of(values.size(), i -> i == dimension ? level.value() : values.get(i));
            if (!promising.test(hoped)) {
                return;
            }
            Set<Literal> more = new LinkedHashSet<>(demands);
            more.addAll(level.demands());
            if (isPossible(more)) {
                search(dimension + 1, more, hoped, promising, found);
            }
        }
    }
}
