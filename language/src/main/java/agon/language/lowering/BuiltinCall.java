package agon.language.lowering;

import agon.language.ast.Expression;
import agon.language.ast.NamedNumber;
import agon.language.ast.Reference;
import agon.language.expression.BrokenCode;
import agon.language.expression.ModelException;
import agon.language.scoping.Builtin;
import agon.language.text.Words;
import agon.solver.core.Label;
import agon.solver.regular.ColourFormula;
import java.util.List;

/** A use of a built-in objective or payoff, with ways to read its arguments. */
record BuiltinCall(Reference syntax, Builtin builtin, FormulaLowering formulas) {
    BuiltinCall {
        if (syntax.getOver() != null && builtin != Builtin.MULLER) {
            throw new ModelException(syntax.getOver(), "'over' belongs after muller(...).");
        }
    }

    List<Expression> arguments() {
        return syntax.getArguments();
    }

    Evaluator evaluator() {
        return formulas.evaluator;
    }

    void requireArguments(int least, int most) {
        if (arguments().size() < least || arguments().size() > most) {
            throw misuse();
        }
    }

    ModelException misuse() {
        return new ModelException(syntax, Words.quote(builtin.word()) + " is written " + builtin.signature() + ".");
    }

    ColourFormula formula(int argument) {
        return formulas.lower(arguments().get(argument));
    }

    /** The named number that the argument gives; the bare number if the call ends before it. */
    int number(int argument) {
        if (argument >= arguments().size()) {
            return Label.BARE_NUMBER;
        }
        Expression written = arguments().get(argument);
        if (written instanceof Reference name && name.getSymbol() == null) {
            throw new BrokenCode();
        } else if (written instanceof Reference name
                && !name.isCall()
                && name.getSymbol() instanceof NamedNumber number) {
            return evaluator().palette.indexOf(number);
        }
        throw new ModelException(
                written,
                "Expected a name that is declared with 'numbers'"
                        + (builtin == Builtin.PARITY ? ", or a convention such as 'min odd'." : "."));
    }
}
