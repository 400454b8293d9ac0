package agon.solver.pareto.internal;

import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import agon.solver.pareto.ParetoSolution.Need;
import agon.solver.pareto.Proof;
import agon.solver.pareto.RandomisedStrategy;
import agon.solver.stochastic.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the corners of a query. The weights of each face of the corners so far are tried, until none gives a point beyond
 * its face. This is done with all aims above minus infinity, and again for each set of aims that can be given up.
 */
public final class Exploration {
    /** The values go by aim, and more is better. */
    private record Corner(List<Value> values, Mix mix, Optional<Mix> inside) {}

    /** A curve needs about the inverse square root of its precision in corners. */
    private static final int COARSER_CURVES = 100;

    private static final int MAX_COSTLY_AIMS = 10;

    private final ParetoQuery query;
    private final Product product;
    private final Engine engine;
    private final boolean finiteMemory;
    private final int aims;
    private final List<Corner> corners = new ArrayList<>();
    private final List<Proof.Case> cases = new ArrayList<>();
    private final Rational[] slack;
    private boolean approached;
    private Need randomisation = Need.UNKNOWN;
    private Need infiniteMemory = Need.UNKNOWN;

    public Exploration(ParetoQuery query, Product product, boolean finiteMemory, Engine engine) {
        this.finiteMemory = finiteMemory;
        this.query = query;
        this.product = product;
        this.engine = engine;
        aims = query.aims().size();
        slack = new Rational[aims];
        Arrays.fill(slack, Rational.ZERO);
    }

    public ParetoSolution solve() {
        int[] costly = product.costly.stream().filter(i -> i < aims).toArray();
        if (costly.length > MAX_COSTLY_AIMS) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT, "at most " + MAX_COSTLY_AIMS + " aims may be infinite costs");
        }
        for (int subset = 0; subset < 1 << costly.length; subset++) {
            BitSet waived = new BitSet();
            BitSet.valueOf(new long[] {subset}).stream().forEach(i -> waived.set(costly[i]));
            explore(waived);
        }
        Comparator<ParetoSolution.Corner> order = (one, other) -> Arrays.compare(
                one.values().toArray(Value[]::new), other.values().toArray(Value[]::new));
        return new ParetoSolution(
                corners.stream()
                        .map(corner -> new ParetoSolution.Corner(
                                IntStream.range(0, aims)
                                        .mapToObj(i -> query.aims().get(i).maximise()
                                                ? corner.values().get(i)
                                                : corner.values().get(i).negate())
                                        .toList(),
                                strategy(corner.mix()),
                                corner.inside().map(this::strategy)))
                        .sorted(order)
                        .toList(),
                List.of(slack),
                approached,
                randomisation,
                infiniteMemory,
                new Proof(List.copyOf(cases), new Answers(engine.precision, engine.isExact())));
    }

    private RandomisedStrategy strategy(Mix mix) {
        return new Machine(query, product, mix.plans());
    }

    private void explore(BitSet waived) {
        List<Integer> live =
                IntStream.range(0, aims).filter(i -> !waived.get(i)).boxed().toList();
        List<Corner> known = corners.stream()
                .filter(corner ->
                        live.stream().noneMatch(i -> corner.values().get(i).equals(Value.MINUS_INFINITY)))
                .toList();
        Set<Integer> given = waived.stream().boxed().collect(Collectors.toUnmodifiableSet());
        if (live.isEmpty() && !known.isEmpty()) {
            cases.add(new Proof.Case(given, List.of(), List.of()));
            return;
        }
        Master master = new Master(Region.of(product, waived, false, engine), Bounds.of(query), engine);
        Optional<Mix> feasible = master.achieve();
        List<List<Rational>> separations =
                feasible.isEmpty() ? master.refutation() : new Sweep(master, waived, live, known).run(feasible.get());
        cases.add(new Proof.Case(given, List.copyOf(master.narrowings), separations));
    }

    /** The search for the corners at which just the waived aims are minus infinity. */
    private final class Sweep {
        private final Master master;
        private final BitSet waived;
        private final List<Integer> unbounded;
        private final List<Integer> finite;
        /** Those of the corners found before, then those of the mixes. They go by finite aim. */
        private final List<List<Rational>> points = new ArrayList<>();

        private final List<Mix> mixes = new ArrayList<>();

        Sweep(Master master, BitSet waived, List<Integer> live, List<Corner> known) {
            this.master = master;
            this.waived = waived;
            unbounded = live.stream()
                    .filter(i -> product.growing.get(i) && isUnbounded(master, i))
                    .toList();
            finite = live.stream().filter(i -> !unbounded.contains(i)).toList();
            known.stream()
                    .filter(corner -> unbounded.stream()
                            .noneMatch(i -> corner.values().get(i).isFinite()))
                    .map(corner -> finite.stream()
                            .map(i -> corner.values().get(i).rational())
                            .toList())
                    .distinct()
                    .forEach(points::add);
        }

        private boolean isUnbounded(Master under, int aim) {
            return under.optimise(Vectors.unit(product.dimensions(), aim), (value, bound) -> false)
                    .isEmpty();
        }

        /** Returns the weights that show each face to be final. */
        List<List<Rational>> run(Mix feasible) {
            if (finite.isEmpty()) {
                if (points.isEmpty()) {
                    addCorner(feasible, feasible);
                }
                return List.of();
            }
            int seeds = points.size();
            Map<List<Rational>, Master.Optimum> tried = new LinkedHashMap<>();
            if (points.isEmpty()) {
                List<Rational> axis = Vectors.unit(finite.size(), 0);
                Master.Optimum first = optimise(axis);
                tried.put(axis, first);
                add(first.mix());
            }
            Hull hull = new Hull(points.get(0), engine.budget);
            points.stream().skip(1).forEach(hull::add);
            for (Optional<Hull.Face> open = untried(hull, tried); open.isPresent(); open = untried(hull, tried)) {
                Hull.Face face = open.get();
                Master.Optimum optimum = optimise(face.weights());
                tried.put(face.weights(), optimum);
                if (!isFinal(face, optimum) && optimum.value().compareTo(face.level()) > 0) {
                    hull.add(add(optimum.mix()));
                }
            }
            List<List<Rational>> separations = new ArrayList<>();
            for (Hull.Face face : hull.faces()) {
                Master.Optimum optimum = tried.getOrDefault(face.weights(), null);
                if (optimum == null || !isFinal(face, optimum)) {
                    throw engine.undecided();
                }
                separations.add(optimum.weights());
                if (aims == 1) {
                    slack[0] = optimum.bound().subtract(face.level());
                }
            }
            for (int i = 0; i < finite.size() && aims > 1; i++) {
                slack[finite.get(i)] = slack[finite.get(i)].max(tolerance().get(i));
            }
            for (int i = seeds; i < points.size(); i++) {
                if (hull.isCorner(i)) {
                    addCorner(mixes.get(i - seeds), feasible);
                }
            }
            return separations;
        }

        private static Optional<Hull.Face> untried(Hull hull, Map<List<Rational>, Master.Optimum> tried) {
            return hull.faces().stream()
                    .filter(face -> !tried.containsKey(face.weights()))
                    .findFirst();
        }

        private List<Rational> add(Mix mix) {
            mixes.add(mix);
            points.add(finite.stream().map(mix.values()::get).toList());
            return points.get(points.size() - 1);
        }

        /** By finite aim, how far a face may be off. */
        private List<Rational> tolerance() {
            double precision = engine.isExact() ? 0 : engine.precision * (aims == 1 ? 0.5 : COARSER_CURVES);
            return Vectors.of(
                    finite.size(),
                    i -> Valuation.exactly(precision
                            * points.stream()
                                    .mapToDouble(point -> precision == 0
                                            ? 0
                                            : Math.abs(point.get(i).doubleValue()))
                                    .max()
                                    .orElse(0)));
        }

        private boolean isFinal(Hull.Face face, Master.Optimum optimum) {
            return optimum.bound().compareTo(face.level().add(Vectors.dot(face.weights(), tolerance()))) <= 0;
        }

        private Master.Optimum optimise(List<Rational> weights) {
            List<Rational> direction = Vectors.of(
                    product.dimensions(), i -> finite.contains(i) ? weights.get(finite.indexOf(i)) : Rational.ZERO);
            Rational near = Vectors.dot(weights, tolerance()).divide(Rational.of(2));
            Rational relative = Valuation.exactly(engine.isExact() ? 0 : engine.precision / 4);
            BiPredicate<Rational, Rational> close =
                    (value, bound) -> bound.subtract(value).compareTo(near.max(relative.multiply(value.abs()))) <= 0;
            return master.optimise(direction, close).orElseThrow();
        }

        /** Turns the best mix into a strategy that attains its values, or else comes close to them. */
        private void addCorner(Mix best, Mix feasible) {
            Master at = master.under(master.bounds.reaching(finite, best.values()));
            Optional<Mix> attained = best.isStrategy() && at.bounds.areMetBy(best.values())
                    ? Optional.of(best)
                    : engine.isExact() ? at.achieve() : Optional.empty();
            approached = aims == 1 && attained.isEmpty() && engine.isExact();
            if (attained.isEmpty()) {
                at = master.under(master.bounds.relaxed().reaching(finite, best.values()));
            }
            Optional<Mix> touching =
                    attained.isPresent() ? attained : best.isStrategy() ? Optional.of(best) : at.achieve();
            Mix mix = touching.orElseGet(() -> near(best));
            List<Rational> values = touching.isPresent() ? best.values() : mix.values();
            if (!unbounded.isEmpty()) {
                Master corner = at;
                if (!unbounded.stream().allMatch(i -> isUnbounded(corner, i))) {
                    throw endless();
                }
                mix = corner.widest();
            } else if (aims <= 1 && attained.isPresent()) {
                Needs needs = new Needs(at, waived, engine, mix);
                randomisation = needs.randomisation(finiteMemory);
                infiniteMemory = needs.infiniteMemory();
                mix = needs.simplest();
            }
            corners.add(new Corner(
                    IntStream.range(0, aims)
                            .mapToObj(i -> finite.contains(i)
                                    ? Value.of(values.get(i))
                                    : waived.get(i) ? Value.MINUS_INFINITY : Value.INFINITY)
                            .toList(),
                    mix,
                    master.bounds.areMetBy(mix.values()) ? Optional.empty() : Optional.of(feasible)));
        }

        /** A strategy within the precision of a mix that repeats a cycle which it does not get to. */
        private Mix near(Mix best) {
            if (aims > 1) {
                throw endless();
            }
            Mix widest = master.widest();
            Rational value = best.values().get(0);
            Rational loss = value.subtract(widest.values().get(0));
            Rational allowed =
                    Valuation.exactly(engine.precision / 4).multiply(value.signum() == 0 ? Rational.ONE : value.abs());
            Rational share = Rational.of(1, 10);
            while (share.multiply(loss).compareTo(allowed) > 0) {
                engine.budget.tick(64);
                share = share.divide(Rational.of(10));
            }
            slack[0] = share.multiply(loss);
            return best.with(share, widest);
        }

        private static NotSolvedException endless() {
            return new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "a cycle lets a sum grow at a price in another objective, so the curve has an end that no"
                            + " strategy reaches; optimise one objective under bounds on the others instead");
        }
    }
}
