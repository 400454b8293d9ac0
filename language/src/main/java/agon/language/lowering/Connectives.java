package agon.language.lowering;

import agon.language.ast.BooleanLiteral;
import agon.language.ast.Comprehension;
import agon.language.ast.Conditional;
import agon.language.ast.Conjunction;
import agon.language.ast.Disjunction;
import agon.language.ast.Expression;
import agon.language.ast.Implication;
import agon.language.ast.Negation;
import agon.language.ast.Reference;
import agon.language.ast.Tuple;
import agon.language.expression.ModelException;
import agon.language.scoping.Builtin;
import java.util.ArrayList;
import java.util.List;

/** The Boolean structure that objectives and colour formulas share. A subclass says what the leaves are. */
abstract class Connectives<T> {
    final Evaluator evaluator;

    Connectives(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    abstract T leaf(Expression syntax);

    abstract T not(T operand, Expression syntax);

    /** With no operands, true or false. */
    abstract T join(boolean conjunction, List<T> operands, Expression syntax);

    final T lower(Expression syntax) {
        if (syntax instanceof BooleanLiteral || evaluator.isCondition(syntax)) {
            return join(evaluator.holds(syntax), List.of(), syntax);
        } else if (syntax instanceof Negation negation) {
            return not(lower(negation.getOperand()), syntax);
        } else if (syntax instanceof Conjunction conjunction) {
            return join(true, evaluator.each(conjunction.getOperands(), this::lower), syntax);
        } else if (syntax instanceof Disjunction disjunction) {
            return join(false, evaluator.each(disjunction.getOperands(), this::lower), syntax);
        } else if (syntax instanceof Implication implication) {
            List<T> operands = new ArrayList<>(evaluator.each(implication.getOperands(), this::lower));
            operands.subList(0, operands.size() - 1).replaceAll(premise -> not(premise, syntax));
            return join(false, operands, syntax);
        } else if (syntax instanceof Conditional conditional && SharedTests.areRead(conditional.getCondition())) {
            T condition = lower(conditional.getCondition());
            return join(
                    false,
                    List.of(
                            join(true, List.of(condition, lower(conditional.getThen())), syntax),
                            join(true, List.of(not(condition, syntax), lower(conditional.getOtherwise())), syntax)),
                    syntax);
        } else if (syntax instanceof Conditional conditional) {
            return lower(
                    evaluator.holds(conditional.getCondition()) ? conditional.getThen() : conditional.getOtherwise());
        } else if (syntax instanceof Tuple group && group.getItems().size() == 1) {
            return lower(group.getItems().get(0));
        } else if (syntax instanceof Comprehension repeated) {
            throw new ModelException(
                    repeated.getRepetition(), "Only one is needed here. Combine several with all(...) or any(...).");
        }
        Builtin builtin = syntax instanceof Reference call && call.isCall() ? Builtin.of(call.getSymbol()) : null;
        return builtin == Builtin.ALL || builtin == Builtin.ANY
                ? join(builtin == Builtin.ALL, evaluator.each(((Reference) syntax).getArguments(), this::lower), syntax)
                : leaf(syntax);
    }
}
