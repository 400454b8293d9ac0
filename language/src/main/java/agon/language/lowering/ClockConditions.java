package agon.language.lowering;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.timed.ClockBound;
import agon.solver.timed.Federation;
import agon.solver.timed.Zone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Turns conditions on the clocks of one arena into unions of zones. */
public final class ClockConditions {
    private final Map<String, Integer> clocks = new HashMap<>();
    private final Map<Condition, Federation> known = new HashMap<>();
    private final Budget budget;

    public ClockConditions(List<String> names, Budget budget) {
        names.forEach(name -> clocks.put(name, clocks.size()));
        this.budget = budget;
    }

    /** The first comparison that bounds neither a clock nor the difference of two. */
    public static Optional<Condition> misfit(Condition condition) {
        if (condition instanceof Condition.Compare compare) {
            List<Rational> factors = List.copyOf(compare.sum().factors().values());
            boolean fits = factors.size() == 1
                    || (factors.size() == 2
                            && factors.get(0).equals(factors.get(1).negate()));
            return fits ? Optional.empty() : Optional.of(condition);
        } else if (condition instanceof Condition.Not not) {
            return misfit(not.operand());
        } else if (condition instanceof Condition.And || condition instanceof Condition.Or) {
            return operands(condition).stream()
                    .flatMap(operand -> misfit(operand).stream())
                    .findFirst();
        }
        return Optional.of(condition);
    }

    private static List<Condition> operands(Condition junction) {
        return junction instanceof Condition.And and ? and.operands() : ((Condition.Or) junction).operands();
    }

    /** The condition has no {@link #misfit}, and reads only these clocks. Some of the zones may be empty. */
    public Federation of(Condition condition) {
        budget.tick();
        return known.computeIfAbsent(condition, unused -> of(condition, true));
    }

    private Federation of(Condition condition, boolean holds) {
        if (condition instanceof Condition.Not not) {
            return of(not.operand(), !holds);
        } else if (condition instanceof Condition.Compare compare) {
            List<ClockBound> bounds = bounds(compare);
            return holds
                    ? Federation.of(new Zone(bounds))
                    : new Federation(bounds.stream()
                            .map(bound -> Zone.of(bound.negated()))
                            .toList());
        }
        List<Federation> parts = new ArrayList<>();
        for (Condition operand : operands(condition)) {
            budget.tick();
            parts.add(of(operand, holds));
        }
        if (condition instanceof Condition.And != holds) {
            return new Federation(
                    parts.stream().flatMap(part -> part.zones().stream()).toList());
        }
        Federation all = Federation.of(new Zone(parts.stream()
                .filter(part -> part.zones().size() == 1)
                .flatMap(part -> part.zones().get(0).bounds().stream())
                .toList()));
        for (Federation part : parts) {
            all = part.zones().size() == 1 ? all : all.and(part, budget);
        }
        return all;
    }

    private List<ClockBound> bounds(Condition.Compare compare) {
        int left = ClockBound.ZERO;
        int right = ClockBound.ZERO;
        Rational constant = compare.bound();
        for (Map.Entry<String, Rational> term : compare.sum().factors().entrySet()) {
            int clock = Objects.requireNonNull(clocks.get(term.getKey()));
            if (term.getValue().signum() > 0) {
                left = clock;
                constant = compare.bound().divide(term.getValue());
            } else {
                right = clock;
            }
        }
        ClockBound below = new ClockBound(left, right, constant, true);
        ClockBound atMost = new ClockBound(left, right, constant, false);
        return switch (compare.relation()) {
            case BELOW -> List.of(below);
            case AT_MOST -> List.of(atMost);
            case EQUAL -> List.of(below.negated(), atMost);
            case AT_LEAST -> List.of(below.negated());
            case ABOVE -> List.of(atMost.negated());
        };
    }
}
