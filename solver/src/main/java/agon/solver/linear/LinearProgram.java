package agon.solver.linear;

import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A linear function to maximise under linear constraints. Variables are numbered from 0. Immutable. */
public final class LinearProgram {
    /** How the terms of a constraint compare with its bound. */
    public enum Relation {
        AT_MOST,
        EQUAL,
        AT_LEAST
    }

    /** The terms are coefficients, by variable. */
    public record Constraint(Map<Integer, Rational> terms, Relation relation, Rational bound) {
        public Constraint {
            terms = withoutZeros(terms);
        }
    }

    private final int variableCount;
    private final BitSet free;
    private final List<Constraint> constraints;
    private final Map<Integer, Rational> objective;

    private LinearProgram(Builder builder, Map<Integer, Rational> objective) {
        variableCount = builder.variableCount;
        free = (BitSet) builder.free.clone();
        constraints = List.copyOf(builder.constraints);
        this.objective = withoutZeros(objective);
    }

    public static Builder builder() {
        return new Builder();
    }

    public int variableCount() {
        return variableCount;
    }

    /** Whether the variable may be negative. */
    public boolean isFree(int variable) {
        return free.get(variable);
    }

    public List<Constraint> constraints() {
        return constraints;
    }

    public Map<Integer, Rational> objective() {
        return objective;
    }

    private static Map<Integer, Rational> withoutZeros(Map<Integer, Rational> terms) {
        Map<Integer, Rational> kept = new TreeMap<>(terms);
        kept.values().removeIf(coefficient -> coefficient.signum() == 0);
        return Collections.unmodifiableMap(kept);
    }

    /** Takes variables and constraints, and at last the objective. */
    public static final class Builder {
        private final BitSet free = new BitSet();
        private final List<Constraint> constraints = new ArrayList<>();
        private int variableCount;

        private Builder() {}

        /** Adds a variable that is at least 0, and returns its number. */
        public int variable() {
            return variableCount++;
        }

        /** Adds a variable of any sign, and returns its number. */
        public int freeVariable() {
            free.set(variableCount);
            return variableCount++;
        }

        /** Adds a constraint on variables that have been added, and returns its number. */
        public int constraint(Map<Integer, Rational> terms, Relation relation, Rational bound) {
            terms.keySet().forEach(variable -> Objects.checkIndex(variable, variableCount));
            constraints.add(new Constraint(terms, relation, bound));
            return constraints.size() - 1;
        }

        /** To minimise, negate the coefficients. */
        public LinearProgram maximise(Map<Integer, Rational> objective) {
            objective.keySet().forEach(variable -> Objects.checkIndex(variable, variableCount));
            return new LinearProgram(this, objective);
        }
    }
}
