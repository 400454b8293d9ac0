package agon.solver.check.internal.pareto;

import agon.solver.check.internal.Mdp;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import agon.solver.pareto.Proof;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks that no strategy which meets the constraints gets beyond the corners, by more than the slack. */
public final class Completeness {
    private final Unfolding all;
    private final ParetoQuery query;
    private final ParetoSolution solution;
    private final Budget budget;
    private final int aims;
    private final int dimensions;

    public Completeness(Unfolding all, ParetoSolution solution, Budget budget) {
        this.all = all;
        this.solution = solution;
        this.budget = budget;
        query = all.semantics.query;
        aims = query.aims().size();
        dimensions = all.semantics.dimensions.size();
    }

    /** The values of a corner, with the minimised ones negated. */
    static List<Value> oriented(ParetoQuery query, ParetoSolution.Corner corner) {
        return IntStream.range(0, query.aims().size())
                .mapToObj(i -> query.aims().get(i).maximise()
                        ? corner.values().get(i)
                        : corner.values().get(i).negate())
                .toList();
    }

    public void verify() {
        Set<Integer> costly = IntStream.range(0, dimensions)
                .filter(i -> canBeMinusInfinity(i) && i < aims)
                .boxed()
                .collect(Collectors.toSet());
        List<Proof.Case> cases = solution.proof().cases();
        long covered = cases.stream()
                .map(Proof.Case::waived)
                .filter(costly::containsAll)
                .distinct()
                .count();
        if (costly.size() >= Integer.SIZE || covered != 1L << costly.size()) {
            throw new VerificationException("the proof leaves out strategies with an infinite cost");
        }
        cases.forEach(this::verify);
    }

    private boolean canBeMinusInfinity(int dimension) {
        boolean falls = false;
        boolean rises = false;
        boolean misses = false;
        for (Mdp component : all.endComponents) {
            budget.tick(component.edgeCount());
            int missing = all.semantics.missing(all.history(component.root(0)), dimension);
            misses |= missing < 0;
            rises |= missing > 0;
            for (Semantics.Step step : all.steps(component)) {
                falls |= step.rewards().get(dimension).signum() < 0;
                rises |= step.rewards().get(dimension).signum() > 0;
            }
        }
        if (falls && rises) {
            throw new VerificationException("a sum can both grow and fall without bound");
        }
        return falls || misses;
    }

    private void verify(Proof.Case proof) {
        BitSet counted = new BitSet();
        counted.set(0, dimensions);
        proof.waived().stream().filter(i -> i < aims).forEach(counted::clear);
        List<List<Value>> corners = solution.corners().stream()
                .map(corner -> oriented(query, corner))
                .filter(values -> IntStream.range(0, aims)
                        .noneMatch(i -> counted.get(i) && values.get(i).equals(Value.MINUS_INFINITY)))
                .toList();
        // An aim that is infinite at one corner can be made so anywhere, by mixing in a little of that corner.
        int[] finite = IntStream.range(0, aims)
                .filter(i -> counted.get(i)
                        && corners.stream().allMatch(values -> values.get(i).isFinite()))
                .toArray();
        if (!corners.isEmpty() && finite.length == 0) {
            return;
        }
        Ceiling ceiling =
                new Ceiling(all, counted, new Confirmed(solution.proof().prover(), budget));
        for (List<Rational> weights : proof.narrowings()) {
            if (!weighsNoAim(weights)) {
                throw new VerificationException("choices are ruled out for the sake of an aim");
            } else if (!ceiling.isEmpty()) {
                ceiling.narrow(weights, demanded(weights));
            }
        }
        if (ceiling.isEmpty() || proof.separations().stream().anyMatch(weights -> refutes(ceiling, weights))) {
            return;
        } else if (corners.isEmpty()) {
            throw new VerificationException("nothing separates the constraints from what can be achieved");
        }
        Map<List<Rational>, List<Rational>> byAims = new HashMap<>();
        proof.separations().forEach(weights -> byAims.put(weights.subList(0, aims), weights));
        List<List<Rational>> points = corners.stream()
                .map(values -> IntStream.of(finite)
                        .mapToObj(i -> values.get(i).rational())
                        .toList())
                .distinct()
                .toList();
        for (List<Rational> face : Faces.of(points, budget)) {
            Rational[] normal =
                    IntStream.range(0, aims).mapToObj(i -> Rational.ZERO).toArray(Rational[]::new);
            IntStream.range(0, finite.length).forEach(i -> normal[finite[i]] = face.get(i));
            List<Rational> weights = byAims.get(List.of(normal));
            Rational limit = face.get(finite.length).add(Faces.weigh(List.of(normal), solution.slack()));
            if (weights == null
                    || !holds(
                            ceiling,
                            weights,
                            most -> most.subtract(demanded(weights)).compareTo(limit) <= 0)) {
                throw new VerificationException("a strategy may do better under the weights " + List.of(normal));
            }
        }
    }

    private boolean weighsNoAim(List<Rational> weights) {
        return weights.size() == dimensions && weights.stream().limit(aims).allMatch(weight -> weight.signum() == 0);
    }

    private boolean refutes(Ceiling ceiling, List<Rational> weights) {
        return weighsNoAim(weights)
                && holds(
                        ceiling,
                        weights,
                        most -> most.compareTo(demanded(weights)) < (weighsStrictly(weights) ? 1 : 0));
    }

    private boolean weighsStrictly(List<Rational> weights) {
        return IntStream.range(aims, dimensions)
                .anyMatch(i -> weights.get(i).signum() > 0
                        && query.constraints().get(i - aims).isStrict());
    }

    private static boolean holds(Ceiling ceiling, List<Rational> weights, Predicate<Rational> lowEnough) {
        return lowEnough.test(ceiling.bound(weights, false)) || lowEnough.test(ceiling.bound(weights, true));
    }

    /** The least that the constraints contribute to the weighted sum. */
    private Rational demanded(List<Rational> weights) {
        return Faces.weigh(
                weights,
                IntStream.range(0, weights.size())
                        .mapToObj(i -> i < aims || i >= dimensions
                                ? Rational.ZERO
                                : query.constraints()
                                        .get(i - aims)
                                        .bound()
                                        .multiply(Rational.of(
                                                all.semantics.dimensions.get(i).sign())))
                        .toList());
    }
}
