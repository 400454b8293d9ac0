package agon.language.lowering;

import agon.language.ast.Equivalence;
import agon.language.ast.Expression;
import agon.language.ast.InfixModality;
import agon.language.ast.PrefixModality;
import agon.language.ast.Reference;
import agon.language.expression.ModelException;
import agon.language.syntax.Spans;
import agon.language.text.Words;
import agon.solver.ltl.Formula;
import java.util.List;

/** Lowers what follows {@code ltl}. */
final class TemporalLowering extends Connectives<Formula> {
    private final Objectives objectives;
    private final FormulaLowering atoms;

    TemporalLowering(Objectives objectives, FormulaLowering atoms) {
        super(objectives.evaluator);
        this.objectives = objectives;
        this.atoms = atoms;
    }

    @Override
    Formula leaf(Expression syntax) {
        if (syntax instanceof PrefixModality prefix) {
            Formula operand = lower(prefix.getOperand());
            return switch (prefix.getOperator()) {
                case "GF" -> Formula.always(Formula.eventually(operand));
                case "FG" -> Formula.eventually(Formula.always(operand));
                default ->
                    new Formula.Unary(
                            Modality.of(prefix.getOperator()).orElseThrow().prefix(), operand);
            };
        } else if (syntax instanceof InfixModality infix) {
            Formula.Infix operator =
                    Modality.of(infix.getOperator()).orElseThrow().infix();
            return new Formula.Binary(lower(infix.getLeft()), operator, lower(infix.getRight()));
        } else if (syntax instanceof Equivalence both) {
            return Formula.iff(lower(both.getLeft()), lower(both.getRight()));
        } else if (syntax instanceof Reference name && Objectives.isNamed(name)) {
            return named(name);
        }
        return new Formula.Now(atoms.lower(syntax));
    }

    private Formula named(Reference name) {
        LoweredObjective named = objectives.named(name);
        String quoted = Words.quote(name.getSymbol().getName());
        if (named.goal().mode() != Goal.Mode.PLAIN) {
            throw new ModelException(
                    name,
                    quoted + " says " + Words.quote(named.goal().mode().toString())
                            + ", so it cannot be part of a formula.");
        }
        named.mentions().keySet().forEach(colour -> atoms.mentions.computeIfAbsent(colour, key -> Spans.of(name)));
        return named.goal()
                .formula()
                .orElseThrow(() -> new ModelException(
                        name,
                        quoted + " is not written with 'ltl', so it cannot stand in a temporal formula. "
                                + "Give the formula a name, and join the two names with 'and' or 'or'."));
    }

    @Override
    Formula not(Formula operand, Expression syntax) {
        return Formula.not(operand);
    }

    @Override
    Formula join(boolean conjunction, List<Formula> operands, Expression syntax) {
        return operands.size() == 1
                ? operands.get(0)
                : conjunction ? new Formula.And(operands) : new Formula.Or(operands);
    }
}
