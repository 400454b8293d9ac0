package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.timed.TimedCertificate;
import agon.solver.timed.TimedSolution.Advice;
import agon.solver.timed.Zone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Turns the plans of a location, which overlap, into disjoint cases that say what {@link Timing} does. */
final class Advising {
    private record Action(int edge, Optional<Zone> until) {}

    /** To wait until one clock has one reading, with the valuations from which that is right. */
    private record Instant(Action action, Dbm reading, Dbm leadingToIt) {}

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
        List<Instant> ends = ends(plan, late);
        List<Dbm> all = rest;
        // Where two clocks ring together, the one that serves everywhere spares a case.
        ends.sort(Comparator.comparing(end -> !all.stream().allMatch(end.leadingToIt()::includes)));
        for (Instant end : ends) {
            instants.put(end.action(), end.reading());
            file(end.action(), sets.intersect(rest, List.of(end.leadingToIt())));
            rest = sets.subtract(rest, List.of(end.leadingToIt()));
        }
        if (!rest.isEmpty()) {
            // There is no first moment, or no last one.
            List<Dbm> wrongMoments =
                    sets.subtract(rest.stream().map(Dbm::future).toList(), List.of(until));
            file(new Action(plan.edge(), Optional.of(reduction.apartFrom(until, wrongMoments))), rest);
        }
    }

    /** The faces at which waiting enters the plan's zone, or leaves it, as far as they belong to it. */
    private List<Instant> ends(Plan plan, boolean upper) {
        Dbm zone = plan.until();
        List<Instant> ends = new ArrayList<>();
        for (int clock = 1; clock < zone.size; clock++) {
            sets.tick();
            long bound = upper ? zone.get(clock, 0) : zone.get(0, clock);
            if (bound == Bounds.NONE) {
                continue;
            }
            long atMost = Bounds.of(Math.abs(Bounds.constant(bound)), false);
            long atLeast = Bounds.of(-Bounds.constant(atMost), false);
            Dbm upTo = sets.all().and(clock, 0, atMost);
            Dbm reading = upTo == null ? null : upTo.and(0, clock, atLeast);
            Dbm face = reading == null ? null : zone.and(reading);
            if (reading != null && face != null) {
                Zone written = Zone.of(game.scale.bound(clock, atLeast), game.scale.bound(clock * zone.size, atMost));
                ends.add(new Instant(new Action(plan.edge(), Optional.of(written)), reading, face.past()));
            }
        }
        for (Instant end : List.copyOf(ends)) {
            if (ends.stream()
                    .anyMatch(other -> !other.equals(end) && other.leadingToIt().includes(end.leadingToIt()))) {
                ends.remove(end);
            }
        }
        return ends;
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
