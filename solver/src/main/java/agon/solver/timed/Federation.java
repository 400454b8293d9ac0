package agon.solver.timed;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.timed.internal.Dbm;
import agon.solver.timed.internal.Federations;
import agon.solver.timed.internal.Reduction;
import agon.solver.timed.internal.Scale;
import java.util.List;
import java.util.stream.Stream;

/** A union of zones. Equality compares the zones as they are written, and not the sets that they stand for. */
public record Federation(List<Zone> zones) {
    public static final Federation NONE = new Federation(List.of());
    public static final Federation ALL = of(Zone.ALL);

    public Federation {
        zones = List.copyOf(zones);
    }

    public static Federation of(Zone... zones) {
        return new Federation(List.of(zones));
    }

    public boolean contains(List<Rational> valuation) {
        return zones.stream().anyMatch(zone -> zone.contains(valuation));
    }

    public Federation or(Federation other) {
        return new Federation(
                Stream.concat(zones.stream(), other.zones.stream()).toList());
    }

    /** The intersection, which has no zones if it is empty. */
    public Federation and(Federation other, Budget budget) {
        Scale scale = Scale.of(List.of(this, other), 0, budget);
        Federations sets = new Federations(scale.clocks(), budget);
        return scale.federation(sets.intersect(scale.matrices(this, budget), scale.matrices(other, budget)), budget);
    }

    /** The difference, which has no zones if it is empty. */
    public Federation minus(Federation other, Budget budget) {
        Scale scale = Scale.of(List.of(this, other), 0, budget);
        Federations sets = new Federations(scale.clocks(), budget);
        List<Dbm> rest = sets.subtract(scale.matrices(this, budget), scale.matrices(other, budget));
        return scale.federation(rest, budget);
    }

    /**
     * The same set, for reading: no zone can be left out, and no bound can be left out or loosened. So the empty set is
     * {@link #NONE}, and the set of all valuations is {@link #ALL}.
     */
    public Federation reduced(Budget budget) {
        Scale scale = Scale.of(List.of(this), 0, budget);
        return new Reduction(scale, budget).of(scale.matrices(this, budget));
    }
}
