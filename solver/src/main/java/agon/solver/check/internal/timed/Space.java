package agon.solver.check.internal.timed;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.timed.ClockBound;
import agon.solver.timed.Federation;
import agon.solver.timed.TimedArena;
import agon.solver.timed.Zone;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The valuations of an arena's clocks, and unions of polytopes in it. */
final class Space {
    private final TimedArena arena;
    private final Budget budget;
    private final Polytope everything;
    private final IdentityHashMap<Federation, List<Polytope>> guards = new IdentityHashMap<>();
    private Rational scale = Rational.ONE;

    Space(TimedArena arena, Budget budget) {
        this.arena = arena;
        this.budget = budget;
        everything = Polytope.everything(arena.clockCount());
        for (int edge = 0; edge < arena.edgeCount(); edge++) {
            for (Zone zone : arena.guard(edge).zones()) {
                for (ClockBound bound : zone.bounds()) {
                    budget.tick();
                    if (!bound.bound().isInteger()) {
                        scale = scale.multiply(
                                Rational.of(bound.bound().multiply(scale).denominator()));
                    }
                }
            }
        }
    }

    Polytope everything() {
        return everything;
    }

    void tick() {
        budget.tick(everything.size());
    }

    List<Polytope> guard(int edge) {
        return guards.computeIfAbsent(arena.guard(edge), this::read);
    }

    List<Polytope> read(Federation set) {
        List<Polytope> union = new ArrayList<>();
        set.zones().forEach(zone -> addUnlessEmpty(union, read(zone)));
        return union;
    }

    @Nullable
    Polytope read(Zone zone) {
        Polytope polytope = everything;
        for (ClockBound bound : zone.bounds()) {
            tick();
            Rational scaled =
                    scale.equals(Rational.ONE) ? bound.bound() : bound.bound().multiply(scale);
            BigInteger whole = scaled.numerator();
            if (!scaled.isInteger() || whole.bitLength() > 60) {
                throw new VerificationException("the bound " + bound.bound() + " cannot come from the guards");
            } else if (polytope != null) {
                polytope = polytope.where(
                        bound.left() + 1, bound.right() + 1, 2 * whole.longValue() - (bound.strict() ? 1 : 0));
            }
        }
        return polytope;
    }

    /** As {@link Polytope#contains} takes them. */
    List<Rational> readings(List<Rational> valuation) {
        List<Rational> readings = new ArrayList<>(List.of(Rational.ZERO));
        valuation.forEach(reading -> readings.add(reading.multiply(scale)));
        return readings;
    }

    static void addUnlessEmpty(List<Polytope> union, @Nullable Polytope polytope) {
        if (polytope != null) {
            union.add(polytope);
        }
    }

    /** Adds the polytope, and drops what is then needless. */
    void include(List<Polytope> union, Polytope polytope) {
        if (!isWithinOne(polytope, union)) {
            union.removeIf(member -> member.isWithin(polytope));
            union.add(polytope);
        }
    }

    List<Polytope> common(List<Polytope> union, Polytope polytope) {
        List<Polytope> result = new ArrayList<>();
        for (Polytope member : union) {
            tick();
            addUnlessEmpty(result, polytope.and(member));
        }
        return result;
    }

    boolean covers(List<Polytope> union, Polytope polytope) {
        return isWithinOne(polytope, union) || without(List.of(polytope), union).isEmpty();
    }

    private boolean isWithinOne(Polytope polytope, List<Polytope> union) {
        budget.tick(1 + union.size());
        for (Polytope member : union) {
            if (polytope.isWithin(member)) {
                return true;
            }
        }
        return false;
    }

    /** A point is outside a hole if it breaks one of the hole's bounds. */
    List<Polytope> without(List<Polytope> union, List<Polytope> holes) {
        List<Polytope> rest = union;
        for (int index = 0; index < holes.size() && !rest.isEmpty(); index++) {
            Polytope hole = holes.get(index);
            List<Polytope> outside = new ArrayList<>();
            List<Polytope> slices = new ArrayList<>();
            for (Polytope polytope : rest) {
                tick();
                if (polytope.and(hole) == null) {
                    outside.add(polytope);
                } else if (!polytope.isWithin(hole)) {
                    slices.addAll(polytope.breaking(hole));
                }
            }
            for (Polytope slice : slices) {
                if (!isWithinOne(slice, holes)) {
                    include(outside, slice);
                }
            }
            rest = outside;
        }
        return rest;
    }
}
