package agon.solver.linear.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Exact Gaussian elimination that takes the shortest equation first, and in it the rarest unknown, to limit fill-in. */
public final class SparseEquations {
    private final Budget budget;
    private final List<Map<Integer, Rational>> rows = new ArrayList<>();
    private final List<Rational> rights = new ArrayList<>();

    /** By unknown: the equations still to be used that have it. */
    private final List<Set<Integer>> uses;

    public SparseEquations(int unknowns, Budget budget) {
        this.budget = budget;
        uses = Stream.<Set<Integer>>generate(HashSet::new).limit(unknowns).toList();
    }

    /** Takes over the map. */
    public void add(Map<Integer, Rational> terms, Rational right) {
        terms.keySet().forEach(unknown -> uses.get(unknown).add(rows.size()));
        rows.add(terms);
        rights.add(right);
    }

    /** Unknowns that the equations leave open keep their values, and equations that contradict others are ignored. */
    public void solveInto(Rational[] values) {
        Set<Integer> open =
                IntStream.range(0, rows.size()).boxed().collect(Collectors.toCollection(LinkedHashSet::new));
        IntList pivots = new IntList();
        while (!open.isEmpty()) {
            budget.tick(open.size());
            int row = Collections.min(
                    open, Comparator.comparingInt(i -> rows.get(i).size()));
            open.remove(row);
            Set<Integer> unknowns = rows.get(row).keySet();
            if (!unknowns.isEmpty()) {
                unknowns.forEach(unknown -> uses.get(unknown).remove(row));
                int unknown = Collections.min(
                        unknowns, Comparator.comparingInt(v -> uses.get(v).size()));
                List.copyOf(uses.get(unknown)).forEach(other -> eliminate(unknown, row, other));
                pivots.add(unknown);
                pivots.add(row);
            }
        }
        while (!pivots.isEmpty()) {
            int row = pivots.removeLast();
            int unknown = pivots.removeLast();
            Rational coefficient = Objects.requireNonNull(rows.get(row).remove(unknown));
            Rational rest = rights.get(row);
            for (Map.Entry<Integer, Rational> term : rows.get(row).entrySet()) {
                budget.tick(16);
                rest = rest.subtract(term.getValue().multiply(values[term.getKey()]));
            }
            values[unknown] = rest.divide(coefficient);
        }
    }

    private void eliminate(int unknown, int row, int other) {
        Map<Integer, Rational> changed = rows.get(other);
        Rational factor = Objects.requireNonNull(changed.get(unknown))
                .divide(Objects.requireNonNull(rows.get(row).get(unknown)));
        rights.set(other, rights.get(other).subtract(factor.multiply(rights.get(row))));
        rows.get(row).forEach((variable, term) -> {
            budget.tick(16);
            Rational left = changed.getOrDefault(variable, Rational.ZERO).subtract(factor.multiply(term));
            if (left.signum() == 0) {
                changed.remove(variable);
                uses.get(variable).remove(other);
            } else {
                changed.put(variable, left);
                uses.get(variable).add(other);
            }
        });
    }
}
