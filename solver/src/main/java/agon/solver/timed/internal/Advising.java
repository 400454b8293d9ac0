package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.timed.ClockBound;
import agon.solver.timed.TimedCertificate;
import agon.solver.timed.TimedSolution.Advice;
import agon.solver.timed.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Turns the plans of a location, which overlap, into disjoint cases that say what {@link Timing} does. */
final class Advising {
    private record Action(int edge, Optional<Zone> until) {}

    private final ScaledGame game;
    private final Federations sets;
    private final Reduction reduction;
    private final Map<Action, List<Dbm>> cases = new LinkedHashMap<>();

    /** For each action that waits for one clock to read one value: where it does. */
    private final Map<Action, Dbm> instants = new LinkedHashMap<>();

    Advising(ScaledGame game, Budget budget) {
        this.game = game;
        sets = new Federations(game.scale.clocks(), budget);
        reduction = new Reduction(game.scale, budget);
    }

    List<Advice> of(List<Plan> plans) {
        for (Plan plan : Plan.disjoint(plans, game.game.isSafety(), sets)) {
            if (plan.waits()) {
                file(new Action(plan.edge(), Optional.empty()), plan.from());
            } else {
                divide(plan);
            }
        }
        absorbInstants();
        List<Advice> advice = new ArrayList<>();
        cases.forEach((action, from) -> advice.add(new Advice(
                reduction.of(from),
                action.until(),
                action.edge() == TimedCertificate.NONE ? OptionalInt.empty() : OptionalInt.of(action.edge()))));
        return advice;
    }

    /** Divides by the clock that says when to move: on entering the plan's zone, or for safety just before leaving it. */
    private void divide(Plan plan) {
        Dbm until = plan.until();
        boolean late = game.game.isSafety();
        List<Dbm> rest = plan.from();
        if (!late) {
            file(new Action(plan.edge(), Optional.empty()), sets.intersect(rest, List.of(until)));
            rest = sets.subtract(rest, List.of(until));
        }
        for (int clock : timekeepers(until, late)) {
            long bound = late ? until.get(clock, 0) : until.get(0, clock);
            long reading = Math.abs(Bounds.constant(bound));
            Dbm upTo = sets.all().and(clock, 0, Bounds.of(reading, false));
            Dbm instant = upTo == null ? null : upTo.and(0, clock, Bounds.of(-reading, false));
            Dbm face = instant == null ? null : until.and(instant);
            if (instant != null && face != null) {
                ClockBound atMost = game.scale.bound(clock * until.size, Bounds.of(reading, false));
                ClockBound atLeast = game.scale.bound(clock, Bounds.of(-reading, false));
                Action action = new Action(plan.edge(), Optional.of(Zone.of(atLeast, atMost)));
                instants.put(action, instant);
                file(action, sets.intersect(rest, List.of(face.past())));
                rest = sets.subtract(rest, List.of(face.past()));
            }
        }
        if (!rest.isEmpty()) {
            // There is no first moment, or no last one.
            List<Dbm> wrongMoments =
                    sets.subtract(rest.stream().map(Dbm::future).toList(), List.of(until));
            file(new Action(plan.edge(), Optional.of(reduction.apartFrom(until, wrongMoments))), rest);
        }
    }

    /** The clocks with a weak lower bound, or upper bound, that the zone's other bounds do not imply; then the others. */
    private static List<Integer> timekeepers(Dbm zone, boolean upper) {
        List<Integer> clocks = new ArrayList<>();
        List<Integer> implied = new ArrayList<>();
        for (int clock = 1; clock < zone.size; clock++) {
            int position = upper ? clock * zone.size : clock;
            if (zone.at(position) != Bounds.NONE && !Bounds.isStrict(zone.at(position))) {
                boolean isFacet = Arrays.stream(zone.facets()).anyMatch(facet -> facet == position);
                (isFacet ? clocks : implied).add(clock);
            }
        }
        clocks.addAll(implied);
        return clocks;
    }

    private void file(Action action, List<Dbm> valuations) {
        if (!valuations.isEmpty()) {
            sets.addAll(cases.computeIfAbsent(action, unused -> new ArrayList<>()), valuations);
        }
    }

    /** "At x = 2, take a" is a case of "wait until x = 2, then take a", and the reverse if no time is left. */
    private void absorbInstants() {
        instants.forEach((action, instant) -> {
            Action atOnce = new Action(action.edge(), Optional.empty());
            List<Dbm> waiting = cases.get(action);
            List<Dbm> ready = cases.get(atOnce);
            if (waiting != null && waiting.stream().allMatch(instant::includes)) {
                cases.remove(action);
                file(atOnce, waiting);
            } else if (waiting != null && ready != null && ready.stream().allMatch(instant::includes)) {
                cases.remove(atOnce);
                file(action, ready);
            }
        });
    }
}
