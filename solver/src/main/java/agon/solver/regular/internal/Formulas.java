package agon.solver.regular.internal;

import agon.solver.core.internal.Bdd;
import agon.solver.regular.ColourFormula;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Colour formulas as decision diagrams. */
public final class Formulas {
    private Formulas() {}

    public static int toBdd(ColourFormula formula, Bdd bdd, IntUnaryOperator variableOfColour) {
        if (formula instanceof ColourFormula.Colour single) {
            return bdd.variable(variableOfColour.applyAsInt(single.colour()));
        }
        if (formula instanceof ColourFormula.Not not) {
            return bdd.not(toBdd(not.operand(), bdd, variableOfColour));
        }
        boolean conjunction = formula instanceof ColourFormula.And;
        List<ColourFormula> operands =
                formula instanceof ColourFormula.And and ? and.operands() : ((ColourFormula.Or) formula).operands();
        int result = conjunction ? Bdd.TRUE : Bdd.FALSE;
        for (int i = operands.size() - 1; i >= 0; i--) {
            int operand = toBdd(operands.get(i), bdd, variableOfColour);
            result = conjunction ? bdd.and(operand, result) : bdd.or(operand, result);
        }
        return result;
    }
}
