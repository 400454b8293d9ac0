package agon.solver.timed.internal;

import agon.solver.timed.TimedCertificate;
import java.util.ArrayList;
import java.util.List;

/**
 * One round in a cell, given the attractors of its successors: the controllable predecessors of section 11.3. Unlike
 * there, Eve must keep clear of Adam's threats at the moment of her own move too, since ties go to him.
 */
final class Race {
    private final ScaledGame game;
    private final Federations sets;
    private final Node cell;
    private final int firstEdge;

    /** Where Adam has an edge that is bad for Eve. */
    private final List<Dbm> dangers = new ArrayList<>();

    Race(ScaledGame game, Federations sets, Node cell) {
        this.game = game;
        this.sets = sets;
        this.cell = cell;
        firstEdge = game.arena.firstEdge(cell.location);
        for (int edge = firstEdge; edge < firstEdge + cell.successors.length; edge++) {
            if (!game.isEves(edge)) {
                sets.addAll(dangers, game.game.isSafety() ? intoAttractor(edge, Node.NEVER) : pastAttractor(edge));
            }
        }
    }

    /**
     * Reachability: adds the valuations that Eve now wins to the union, and says how she wins those that are new. The
     * plans to move at once come first, so that she does not wait for one goal while she stands in another.
     */
    List<Plan> advance(List<Dbm> union) {
        List<Plan> plans = new ArrayList<>();
        List<Plan> waiting = new ArrayList<>();
        // Unless a danger has gone, the goals of earlier rounds have nothing more to give.
        int since = hasAdamLostGround() ? Node.NEVER : cell.lookedAt;
        List<Dbm> ready = new ArrayList<>(cell.attractor);
        for (int edge = firstEdge; edge < firstEdge + cell.successors.length; edge++) {
            for (Dbm goal : game.isEves(edge) ? sets.subtract(intoAttractor(edge, since), dangers) : List.<Dbm>of()) {
                if (!sets.liesInOne(goal, ready, 0)) {
                    ready.add(goal);
                    plans.add(new Plan(List.of(goal), goal, edge));
                }
                List<Dbm> gained = new ArrayList<>(1);
                for (Dbm zone : sets.safePast(goal, dangers, cell.zone)) {
                    if (!sets.covers(union, zone)) {
                        sets.add(union, zone);
                        gained.add(zone);
                    }
                }
                if (!gained.isEmpty()) {
                    waiting.add(new Plan(gained, goal, edge));
                }
            }
        }
        if (waiting.isEmpty() || plans.size() <= 1) {
            return waiting;
        }
        waiting.stream()
                .filter(plan -> !plan.from().stream().allMatch(plan.until()::includes))
                .forEach(plans::add);
        return plans;
    }

    private boolean hasAdamLostGround() {
        for (int index = 0; index < cell.successors.length; index++) {
            Node successor = cell.successors[index];
            if (successor != null
                    && !game.isEves(firstEdge + index)
                    && !successor.foundAfter(cell.lookedAt).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Safety: adds the valuations from which a danger lies ahead, and Eve cannot get away strictly before it. */
    boolean retreat(List<Dbm> union) {
        List<Dbm> trapped = new ArrayList<>(threatened());
        trapped.removeIf(zone -> sets.covers(union, zone));
        List<Dbm> safe = new ArrayList<>();
        for (int edge = firstEdge; edge < firstEdge + cell.successors.length && !trapped.isEmpty(); edge++) {
            for (Plan escape : escapes(edge)) {
                sets.addAll(safe, escape.from());
            }
        }
        boolean grew = false;
        for (Dbm zone : sets.subtract(trapped, safe)) {
            if (!sets.covers(union, zone)) {
                sets.add(union, zone);
                grew = true;
            }
        }
        return grew;
    }

    /** Safety: all the ways to keep out of the attractors for one more round. The first is to wait for ever. */
    List<Plan> safePlans() {
        List<Dbm> threatened = threatened();
        List<Plan> plans = new ArrayList<>();
        plans.add(new Plan(sets.subtract(List.of(cell.zone), threatened), sets.all(), TimedCertificate.NONE));
        for (int edge = firstEdge; edge < firstEdge + cell.successors.length && !threatened.isEmpty(); edge++) {
            plans.addAll(escapes(edge));
        }
        plans.removeIf(plan -> plan.from().isEmpty());
        return plans;
    }

    private List<Dbm> threatened() {
        return sets.intersect(sets.past(dangers), List.of(cell.zone));
    }

    private List<Plan> escapes(int edge) {
        if (!game.isEves(edge)) {
            return List.of();
        }
        return sets.subtract(pastAttractor(edge), dangers).stream()
                .map(goal -> new Plan(sets.safePast(goal, dangers, cell.zone), goal, edge))
                .toList();
    }

    private List<Dbm> enabled(int edge) {
        return sets.intersect(List.of(cell.zone), game.guard(edge));
    }

    /** Where the edge can be taken, and sees a mark or ends in an attractor, as far as that is news since the step. */
    private List<Dbm> intoAttractor(int edge, int since) {
        if (game.game.decides(edge)) {
            return since == Node.NEVER ? enabled(edge) : List.of();
        }
        List<Dbm> sources = sources(edge, since);
        return sources.isEmpty() ? sources : sets.intersect(sources, enabled(edge));
    }

    /** Where the edge can be taken, and does neither. A successor that is not explored has an empty attractor. */
    private List<Dbm> pastAttractor(int edge) {
        return game.game.decides(edge) ? List.of() : sets.subtract(enabled(edge), sources(edge, Node.NEVER));
    }

    private List<Dbm> sources(int edge, int since) {
        sets.tick();
        Node successor = cell.successors[edge - firstEdge];
        List<Dbm> sources = new ArrayList<>();
        for (Dbm zone : successor == null ? List.<Dbm>of() : successor.foundAfter(since)) {
            sets.tick();
            Dbm source = zone.unreset(game.resets(edge));
            if (source != null) {
                sources.add(source);
            }
        }
        return sources;
    }
}
