package agon.language.lowering;

import agon.solver.ltl.Formula;
import agon.solver.regular.ColourFormula;
import java.util.List;
import java.util.Locale;

/** A temporal formula as Agon spells it. Shared subformulas can make the text exponential, so it is cut short. */
final class FormulaText {
    private static final int LONGEST = 400;

    private final Vocabulary vocabulary;
    private final StringBuilder text = new StringBuilder();

    private FormulaText(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    static String of(Formula formula, Vocabulary vocabulary) {
        FormulaText writer = new FormulaText(vocabulary);
        writer.write(formula, false);
        StringBuilder text = writer.text;
        return text.length() > LONGEST
                ? text.substring(0, Math.max(0, text.lastIndexOf(" ", LONGEST))) + " ..."
                : text.toString();
    }

    /** An operand is put in parentheses if it has an infix operator. */
    private void write(Formula formula, boolean isOperand) {
        if (text.length() > LONGEST) {
            return;
        } else if (formula instanceof Formula.Now now
                && Modality.of(vocabulary.formula(now.colours()))
                        .filter(Modality::isPrefix)
                        .isPresent()) {
            text.append('(').append(vocabulary.formula(now.colours())).append(')');
        } else if (formula instanceof Formula.Now now) {
            text.append(isOperand ? vocabulary.operand(now.colours()) : vocabulary.formula(now.colours()));
        } else if (formula instanceof Formula.Not not) {
            text.append("not ");
            write(not.operand(), true);
        } else if (formula instanceof Formula.Unary unary) {
            text.append(unary.operator().name().toLowerCase(Locale.ROOT)).append(' ');
            write(unary.operand(), true);
        } else if (formula.operands().isEmpty()) {
            text.append(formula instanceof Formula.And);
        } else {
            text.append(isOperand ? "(" : "");
            writeInfix(formula);
            text.append(isOperand ? ")" : "");
        }
    }

    private void writeInfix(Formula formula) {
        List<Formula> operands = formula.operands();
        if (formula instanceof Formula.Or
                && operands.size() > 1
                && operands.get(0) instanceof Formula.Now now
                && now.colours() instanceof ColourFormula.Not premise) {
            text.append(vocabulary.formula(premise.operand())).append(" => ");
            operands = operands.subList(1, operands.size());
        }
        String operator = formula instanceof Formula.Binary binary
                ? switch (binary.operator()) {
                    case IFF -> "<=>";
                    case WEAK_UNTIL -> Modality.UNLESS.word();
                    default -> binary.operator().name().toLowerCase(Locale.ROOT);
                }
                : formula instanceof Formula.And ? "and" : "or";
        for (int i = 0; i < operands.size() && text.length() <= LONGEST; i++) {
            text.append(i == 0 ? "" : " " + operator + " ");
            write(operands.get(i), true);
        }
    }
}
