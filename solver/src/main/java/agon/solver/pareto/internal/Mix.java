package agon.solver.pareto.internal;

import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Plans with probabilities that add up to 1, and directions with any positive amounts. */
record Mix(Map<Column, Rational> shares) {
    static Mix of(Column point) {
        return new Mix(Map.of(point, Rational.ONE));
    }

    List<Rational> values() {
        return shares.entrySet().stream()
                .map(part -> Vectors.times(part.getValue(), part.getKey().values))
                .reduce((sum, values) -> Vectors.plus(sum, Rational.ONE, values))
                .orElseThrow();
    }

    /** A direction takes a plan that gets to its cycle. Otherwise the mix may be only a limit of strategies. */
    boolean isStrategy() {
        return shares.keySet().stream().noneMatch(Column::isDirection)
                || shares.keySet().stream().anyMatch(Column::goesEverywhere);
    }

    /** This mix, but the other with some probability. */
    Mix with(Rational probability, Mix other) {
        Map<Column, Rational> joint = new LinkedHashMap<>();
        shares.forEach((column, share) -> joint.put(column, share.multiply(Rational.ONE.subtract(probability))));
        other.shares.forEach((column, share) -> joint.merge(column, share.multiply(probability), Rational::add));
        return new Mix(joint);
    }

    /** The plans with their probabilities. The first that goes everywhere also goes round the cycles of the directions. */
    List<Map.Entry<Plan, Rational>> plans() {
        List<Map.Entry<Plan, Rational>> plans = new ArrayList<>();
        boolean repeated = false;
        for (Map.Entry<Column, Rational> part : shares.entrySet()) {
            Plan plan = part.getKey().plan;
            if (plan instanceof Plan.Flow flow && !repeated) {
                repeated = true;
                List<Rational> flows = new ArrayList<>(Vectors.times(part.getValue(), flow.flows()));
                shares.forEach((column, amount) -> column.cycle.forEach(
                        (choice, often) -> flows.set(choice, flows.get(choice).add(amount.multiply(often)))));
                plan = new Plan.Flow(flow.region(), flows, flow.settlements());
            }
            if (plan != null) {
                plans.add(Map.entry(plan, part.getValue()));
            }
        }
        return plans;
    }

    /** Whether the play does not depend on a draw before it comes to rest. */
    boolean isPure() {
        return shares.size() == 1 && shares.keySet().stream().noneMatch(Column::goesEverywhere);
    }

    /** Whether one of the plans would settle somewhere in a way that takes infinite memory. */
    boolean rotates() {
        return plans().stream()
                .flatMap(part -> part.getKey().everySettlement())
                .anyMatch(settlement -> settlement.stay() instanceof Stay.Rotation rotation && !rotation.loose());
    }
}
