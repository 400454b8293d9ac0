package agon.solver.format.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.regular.ColourFormula;
import java.nio.IntBuffer;
import java.util.List;

/** The distinct labels and aliases of an automaton: formulas over its propositions, numbered as they are met. */
final class Guards {
    private final Interner<IntBuffer> formulas = new Interner<>();

    int intern(int[] postfix) {
        return formulas.intern(IntBuffer.wrap(postfix));
    }

    /** The guard of an edge without a label: bit j of the edge's position is the value of proposition j. */
    int letter(int position, int propositions) {
        IntList tokens = new IntList();
        for (int j = 0; j < propositions; j++) {
            tokens.add(j);
            if ((position >> j & 1) == 0) {
                tokens.add(Postfix.NOT);
            }
        }
        tokens.add(Postfix.TRUE);
        tokens.growTo(tokens.size() + propositions, Postfix.AND);
        return intern(tokens.toArray());
    }

    /** The diagram of each guard, over one variable for each proposition. */
    int[] diagrams(Bdd bdd) {
        int[] diagrams = new int[formulas.size()];
        IntList stack = new IntList();
        for (int guard = 0; guard < diagrams.length; guard++) {
            for (int token : formulas.get(guard).array()) {
                stack.add(
                        switch (token) {
                            case Postfix.NOT -> bdd.not(stack.removeLast());
                            case Postfix.AND -> bdd.and(stack.removeLast(), stack.removeLast());
                            case Postfix.OR -> bdd.or(stack.removeLast(), stack.removeLast());
                            case Postfix.TRUE -> Bdd.TRUE;
                            case Postfix.FALSE -> Bdd.FALSE;
                            default -> token >= 0 ? bdd.variable(token) : diagrams[Postfix.reference(token)];
                        });
            }
            diagrams[guard] = stack.removeLast();
        }
        return diagrams;
    }

    /** The guard as it was written, with the propositions as colours and the aliases spelt out. */
    ColourFormula formula(int guard, Budget budget) {
        return translate(Formula.of(formulas.get(guard).array()), 0, budget);
    }

    private ColourFormula translate(Formula formula, int depth, Budget budget) {
        Formula.checkDepth(depth);
        budget.tick();
        List<ColourFormula> operands = formula.operands().stream()
                .map(operand -> translate(operand, depth + 1, budget))
                .toList();
        return switch (formula.token) {
            case Postfix.NOT -> new ColourFormula.Not(operands.get(0));
            case Postfix.AND, Postfix.TRUE -> new ColourFormula.And(operands);
            case Postfix.OR, Postfix.FALSE -> new ColourFormula.Or(operands);
            default ->
                formula.isAtom()
                        ? ColourFormula.colour(formula.token)
                        : translate(
                                Formula.of(formulas.get(Postfix.reference(formula.token))
                                        .array()),
                                depth + 1,
                                budget);
        };
    }
}
