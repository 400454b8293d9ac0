package agon.solver.timed.internal;

import agon.solver.timed.TimedCertificate;
import java.util.ArrayList;
import java.util.List;

/** A {@link TimedCertificate.Rule} on matrices. */
record Plan(List<Dbm> from, Dbm until, int edge) {
    boolean waits() {
        return edge == TimedCertificate.NONE;
    }

    /** Cuts each plan down to the valuations at which {@link Timing} follows it. */
    static List<Plan> disjoint(List<Plan> plans, boolean late, Federations sets) {
        List<Plan> result = new ArrayList<>();
        List<Dbm> taken = new ArrayList<>();
        for (Plan plan : plans) {
            if (plan.waits()) {
                result.add(plan);
                sets.addAll(taken, plan.from);
            }
        }
        for (Plan plan : plans) {
            List<Dbm> own = plan.waits() ? List.of() : sets.subtract(plan.from, taken);
            List<Dbm> inTime = List.of(plan.until.past());
            for (Plan other : plans) {
                sets.tick();
                if (late && !own.isEmpty() && !other.waits()) {
                    List<Dbm> later = sets.past(sets.subtract(List.of(other.until), inTime));
                    own = sets.subtract(own, sets.intersect(later, other.from));
                }
            }
            if (!own.isEmpty()) {
                sets.addAll(taken, own);
                result.add(new Plan(own, plan.until, plan.edge));
            }
        }
        return result;
    }

    TimedCertificate.Rule written(Scale scale) {
        return new TimedCertificate.Rule(scale.federation(from), scale.zone(until), edge);
    }
}
