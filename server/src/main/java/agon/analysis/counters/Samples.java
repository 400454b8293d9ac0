package agon.analysis.counters;

import agon.language.lowering.Condition;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import java.math.BigInteger;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Compares a condition on one counter with an ultimately periodic set. Between their thresholds, one period tells all. */
final class Samples {
    private Samples() {}

    /** The set is arbitrary below {@code listed}. From there on it has the period, except for a change at the step. */
    static boolean agree(
            Condition condition, Predicate<BigInteger> set, int listed, int period, BigInteger step, Budget budget) {
        TreeSet<BigInteger> starts = new TreeSet<>();
        starts.add(step);
        starts.add(BigInteger.valueOf(listed));
        BigInteger common = BigInteger.valueOf(period);
        for (Condition atom : atoms(condition).toList()) {
            if (atom instanceof Condition.Remainder remainder) {
                common = lcm(common, remainder.modulus());
            } else if (atom instanceof Condition.RemainderBound remainder) {
                common = lcm(common, remainder.modulus());
            } else if (atom instanceof Condition.Compare compare) {
                starts.add(compare.bound()
                        .divide(compare.sum().at(name -> Rational.ONE))
                        .floor()
                        .max(BigInteger.ZERO));
            }
        }
        BigInteger length = common.add(BigInteger.ONE);
        return agreeOn(condition, set, BigInteger.ZERO, length.add(BigInteger.valueOf(listed)), budget)
                && starts.stream().allMatch(start -> agreeOn(condition, set, start, length, budget));
    }

    private static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.divide(a.gcd(b)).multiply(b);
    }

    private static boolean agreeOn(
            Condition condition, Predicate<BigInteger> set, BigInteger start, BigInteger length, Budget budget) {
        BigInteger end = start.add(length);
        for (BigInteger value = start; value.compareTo(end) < 0; value = value.add(BigInteger.ONE)) {
            budget.tick(16);
            Rational counter = Rational.of(value);
            if (condition.holds(name -> counter) != set.test(value)) {
                return false;
            }
        }
        return true;
    }

    private static Stream<Condition> atoms(Condition condition) {
        if (condition instanceof Condition.Not not) {
            return atoms(not.operand());
        } else if (condition instanceof Condition.And and) {
            return and.operands().stream().flatMap(Samples::atoms);
        } else if (condition instanceof Condition.Or or) {
            return or.operands().stream().flatMap(Samples::atoms);
        }
        return Stream.of(condition);
    }
}
