package agon.solver.format.prism.internal;

import agon.solver.core.Enclosure;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** PRISM's {@code filter}: one result from the values of a property in a set of states. */
final class Filter {
    private final Expr.Filter written;
    private final Evaluation evaluation;
    private final Term property;
    private final Term condition;
    private final Map<Boolean, Enclosure> values = new HashMap<>();
    private @Nullable BitSet states;
    private int satisfying = -1;
    private int single = -1;

    Filter(Expr.Filter written, Evaluation evaluation) {
        this.written = written;
        this.evaluation = evaluation;
        property = evaluation.scope.compile(written.property());
        condition = evaluation.scope.compile(written.states(), Type.BOOL);
    }

    Term term() {
        Token at = written.property().at();
        String operator = written.operator();
        if (operator.startsWith("print")) {
            return property;
        } else if (property.type() == Type.BOOL && (operator.equals("state") || operator.equals("first"))) {
            return evaluation.ofVertex(
                    vertex -> property.test().test(evaluation.space().state(single())));
        } else if (operator.equals("forall") || operator.equals("exists") || operator.equals("count")) {
            Term test = property.as(Type.BOOL, at);
            return operator.equals("count")
                    ? evaluation.ofCount(() -> satisfying(test))
                    : evaluation.ofVertex(vertex -> operator.equals("exists")
                            ? satisfying(test) > 0
                            : satisfying(test) == states().cardinality());
        }
        IntFunction<Enclosure> exact = evaluation.values(written.property(), true);
        if (operator.startsWith("arg")) {
            return evaluation.ofVertex(
                    vertex -> states().get(vertex) && exact.apply(vertex).equals(value(true)));
        }
        return evaluation.ofValue(vertex -> {
            if (!value(true).isExact()) {
                throw written.at().error("a range of values cannot be used as a number");
            }
            return value(true).lower();
        });
    }

    private BitSet states() {
        if (states == null) {
            states = evaluation.space().where(condition, evaluation.budget);
        }
        return states;
    }

    private int satisfying(Term test) {
        if (satisfying < 0) {
            BitSet among = states();
            Term both = Term.ofTest(
                    test.reads(),
                    state -> among.get(state[state.length - 1]) && test.test().test(state));
            satisfying = evaluation.space().where(both, evaluation.budget).cardinality();
        }
        return satisfying;
    }

    /** The only state, or the first in the order of the variables' values. */
    private int single() {
        if (single < 0) {
            int count = states().cardinality();
            if (count == 0 || (count > 1 && written.operator().equals("state"))) {
                throw written.at().error("the filter needs one state, but " + count + " satisfy its condition");
            }
            single = states().stream()
                    .boxed()
                    .min(Comparator.comparing(evaluation.space()::state, Arrays::compare))
                    .orElseThrow();
        }
        return single;
    }

    Enclosure value(boolean exactly) {
        Enclosure value = values.get(exactly);
        if (value == null) {
            value = combine(evaluation.values(written.property(), exactly));
            boolean summed =
                    written.operator().equals("sum") || written.operator().equals("avg");
            value = summed && !evaluation.isPrecise(value) && !exactly ? value(true) : value;
            values.put(exactly, value);
        }
        return value;
    }

    private Enclosure combine(IntFunction<Enclosure> valueOf) {
        String operator = written.operator();
        if (operator.equals("state") || operator.equals("first")) {
            return valueOf.apply(single());
        } else if (states().isEmpty() && !operator.equals("sum")) {
            throw written.at().error("no state satisfies the filter's condition");
        }
        BinaryOperator<Value> least = BinaryOperator.minBy(Comparator.<Value>naturalOrder());
        BinaryOperator<Value> most = BinaryOperator.maxBy(Comparator.<Value>naturalOrder());
        BinaryOperator<Value> lower = operator.endsWith("max") ? most : least;
        BinaryOperator<Value> upper = operator.endsWith("min") ? least : most;
        boolean sums = operator.equals("sum") || operator.equals("avg");
        Enclosure all = states().stream()
                .mapToObj(vertex -> {
                    evaluation.budget.tick(16);
                    return valueOf.apply(vertex);
                })
                .reduce(
                        sums
                                ? Filter::add
                                : (a, b) -> new Enclosure(
                                        lower.apply(a.lower(), b.lower()), upper.apply(a.upper(), b.upper())))
                .orElse(Enclosure.exactly(Value.of(0)));
        if (!operator.equals("avg") || !all.upper().isFinite() || !all.lower().isFinite()) {
            return all;
        }
        Rational count = Rational.of(states().cardinality());
        return new Enclosure(
                Value.of(all.lower().rational().divide(count)),
                Value.of(all.upper().rational().divide(count)));
    }

    static Enclosure add(Enclosure left, Enclosure right) {
        return new Enclosure(add(left.lower(), right.lower()), add(left.upper(), right.upper()));
    }

    private static Value add(Value left, Value right) {
        if (!left.isFinite() && left.equals(right.negate())) {
            throw ModelSyntax.unsupported("differences of infinite values");
        }
        return right.isFinite() ? left.add(right.rational()) : right;
    }
}
