package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.counters.Box;
import agon.solver.counters.BoxSet;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The tests of counters in an objective: which of them can hold together, and whether larger counters only help Eve. */
final class Letters {
    private static final int MAX_LETTERS = 1_024;

    /** The values at which exactly these tests hold. */
    record Letter(BitSet colours, BoxSet values) {
        Label on(Label label) {
            BitSet all = label.colours();
            all.or(colours);
            Label joined = Label.ofColours(all);
            for (var number : label.numbers().entrySet()) {
                joined = joined.withNumber(number.getKey(), number.getValue());
            }
            return joined;
        }
    }

    private final int counters;
    private final Map<Integer, BoxSet> tests;
    private final Budget budget;
    /** The colours that can help Eve by holding, and by failing. */
    private final BitSet wanted = new BitSet();

    private final BitSet unwanted = new BitSet();

    Letters(int counters, Objective objective, Map<Integer, BoxSet> tests, Budget budget) {
        this.counters = counters;
        this.tests = tests;
        this.budget = budget;
        note(objective, true);
    }

    List<Letter> all() {
        List<Letter> letters = List.of(new Letter(new BitSet(), BoxSet.constant(counters, true)));
        for (int colour : used().toArray()) {
            BoxSet test = test(colour);
            BoxSet fails = test.not(budget);
            List<Letter> finer = new ArrayList<>();
            for (Letter letter : letters) {
                BitSet with = (BitSet) letter.colours().clone();
                with.set(colour);
                finer.add(new Letter(letter.colours(), letter.values().and(fails, budget)));
                finer.add(new Letter(with, letter.values().and(test, budget)));
            }
            finer.removeIf(letter -> letter.values().isEmpty());
            Limits.require(finer.size(), MAX_LETTERS, "combinations of the objective's tests", budget);
            letters = finer;
        }
        return letters;
    }

    /** Whether Eve gains nothing if the objective is told of smaller counters than there are. */
    boolean areMonotone() {
        return used().allMatch(colour -> (!wanted.get(colour) || isUpwardClosed(test(colour)))
                && (!unwanted.get(colour) || isUpwardClosed(test(colour).not(budget))));
    }

    /** The values at which the formula holds, beside this label. */
    BoxSet where(ColourFormula formula, Label label) {
        if (formula instanceof ColourFormula.Not not) {
            return where(not.operand(), label).not(budget);
        } else if (formula instanceof ColourFormula.And and) {
            return and.operands().stream()
                    .map(operand -> where(operand, label))
                    .reduce(BoxSet.constant(counters, true), (a, b) -> a.and(b, budget));
        } else if (formula instanceof ColourFormula.Or or) {
            return or.operands().stream()
                    .map(operand -> where(operand, label))
                    .reduce(BoxSet.constant(counters, false), (a, b) -> a.or(b, budget));
        }
        int colour = ((ColourFormula.Colour) formula).colour();
        return tests.getOrDefault(colour, BoxSet.constant(counters, label.has(colour)));
    }

    private BoxSet test(int colour) {
        return where(ColourFormula.colour(colour), Label.EMPTY);
    }

    private boolean isUpwardClosed(BoxSet set) {
        return set.simplified(budget).boxes().stream().allMatch(Box::isUpwardClosed);
    }

    private IntStream used() {
        return tests.keySet().stream()
                .mapToInt(Integer::intValue)
                .filter(colour -> wanted.get(colour) || unwanted.get(colour))
                .sorted();
    }

    private void note(Objective objective, boolean positive) {
        if (objective instanceof Objective.Not not) {
            note(not.operand(), !positive);
        } else if (objective instanceof Objective.And and) {
            and.operands().forEach(operand -> note(operand, positive));
        } else if (objective instanceof Objective.Or or) {
            or.operands().forEach(operand -> note(operand, positive));
        } else if (objective instanceof Objective.Reach reach) {
            note(reach.target(), positive);
        } else if (objective instanceof Objective.Inf inf) {
            note(inf.recurring(), positive);
        } else if (objective instanceof Objective.Accepts accepts) {
            for (int state = 0; state < accepts.automaton().stateCount(); state++) {
                accepts.automaton().transitions(state).forEach(transition -> {
                    budget.tick();
                    wanted.or(transition.guard().colours());
                    unwanted.or(transition.guard().colours());
                });
            }
        }
    }

    private void note(ColourFormula formula, boolean positive) {
        if (formula instanceof ColourFormula.Not not) {
            note(not.operand(), !positive);
        } else if (formula instanceof ColourFormula.And and) {
            and.operands().forEach(operand -> note(operand, positive));
        } else if (formula instanceof ColourFormula.Or or) {
            or.operands().forEach(operand -> note(operand, positive));
        } else {
            (positive ? wanted : unwanted).or(formula.colours());
        }
    }
}
