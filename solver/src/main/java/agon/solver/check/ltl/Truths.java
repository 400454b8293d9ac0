package agon.solver.check.ltl;

import agon.solver.core.Budget;
import agon.solver.ltl.Formula;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * Where on a lasso each subformula holds. Each such sequence repeats with the period of the loop, but one that looks
 * back may start to do so later than its operands.
 */
final class Truths {
    /** The values up to {@code start + period}; from {@code start} on they repeat. */
    record Sequence(BitSet values, int start, int period) {
        boolean at(int position) {
            return values.get(position < start ? position : start + (position - start) % period);
        }
    }

    private final Lasso lasso;
    private final int period;
    private final Budget budget;
    private final IdentityHashMap<Formula, Sequence> known = new IdentityHashMap<>();

    Truths(Lasso lasso, Budget budget) {
        this.lasso = lasso;
        this.period = lasso.loop().size();
        this.budget = budget;
    }

    Sequence of(Formula whole) {
        Deque<Formula> open = new ArrayDeque<>(List.of(whole));
        while (!open.isEmpty()) {
            Formula formula = open.element();
            List<Formula> missing = formula.operands().stream()
                    .filter(operand -> !known.containsKey(operand))
                    .toList();
            missing.forEach(open::push);
            if (missing.isEmpty() && !known.containsKey(open.pop())) {
                known.put(
                        formula,
                        evaluate(
                                formula,
                                formula.operands().stream().map(this::get).toList()));
            }
        }
        return get(whole);
    }

    private Sequence get(Formula formula) {
        return Objects.requireNonNull(known.get(formula));
    }

    private Sequence evaluate(Formula formula, List<Sequence> operands) {
        int start = operands.stream().mapToInt(Sequence::start).max().orElse(0);
        if (formula instanceof Formula.Now now) {
            return tabulate(lasso.prefix().size(), i -> now.colours().holds(lasso.at(i)));
        } else if (formula instanceof Formula.Not) {
            return tabulate(start, i -> !operands.get(0).at(i));
        } else if (formula instanceof Formula.Unary unary) {
            Sequence only = operands.get(0);
            return switch (unary.operator()) {
                case NEXT -> tabulate(start, i -> only.at(i + 1));
                case EVENTUALLY -> ahead(start, only::at, i -> true, false);
                case ALWAYS -> ahead(start, i -> false, only::at, true);
                case PREVIOUSLY -> tabulate(start + 1, i -> i > 0 && only.at(i - 1));
                case ONCE -> behind(start, only::at, i -> true, false);
                case HISTORICALLY -> behind(start, i -> false, only::at, true);
            };
        } else if (formula instanceof Formula.Binary binary) {
            Sequence left = operands.get(0);
            Sequence right = operands.get(1);
            return switch (binary.operator()) {
                case IFF -> tabulate(start, i -> left.at(i) == right.at(i));
                case UNTIL -> ahead(start, right::at, left::at, false);
                case WEAK_UNTIL -> ahead(start, right::at, left::at, true);
                case RELEASE -> ahead(start, i -> left.at(i) && right.at(i), right::at, true);
                case SINCE -> behind(start, right::at, left::at, false);
            };
        }
        budget.tick(operands.size());
        return formula instanceof Formula.And
                ? tabulate(start, i -> operands.stream().allMatch(operand -> operand.at(i)))
                : tabulate(start, i -> operands.stream().anyMatch(operand -> operand.at(i)));
    }

    private Sequence tabulate(int start, IntPredicate holds) {
        BitSet values = new BitSet();
        for (int i = 0; i < start + period; i++) {
            budget.tick();
            values.set(i, holds.test(i));
        }
        return new Sequence(values, start, period);
    }

    /** Walks on while it may, until the goal is met. A walk that lasts a whole loop lasts for ever. */
    private Sequence ahead(int start, IntPredicate goal, IntPredicate mayGoOn, boolean forEver) {
        BitSet values = new BitSet();
        boolean later = forEver;
        for (int i = start + 2 * period - 1; i >= 0; i--) {
            budget.tick();
            later = goal.test(i) || (mayGoOn.test(i) && later);
            values.set(i, later);
        }
        return new Sequence(values, start, period);
    }

    private Sequence behind(int start, IntPredicate goal, IntPredicate mayGoOn, boolean atTheStart) {
        BitSet values = new BitSet();
        boolean earlier = atTheStart;
        for (int i = 0; i < start + 2 * period; i++) {
            budget.tick();
            earlier = goal.test(i) || (mayGoOn.test(i) && earlier);
            values.set(i, earlier);
        }
        return new Sequence(values, start + period, period);
    }
}
