package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Operations on unions of zones. No zone of a result includes another. */
public final class Federations {
    private final Dbm all;
    private final Budget budget;
    private final int cost;
    private final long maxZones;

    public Federations(int clocks, Budget budget) {
        this.all = Dbm.all(clocks);
        this.budget = budget;
        int entries = all.size * all.size;
        cost = 1 + entries / 16;
        // The checker needs room for matrices of its own.
        maxZones = Runtime.getRuntime().maxMemory() / 3 / (8L * entries + 160);
    }

    Dbm all() {
        return all;
    }

    /** Counts one operation on matrices. */
    void tick() {
        budget.tick(cost);
    }

    /** Throws if there is no room for this many zones. */
    void checkRoom(long zones) {
        if (zones > maxZones) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    String.format(
                            Locale.ROOT, "the limit of %,d zones was reached, which is what fits in memory", maxZones));
        }
    }

    /** Adds the zone to a list that may be changed, and merges it with any member with which it forms a zone. */
    void add(List<Dbm> union, Dbm zone) {
        if (liesInOne(zone, union, 0)) {
            return;
        }
        Dbm grown = zone;
        for (int index = union.size() - 1; index >= 0; index--) {
            tick();
            Dbm other = union.get(index);
            Dbm both = grown.includes(other) ? grown : grown.convexUnion(other);
            if (both != null) {
                union.remove(index);
                if (!both.equals(grown)) {
                    grown = both;
                    index = union.size();
                }
            }
        }
        union.add(grown);
        checkRoom(union.size());
    }

    void addAll(List<Dbm> union, List<Dbm> zones) {
        for (Dbm zone : zones) {
            add(union, zone);
        }
    }

    public List<Dbm> intersect(List<Dbm> first, List<Dbm> second) {
        List<Dbm> result = new ArrayList<>();
        for (Dbm one : first) {
            for (Dbm other : second) {
                tick();
                Dbm both = one.and(other);
                if (both != null) {
                    add(result, both);
                }
            }
        }
        return result;
    }

    /** The pieces are as large as they can be, and so overlap. Disjoint ones crumble, ever more with each hole. */
    public List<Dbm> subtract(List<Dbm> zones, List<Dbm> removed) {
        List<Dbm> rest = zones;
        for (int index = 0; index < removed.size() && !rest.isEmpty(); index++) {
            Dbm hole = removed.get(index);
            List<Dbm> kept = new ArrayList<>();
            List<Dbm> cut = new ArrayList<>();
            for (Dbm zone : rest) {
                (meet(zone, hole) ? cut : kept).add(zone);
            }
            for (Dbm zone : cut) {
                for (int facet : hole.facets()) {
                    tick();
                    Dbm piece = zone.and(facet % hole.size, facet / hole.size, Bounds.negate(hole.at(facet)));
                    if (piece != null && !liesInOne(piece, kept, 0) && !liesInOne(piece, removed, index + 1)) {
                        kept.removeIf(piece::includes);
                        kept.add(piece);
                    }
                }
                checkRoom(kept.size());
            }
            rest = kept;
        }
        return rest;
    }

    /** Whether one member of the union, from this one on, includes the zone. */
    boolean liesInOne(Dbm zone, List<Dbm> union, int from) {
        budget.tick(1 + union.size() - from);
        for (int index = from; index < union.size(); index++) {
            if (union.get(index).includes(zone)) {
                return true;
            }
        }
        return false;
    }

    List<Dbm> complement(List<Dbm> zones) {
        return subtract(List.of(all), zones);
    }

    List<Dbm> past(List<Dbm> zones) {
        List<Dbm> result = new ArrayList<>();
        for (Dbm zone : zones) {
            add(result, zone.past());
        }
        return result;
    }

    boolean meet(Dbm first, Dbm second) {
        tick();
        return first.and(second) != null;
    }

    /** Whether the zone lies in the union, though perhaps in none of its members. */
    boolean covers(List<Dbm> union, Dbm zone) {
        if (liesInOne(zone, union, 0)) {
            return true;
        }
        List<Dbm> pieces = new ArrayList<>(List.of(zone));
        IntList nextMember = new IntList();
        nextMember.add(0);
        while (!pieces.isEmpty()) {
            Dbm piece = pieces.remove(pieces.size() - 1);
            int member = nextMember.removeLast();
            while (member < union.size() && !meet(piece, union.get(member))) {
                member++;
            }
            if (member == union.size()) {
                return false;
            }
            if (!liesInOne(piece, union, member)) {
                split(piece, union.get(member), pieces);
                nextMember.growTo(pieces.size(), member + 1);
            }
        }
        return true;
    }

    /** Appends disjoint zones that make up the zone without the hole. */
    private void split(Dbm zone, Dbm hole, List<Dbm> pieces) {
        Dbm rest = zone;
        for (int facet : hole.facets()) {
            if (rest != null && hole.at(facet) < rest.at(facet)) {
                tick();
                int i = facet / hole.size;
                int j = facet % hole.size;
                Dbm outside = rest.and(j, i, Bounds.negate(hole.at(facet)));
                if (outside != null) {
                    pieces.add(outside);
                }
                rest = rest.and(i, j, hole.at(facet));
            }
        }
        checkRoom(pieces.size());
    }

    /**
     * The valuations from which waiting leads into the goal and touches no danger, the last moment included. The goal
     * itself must be free of danger; so a danger in its past lies before it, and blocks all that comes earlier.
     */
    List<Dbm> safePast(Dbm goal, List<Dbm> dangers, Dbm within) {
        Dbm past = goal.past().and(within);
        if (past == null) {
            return List.of();
        }
        List<Dbm> blocked = new ArrayList<>();
        for (Dbm danger : dangers) {
            tick();
            Dbm before = past.and(danger);
            if (before != null) {
                add(blocked, before.past());
            }
        }
        return subtract(List.of(past), blocked);
    }
}
