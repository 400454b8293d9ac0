package agon.language.lowering;

import agon.language.ast.Colour;
import agon.language.ast.Expression;
import agon.language.ast.Reference;
import agon.language.expression.BrokenCode;
import agon.language.expression.ModelException;
import agon.language.scoping.Symbols;
import agon.language.syntax.Spans;
import agon.language.text.Span;
import agon.solver.regular.ColourFormula;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lowers formulas of colours, and notes where each colour is first mentioned. */
class FormulaLowering extends Connectives<ColourFormula> {
    final Map<Integer, Span> mentions = new LinkedHashMap<>();

    FormulaLowering(Evaluator evaluator) {
        super(evaluator);
    }

    @Override
    ColourFormula leaf(Expression syntax) {
        if (SharedTests.areRead(syntax) && !(syntax instanceof Reference use && use.getSymbol() instanceof Colour)) {
            SharedTest test = evaluator.shared.tabulate(syntax, evaluator.frame);
            return test.ranges().isEmpty()
                    ? ColourFormula.constant(test.table().get(0))
                    : mention(evaluator.palette.colourOf(test), syntax);
        }
        if (ConditionCompiler.readsParts(syntax)
                && !(syntax instanceof Reference use && use.getSymbol() instanceof Colour)) {
            return mention(evaluator.palette.colourOf(evaluator.condition(syntax)), syntax);
        }
        if (!(syntax instanceof Reference name)) {
            throw new ModelException(syntax, "Expected a colour, or a formula of colours with 'and', 'or' and 'not'.");
        } else if (name.getSymbol() == null) {
            throw new BrokenCode();
        } else if (name.getSymbol() instanceof Colour && name.getOver() == null) {
            return mention(evaluator.colour(name), syntax);
        }
        throw name.getOver() != null
                ? new ModelException(name.getOver(), "'over' belongs after muller(...).")
                : new ModelException(syntax, Symbols.describe(name.getSymbol()) + ", but a colour is needed here.");
    }

    private ColourFormula mention(int colour, Expression syntax) {
        mentions.computeIfAbsent(colour, key -> Spans.of(syntax));
        return ColourFormula.colour(colour);
    }

    @Override
    ColourFormula not(ColourFormula operand, Expression syntax) {
        return new ColourFormula.Not(operand);
    }

    @Override
    ColourFormula join(boolean conjunction, List<ColourFormula> operands, Expression syntax) {
        if (operands.size() == 1) {
            return operands.get(0);
        }
        return conjunction ? new ColourFormula.And(operands) : new ColourFormula.Or(operands);
    }
}
