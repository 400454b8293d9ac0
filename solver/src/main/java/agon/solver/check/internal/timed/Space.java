package agon.solver.check.internal.timed;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.timed.ClockBound;
import agon.solver.timed.Federation;
import agon.solver.timed.TimedArena;
import agon.solver.timed.Zone;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The valuations of an arena's clocks, and unions of polytopes in it. */
final class Space {
    /** A polytope that is still to be covered, by the members of a union from this one on. */
    private record Gap(Polytope polytope, int member) {}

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
        budget.tick(union.size());
        if (union.stream().noneMatch(polytope::isWithin)) {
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
        budget.tick(union.size());
        for (Polytope member : union) {
            if (polytope.isWithin(member)) {
                return true;
            }
        }
        return gaps(polytope, union, 1).isEmpty();
    }

    List<Polytope> without(List<Polytope> union, List<Polytope> removed) {
        List<Polytope> rest = new ArrayList<>();
        for (Polytope polytope : union) {
            if (!covers(removed, polytope)) {
                rest.addAll(gaps(polytope, removed, Integer.MAX_VALUE));
            }
        }
        return rest;
    }

    /** The parts of the polytope outside the union, or the first few of them. */
    private List<Polytope> gaps(Polytope polytope, List<Polytope> union, int wanted) {
        List<Polytope> found = new ArrayList<>();
        Deque<Gap> open = new ArrayDeque<>(List.of(new Gap(polytope, 0)));
        while (!open.isEmpty() && found.size() < wanted) {
            tick();
            Gap gap = open.pop();
            if (gap.member() == union.size()) {
                found.add(gap.polytope());
            } else if (gap.polytope().and(union.get(gap.member())) == null) {
                open.push(new Gap(gap.polytope(), gap.member() + 1));
            } else {
                for (Polytope slice : slices(gap.polytope(), union.get(gap.member()))) {
                    open.push(new Gap(slice, gap.member() + 1));
                }
            }
        }
        return found;
    }

    /** Cuts off what breaks each bound of the hole in turn. Bounds that two others imply come last, when little is left. */
    private List<Polytope> slices(Polytope polytope, Polytope hole) {
        List<Polytope> slices = new ArrayList<>();
        Polytope rest = polytope;
        int size = hole.size();
        for (int pass = 0; pass < 2; pass++) {
            for (int at = 0; at < size * size && rest != null; at++) {
                int x = at / size;
                int y = at % size;
                if (hole.distance(x, y) < rest.distance(x, y) && (pass == 1 || !hole.hasDetour(x, y))) {
                    tick();
                    addUnlessEmpty(slices, rest.whereNot(x, y, hole.distance(x, y)));
                    rest = rest.where(x, y, hole.distance(x, y));
                }
            }
        }
        return slices;
    }
}
