package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.timed.ClockBound;
import agon.solver.timed.Federation;
import agon.solver.timed.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes a union of zones with few zones and few bounds. As in two-level logic minimisation, each zone grows until it
 * would leave the union, and zones that the others cover are dropped. The result is irredundant, not always shortest.
 */
public final class Reduction {
    /** @param bounds a matrix that is not canonical: only the bounds to be written */
    @SuppressWarnings("ArrayRecordComponent") // Terms are never compared.
    private record Term(long[] bounds, Dbm zone) {
        long length() {
            return Arrays.stream(bounds).filter(bound -> bound != Bounds.NONE).count();
        }
    }

    private final Scale scale;
    private final Federations sets;
    private final Budget budget;
    private final int size;

    /** Differences first, since bounds on single clocks are easier to read and so should be the last to go. */
    private final int[] dropOrder;

    public Reduction(Scale scale, Budget budget) {
        this.scale = scale;
        this.budget = budget;
        sets = new Federations(scale.clocks(), budget);
        size = scale.clocks() + 1;
        dropOrder = IntStream.range(0, size * size)
                .filter(position -> position / size != position % size)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(this::rank).reversed())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The place of a bound in a written zone: clocks, then differences, each with the lower bound first. */
    private int rank(int position) {
        int i = position / size;
        int j = position % size;
        return 2 * (Math.min(i, j) * size + Math.max(i, j)) + (i == 0 || (j != 0 && i > j) ? 0 : 1);
    }

    public Federation of(List<Dbm> union) {
        List<Dbm> merged = new ArrayList<>();
        sets.addAll(merged, union);
        List<Dbm> outside = sets.complement(merged);
        List<Term> terms = new ArrayList<>();
        for (Dbm zone : merged) {
            if (!sets.covers(zones(terms), zone)) {
                terms.add(loosened(shortest(zone, outside), outside));
            }
        }
        terms.sort(Comparator.comparingLong(Term::length));
        for (int index = terms.size() - 1; index >= 0; index--) {
            Term term = terms.remove(index);
            if (!sets.covers(zones(terms), term.zone())) {
                terms.add(index, term);
            }
        }
        terms.sort(Comparator.comparingLong(Term::length).thenComparing(this::sortKey, Arrays::compare));
        return new Federation(terms.stream().map(this::written).toList());
    }

    /** A few of the zone's bounds, enough to keep out of the given zones. */
    Zone apartFrom(Dbm zone, List<Dbm> outside) {
        return written(shortest(zone, outside));
    }

    private static List<Dbm> zones(List<Term> terms) {
        return terms.stream().map(Term::zone).toList();
    }

    /** By the clocks that are named, and then from early to late. */
    private long[] sortKey(Term term) {
        long[] key = new long[2 * size];
        key[0] = IntStream.of(dropOrder)
                .filter(position -> term.bounds()[position] != Bounds.NONE)
                .map(position -> rank(position) / 2)
                .min()
                .orElse(0);
        for (int clock = 1; clock < size; clock++) {
            key[2 * clock] = -term.zone().get(0, clock);
            key[2 * clock + 1] = term.zone().get(clock, 0);
        }
        return key;
    }

    private Term shortest(Dbm zone, List<Dbm> outside) {
        long[] facets = new long[size * size];
        Arrays.fill(facets, Bounds.NONE);
        for (int facet : zone.facets()) {
            facets[facet] = zone.at(facet);
        }
        long[] entries = zone.toArray();
        for (int i = 0; i < size; i++) {
            entries[i * size + i] = Bounds.NONE;
        }
        Term fromEntries = pruned(entries, outside);
        Term fromFacets = pruned(facets, outside);
        return fromFacets.length() < fromEntries.length() ? fromFacets : fromEntries;
    }

    private Term pruned(long[] bounds, List<Dbm> outside) {
        for (int position : dropOrder) {
            long bound = bounds[position];
            if (bound != Bounds.NONE) {
                bounds[position] = Bounds.NONE;
                Dbm larger = close(bounds);
                if (outside.stream().anyMatch(zone -> sets.meet(larger, zone))) {
                    bounds[position] = bound;
                }
            }
        }
        return new Term(bounds, close(bounds));
    }

    private Term loosened(Term term, List<Dbm> outside) {
        long[] bounds = term.bounds().clone();
        for (int position : dropOrder) {
            if (bounds[position] != Bounds.NONE) {
                bounds[position] = Bounds.NONE;
                Dbm larger = close(bounds);
                for (Dbm zone : outside) {
                    sets.tick();
                    Dbm met = larger.and(zone);
                    if (met != null) {
                        long shortOfIt = Bounds.negate(met.get(position % size, position / size));
                        bounds[position] = Math.min(bounds[position], shortOfIt);
                    }
                }
            }
        }
        return new Term(bounds, close(bounds));
    }

    private Dbm close(long[] bounds) {
        budget.tick(size * size);
        return Dbm.of(size - 1, bounds);
    }

    private Zone written(Term term) {
        List<ClockBound> bounds = new ArrayList<>();
        for (int index = dropOrder.length - 1; index >= 0; index--) {
            int position = dropOrder[index];
            if (term.bounds()[position] != Bounds.NONE) {
                bounds.add(scale.bound(position, term.bounds()[position]));
            }
        }
        return new Zone(bounds);
    }
}
