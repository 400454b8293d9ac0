package agon.solver.check.internal;

import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the opponent of the strategy wants: an objective with its negations pushed to the leaves. A leaf with a source
 * speaks of that automaton's transitions, and one without of the arena's edges.
 */
sealed interface Goal {
    record Sees(ColourFormula formula, boolean wanted) implements Goal {}

    record Recurs(@Nullable Automaton source, ColourFormula formula, boolean wanted) implements Goal {}

    record WinsParity(@Nullable Automaton source, Objective.Parity parity, boolean wanted) implements Goal {}

    record All(List<Goal> parts) implements Goal {}

    record Any(List<Goal> parts) implements Goal {}

    /** The goal that the objective holds, or that it fails. */
    static Goal of(Objective objective, @Nullable Automaton source, boolean holds) {
        if (objective instanceof Objective.Reach reach) {
            return new Sees(reach.target(), holds);
        } else if (objective instanceof Objective.Inf inf) {
            return new Recurs(source, inf.recurring(), holds);
        } else if (objective instanceof Objective.Parity parity) {
            return new WinsParity(source, parity, holds);
        } else if (objective instanceof Objective.Accepts accepts) {
            return of(accepts.automaton().acceptance(), accepts.automaton(), holds);
        } else if (objective instanceof Objective.Not not) {
            return of(not.operand(), source, !holds);
        }
        List<Objective> operands =
                objective instanceof Objective.And and ? and.operands() : ((Objective.Or) objective).operands();
        return join(
                objective instanceof Objective.And == holds,
                operands.stream().map(o -> of(o, source, holds)).toList());
    }

    static Goal constant(boolean value) {
        return value ? new All(List.of()) : new Any(List.of());
    }

    /** The conjunction or disjunction, flattened and with constants folded. */
    static Goal join(boolean conjunction, List<Goal> parts) {
        List<Goal> flat = new ArrayList<>();
        for (Goal part : parts) {
            if (conjunction ? part.isFalse() : part.isTrue()) {
                return part;
            }
            flat.addAll(conjunction ? part.conjuncts() : part instanceof Any any ? any.parts() : List.of(part));
        }
        if (flat.size() == 1) {
            return flat.get(0);
        }
        return conjunction ? new All(flat) : new Any(flat);
    }

    default boolean isTrue() {
        return this instanceof All all && all.parts().isEmpty();
    }

    default boolean isFalse() {
        return this instanceof Any any && any.parts().isEmpty();
    }

    default List<Goal> conjuncts() {
        return this instanceof All all ? all.parts() : List.of(this);
    }

    default Goal replaceLeaves(UnaryOperator<Goal> replacement) {
        if (this instanceof All all) {
            return join(
                    true,
                    all.parts().stream()
                            .map(part -> part.replaceLeaves(replacement))
                            .toList());
        } else if (this instanceof Any any) {
            return join(
                    false,
                    any.parts().stream()
                            .map(part -> part.replaceLeaves(replacement))
                            .toList());
        }
        return replacement.apply(this);
    }
}
