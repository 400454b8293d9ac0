package agon.analysis.counters;

import agon.language.lowering.Condition;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.counters.Box;
import agon.solver.counters.BoxSet;
import agon.solver.counters.CounterVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Conditions as unions of boxes. That takes comparisons of sums without a negative factor; within a bound, any condition.
 *
 * @param bound the least value that no counter can have
 */
record ConditionBoxes(List<String> counters, Optional<BigInteger> bound, Budget budget) {
    BoxSet of(Condition condition) {
        int k = counters.size();
        if (condition instanceof Condition.Not not) {
            return of(not.operand()).not(budget);
        } else if (condition instanceof Condition.And and) {
            return and.operands().stream().map(this::of).reduce(BoxSet.constant(k, true), (a, b) -> a.and(b, budget));
        } else if (condition instanceof Condition.Or or) {
            return or.operands().stream().map(this::of).reduce(BoxSet.constant(k, false), (a, b) -> a.or(b, budget));
        } else if (condition instanceof Condition.Compare compare
                && compare.sum().factors().values().stream().allMatch(factor -> factor.signum() > 0)) {
            return switch (compare.relation()) {
                case AT_LEAST -> above(compare, false);
                case ABOVE -> above(compare, true);
                case BELOW -> above(compare, false).not(budget);
                case AT_MOST -> above(compare, true).not(budget);
                case EQUAL -> above(compare, false).and(above(compare, true).not(budget), budget);
            };
        }
        List<Box> boxes = new ArrayList<>();
        list(condition, condition.parts().distinct().toList(), new HashMap<>(), boxes);
        return BoxSet.of(k, boxes, budget);
    }

    private BoxSet above(Condition.Compare compare, boolean strictly) {
        List<Box> boxes = new ArrayList<>();
        addLeast(List.copyOf(compare.sum().factors().entrySet()), compare.bound(), strictly, new HashMap<>(), boxes);
        return BoxSet.of(counters.size(), boxes, budget);
    }

    /** Adds the least values at which the terms make up what is missing. The first term is tried at every value. */
    private void addLeast(
            List<Map.Entry<String, Rational>> terms,
            Rational missing,
            boolean strictly,
            Map<String, BigInteger> fixed,
            List<Box> boxes) {
        String counter = terms.get(0).getKey();
        Rational factor = terms.get(0).getValue();
        Rational quotient = missing.divide(factor);
        BigInteger enough = (strictly || !quotient.isInteger()
                        ? quotient.floor().add(BigInteger.ONE)
                        : quotient.floor())
                .max(BigInteger.ZERO);
        for (BigInteger value = BigInteger.ZERO;
                terms.size() > 1 && value.compareTo(enough) < 0;
                value = value.add(BigInteger.ONE)) {
            fixed.put(counter, value);
            addLeast(
                    terms.subList(1, terms.size()),
                    missing.subtract(factor.multiply(Rational.of(value))),
                    strictly,
                    fixed,
                    boxes);
        }
        fixed.put(counter, enough);
        add(boxes, Box.atLeast(vector(fixed)));
        fixed.remove(counter);
    }

    /** Tries all values of the counters that are read, and joins neighbouring values of the last. */
    private void list(Condition condition, List<String> free, Map<String, BigInteger> fixed, List<Box> boxes) {
        BigInteger end = bound.orElseThrow(() -> new NotSolvedException(
                NotSolvedException.Kind.NOT_SUPPORTED,
                "the test " + Words.quote(condition.toString()) + " needs 'semantics bounded(B)'; without a bound, only"
                        + " counters and their sums can be compared with numbers"));
        String counter = free.get(0);
        BigInteger from = BigInteger.ZERO;
        for (BigInteger value = BigInteger.ZERO; value.compareTo(end) <= 0; value = value.add(BigInteger.ONE)) {
            budget.tick(8);
            fixed.put(counter, value);
            if (free.size() > 1 && !value.equals(end)) {
                list(condition, free.subList(1, free.size()), fixed, boxes);
            } else if (free.size() == 1
                    && (value.equals(end)
                            || !condition.holds(name -> Rational.of(fixed.getOrDefault(name, BigInteger.ZERO))))) {
                if (from.compareTo(value) < 0) {
                    Map<Integer, BigInteger> most = new HashMap<>();
                    fixed.put(counter, value.subtract(BigInteger.ONE));
                    fixed.forEach((name, top) -> most.put(counters.indexOf(name), top));
                    fixed.put(counter, from);
                    add(boxes, new Box(vector(fixed), most));
                }
                from = value.add(BigInteger.ONE);
            }
        }
        fixed.remove(counter);
    }

    private void add(List<Box> boxes, Box box) {
        budget.tick(8);
        boxes.add(box);
        if (boxes.size() > BoxSet.MAX_BOXES) {
            throw BoxSet.tooMany();
        }
    }

    private CounterVector vector(Map<String, BigInteger> values) {
        return CounterVector.of(counters.size(), i -> values.getOrDefault(counters.get(i), BigInteger.ZERO));
    }
}
