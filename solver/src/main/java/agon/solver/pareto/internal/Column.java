package agon.solver.pareto.internal;

import agon.solver.core.Rational;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a mix is made of: a plan with what it achieves at least, or a direction in which a plan can be improved at will. */
final class Column {
    final List<Rational> values;
    /** Null for a direction. */
    final @Nullable Plan plan;
    /** For a direction: the frequencies of the cycle that is repeated, by choice. None if it is to miss a target. */
    final Map<Integer, Rational> cycle;

    private Column(List<Rational> values, @Nullable Plan plan, Map<Integer, Rational> cycle) {
        this.values = values;
        this.plan = plan;
        this.cycle = cycle;
    }

    static Column point(List<Rational> values, Plan plan) {
        return new Column(values, plan, Map.of());
    }

    static Column direction(List<Rational> values, Map<Integer, Rational> cycle) {
        return new Column(values, null, cycle);
    }

    boolean isDirection() {
        return plan == null;
    }

    /** Whether the plan may make every choice of its region, so that all directions are open to it. */
    boolean goesEverywhere() {
        return plan instanceof Plan.Flow;
    }
}
