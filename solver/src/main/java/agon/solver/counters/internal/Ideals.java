package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.counters.CounterVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The complement of an upward-closed set, as a union of ceilings, in which -1 stands for no bound. */
final class Ideals {
    /** Above every value that matters. */
    private final BigInteger far;
    /** How far each ceiling is from {@code far}: the larger a ceiling, the smaller this, so these are minimal elements. */
    private final List<CounterVector> distances;

    Ideals(List<CounterVector> minimal, int counters, Budget budget) {
        BigInteger largest = BigInteger.ZERO;
        for (CounterVector least : minimal) {
            for (int i = 0; i < counters; i++) {
                largest = largest.max(least.get(i));
            }
        }
        far = largest.add(BigInteger.ONE);
        List<CounterVector> finished = new ArrayList<>();
        List<CounterVector> active = List.of(CounterVector.zero(counters));
        for (CounterVector least : minimal) {
            CounterVector corner = distance(least);
            List<CounterVector> kept = new ArrayList<>();
            List<CounterVector> pieces = new ArrayList<>();
            budget.tick(active.size());
            for (CounterVector ceiling : active) {
                if (ceiling.isAtMost(corner)) {
                    split(ceiling, corner, pieces);
                } else {
                    // The first entries rise, so a ceiling that is below this one's is out of reach for good.
                    (ceiling.get(0).compareTo(corner.get(0)) > 0 ? finished : kept).add(ceiling);
                }
            }
            active = new ArrayList<>(kept);
            List<CounterVector> sorted = kept.stream().sorted().toList();
            for (CounterVector piece : Antichains.minimal(pieces, budget)) {
                if (!Antichains.contains(sorted, piece, budget)) {
                    active.add(piece);
                }
            }
            Limits.require(finished.size() + (long) active.size(), Antichains.MAX_SIZE, "ceilings", budget);
        }
        finished.addAll(active);
        distances = Antichains.minimal(finished, budget);
    }

    private void split(CounterVector ceiling, CounterVector corner, List<CounterVector> pieces) {
        for (int counter = 0; counter < corner.size(); counter++) {
            int cut = counter;
            if (corner.get(cut).compareTo(far) < 0) {
                pieces.add(CounterVector.of(
                        corner.size(), i -> i == cut ? corner.get(i).add(BigInteger.ONE) : ceiling.get(i)));
            }
        }
    }

    List<CounterVector> ceilings() {
        return distances.stream().map(this::ceiling).toList();
    }

    /** A ceiling that is at least the given one. */
    Optional<CounterVector> above(CounterVector ceiling, Budget budget) {
        int found = Antichains.below(distances, distance(ceiling), budget);
        return found < 0 ? Optional.empty() : Optional.of(ceiling(distances.get(found)));
    }

    private CounterVector distance(CounterVector ceiling) {
        return CounterVector.of(
                ceiling.size(),
                i -> ceiling.signum(i) < 0
                        ? BigInteger.ZERO
                        : far.subtract(ceiling.get(i)).max(BigInteger.ZERO));
    }

    private CounterVector ceiling(CounterVector distance) {
        return CounterVector.of(
                distance.size(),
                i -> distance.signum(i) == 0 ? BigInteger.ONE.negate() : far.subtract(distance.get(i)));
    }
}
