package agon.language.lowering;

import agon.language.ast.Expression;
import agon.language.ast.GameDeclaration;
import agon.language.ast.Given;
import agon.language.ast.NamedNumber;
import agon.language.ast.Option;
import agon.language.ast.Question;
import agon.language.ast.Reference;
import agon.language.ast.Symbol;
import agon.language.expression.BrokenCode;
import agon.language.expression.ModelException;
import agon.language.scoping.Builtin;
import agon.language.scoping.Symbols;
import agon.language.syntax.Spans;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Rational;
import agon.solver.regular.ColourFormula;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lowers what follows the objective of a game. */
record InquiryLowering(Objectives objectives, Map<Symbol, Optional<? extends Inquiry.Checked>> checkable) {
    Inquiry lower(GameDeclaration game) {
        Question syntax = game.getQuestion();
        if (syntax == null) {
            return Inquiry.PLAIN;
        }
        Optional<Expression> where = Optional.ofNullable(syntax.getConstraint());
        return new Inquiry(
                Optional.ofNullable(syntax.getBidding())
                        .map(written -> call(written, Builtin.Kind.MECHANISM))
                        .or(() -> Optional.ofNullable(syntax.getFind())
                                .map(written -> call(written, Builtin.Kind.QUESTION))),
                syntax.getChecked().stream().map(this::checked).toList(),
                where.filter(written -> game.getAim() != null).map(this::constraint),
                where.filter(written -> game.getAim() == null).map(new Winners(objectives.evaluator)::lower),
                syntax.isFiniteMemory(),
                syntax.isHiddenActions());
    }

    private Goal constraint(Expression syntax) {
        Goal goal = new GoalLowering(objectives, new FormulaLowering(objectives.evaluator)).lower(syntax);
        if (goal.isPayoff() || goal.mode() != Goal.Mode.PLAIN) {
            throw new ModelException(syntax, "Expected a bound, as in 'probability(reach(c)) >= 1/2'.");
        }
        return goal;
    }

    private Inquiry.Checked checked(Given use) {
        if (use.getSymbol() != null && !checkable.containsKey(use.getSymbol())) {
            throw new ModelException(
                    use, Symbols.describe(use.getSymbol()) + ", but only strategies and machines can be checked.");
        }
        return checkable.getOrDefault(use.getSymbol(), Optional.empty()).orElseThrow(BrokenCode::new);
    }

    private Inquiry.Call call(Reference syntax, Builtin.Kind kind) {
        Builtin word = Builtin.of(syntax.getSymbol());
        if (syntax.getSymbol() == null) {
            throw new BrokenCode();
        } else if (word == null || word.kind() != kind) {
            throw new ModelException(
                    syntax,
                    Symbols.describe(syntax.getSymbol()) + ", but a "
                            + (kind == Builtin.Kind.MECHANISM
                                    ? "way of bidding, such as richman,"
                                    : "question, such as nash,")
                            + " is needed here.");
        }
        List<String> options = word.parameters().stream()
                .map(parameter -> parameter.replace("?", ""))
                .toList();
        ModelException misuse =
                new ModelException(syntax, Words.quote(word.word()) + " is written " + word.signature() + ".");
        Map<String, Rational> values = new LinkedHashMap<>();
        Map<String, Span> places = new HashMap<>();
        for (Expression argument : syntax.getArguments()) {
            String key = argument instanceof Option option
                    ? option.getKey()
                    : values.size() < options.size() ? options.get(values.size()) : "";
            if (!options.contains(key) || places.put(key, Spans.of(argument)) != null) {
                throw misuse;
            }
            values.put(key, value(key, argument instanceof Option option ? option.getValue() : argument));
        }
        if (word.parameters().stream()
                .anyMatch(parameter -> !parameter.endsWith("?") && !values.containsKey(parameter))) {
            throw misuse;
        }
        return new Inquiry.Call(word, values, places, Spans.of(syntax));
    }

    private Rational value(String key, Expression syntax) {
        if (!key.equals("frugal")) {
            return objectives.evaluator.number(syntax);
        } else if (syntax instanceof Reference name && name.getSymbol() == null) {
            throw new BrokenCode();
        } else if (syntax instanceof Reference name && name.getSymbol() instanceof NamedNumber number) {
            return Rational.of(objectives.evaluator.palette.indexOf(number));
        }
        throw new ModelException(syntax, "Expected 'frugal = NAME', with a name that is declared with 'numbers'.");
    }

    /** A formula that says which players win. */
    private static final class Winners extends FormulaLowering {
        Winners(Evaluator evaluator) {
            super(evaluator);
        }

        @Override
        ColourFormula leaf(Expression syntax) {
            if (!(syntax instanceof Reference name)) {
                throw new ModelException(syntax, "Expected the players who are to win, as in 'ann and not bo'.");
            }
            return ColourFormula.colour(evaluator.part(name));
        }
    }
}
