package agon.solver.check.counters;

import agon.solver.core.Budget;
import agon.solver.counters.CounterVector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The vectors that lie above one of some given ones. */
final class Staircase {
    private final List<CounterVector> corners = new ArrayList<>();
    private final Budget budget;

    Staircase(Collection<CounterVector> vectors, Budget budget) {
        this.budget = budget;
        for (CounterVector vector : vectors.stream().sorted().toList()) {
            if (below(vector).isEmpty()) {
                corners.add(vector);
            }
        }
    }

    /** The minimal ones, in lexicographic order. */
    List<CounterVector> corners() {
        return corners;
    }

    /** A corner that is at most the vector. It precedes the vector; in the plane, only the last such one can be lowest. */
    Optional<CounterVector> below(CounterVector vector) {
        int place = Collections.binarySearch(corners, vector);
        budget.tick();
        for (int i = place >= 0 ? place : -place - 2; i >= 0; i = vector.size() <= 2 ? -1 : i - 1) {
            budget.tick();
            if (corners.get(i).isAtMost(vector)) {
                return Optional.of(corners.get(i));
            }
        }
        return Optional.empty();
    }
}
