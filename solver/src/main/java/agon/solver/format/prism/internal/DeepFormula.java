package agon.solver.format.prism.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.ltl.Formula;
import agon.solver.ltl.LtlTranslator;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Path formulas that nest too deeply for {@link Progression}, by the general translation. Step bounds are unrolled. */
final class DeepFormula {
    private static final int MAX_STEPS = 150;

    private final List<Formula> atoms = new ArrayList<>();

    /** Atoms that hold in the same states, or in opposite ones, become one colour. */
    private DeepFormula(List<BitSet> letters, int atomCount, Budget budget) {
        Map<BitSet, Formula> byExtent = new HashMap<>(Map.of(new BitSet(), Formula.constant(false)));
        for (int atom = 0; atom < atomCount; atom++) {
            budget.tick(letters.size());
            boolean flipped = letters.get(0).get(atom);
            BitSet extent = new BitSet();
            for (int letter = 0; letter < letters.size(); letter++) {
                extent.set(letter, letters.get(letter).get(atom) != flipped);
            }
            Formula own = flipped ? Formula.not(Formula.colour(atom)) : Formula.colour(atom);
            Formula shared = byExtent.computeIfAbsent(extent, key -> own);
            atoms.add(flipped ? Formula.not(shared) : shared);
        }
    }

    /** The letters are the sets of atoms that occur, and there must be one. Atom i is colour i. */
    static Objective objective(Ltl ltl, List<BitSet> letters, int atomCount, Budget budget) {
        return LtlTranslator.toObjective(new DeepFormula(letters, atomCount, budget).formula(ltl), budget)
                .objective();
    }

    private Formula formula(Ltl ltl) {
        List<Formula> operands = ltl.operands().stream().map(this::formula).toList();
        return switch (ltl.op()) {
            case ATOM -> atoms.get(ltl.from());
            case NOT_ATOM -> Formula.not(atoms.get(ltl.from()));
            case AND -> new Formula.And(operands);
            case OR -> new Formula.Or(operands);
            case UNTIL -> until(operands.get(0), operands.get(1), ltl);
            case RELEASE -> Formula.not(until(Formula.not(operands.get(0)), Formula.not(operands.get(1)), ltl));
        };
    }

    private static Formula until(Formula left, Formula right, Ltl window) {
        boolean endless = window.to() == Ltl.FOR_EVER;
        int last = endless ? window.from() : window.to();
        if (last > MAX_STEPS) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    "in so deep a nesting of temporal operators, a bound may be at most " + MAX_STEPS + " steps");
        }
        Formula rest = endless ? Formula.until(left, right) : right;
        for (int step = last - 1; step >= 0; step--) {
            Formula onwards = Formula.and(left, Formula.next(rest));
            rest = step < window.from() ? onwards : Formula.or(right, onwards);
        }
        return rest;
    }
}
