package agon.language.lowering;

import agon.language.ast.Arithmetic;
import agon.language.ast.Clock;
import agon.language.ast.Comparison;
import agon.language.ast.Comprehension;
import agon.language.ast.Conditional;
import agon.language.ast.Conjunction;
import agon.language.ast.Counter;
import agon.language.ast.Disjunction;
import agon.language.ast.Expression;
import agon.language.ast.Implication;
import agon.language.ast.Minus;
import agon.language.ast.Negation;
import agon.language.ast.Reference;
import agon.language.ast.Tuple;
import agon.language.expression.BrokenCode;
import agon.language.expression.Code;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Frame;
import agon.language.expression.Loop;
import agon.language.expression.ModelException;
import agon.language.expression.Type;
import agon.language.lowering.Condition.Relation;
import agon.language.scoping.Builtin;
import agon.language.scoping.Symbols;
import agon.solver.core.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;

/** Compiles conditions on clocks and counters: Boolean formulas of comparisons between sums. */
record ConditionCompiler(Palette palette, ExpressionCompiler compiler) {
    /** A sum of parts and a constant. */
    private record Linear(SortedMap<String, Rational> factors, Rational constant) {
        Linear plus(Linear other) {
            SortedMap<String, Rational> sum = new TreeMap<>(factors);
            other.factors.forEach((part, factor) -> sum.merge(part, factor, Rational::add));
            sum.values().removeIf(factor -> factor.signum() == 0);
            return new Linear(sum, constant.add(other.constant));
        }

        Linear times(Rational scale) {
            SortedMap<String, Rational> scaled = new TreeMap<>(scale.signum() == 0 ? Map.of() : factors);
            scaled.replaceAll((part, factor) -> factor.multiply(scale));
            return new Linear(scaled, constant.multiply(scale));
        }

        Linear negated() {
            return times(Rational.ONE.negate());
        }
    }

    static boolean readsParts(Expression syntax) {
        return EcoreUtil2.eAllOfType(syntax, Reference.class).stream()
                .anyMatch(name -> Symbols.isPart(name.getSymbol()));
    }

    ConditionRule compile(Expression syntax) {
        if (!readsParts(syntax)) {
            Code code = compiler.compile(syntax, Type.BOOLEAN);
            return frame -> Condition.constant(code.holds(frame));
        } else if (syntax instanceof Comparison comparison) {
            return comparison(comparison);
        } else if (syntax instanceof Negation negation) {
            return not(compile(negation.getOperand()));
        } else if (syntax instanceof Conjunction conjunction) {
            return join(true, conjunction.getOperands(), 0);
        } else if (syntax instanceof Disjunction disjunction) {
            return join(false, disjunction.getOperands(), 0);
        } else if (syntax instanceof Implication implication) {
            return join(
                    false, implication.getOperands(), implication.getOperands().size() - 1);
        } else if (syntax instanceof Tuple group && group.getItems().size() == 1) {
            return compile(group.getItems().get(0));
        } else if (syntax instanceof Conditional conditional && !readsParts(conditional.getCondition())) {
            Code condition = compiler.compile(conditional.getCondition(), Type.BOOLEAN);
            ConditionRule then = compile(conditional.getThen());
            ConditionRule otherwise = compile(conditional.getOtherwise());
            return frame -> (condition.holds(frame) ? then : otherwise).at(frame);
        }
        Builtin builtin = syntax instanceof Reference call ? Builtin.of(call.getSymbol()) : null;
        if (builtin == Builtin.ALL || builtin == Builtin.ANY) {
            return join(builtin == Builtin.ALL, ((Reference) syntax).getArguments(), 0);
        }
        compiler.report(syntax, "Expected a comparison, such as 'x <= 2'.");
        return frame -> {
            throw new BrokenCode();
        };
    }

    private static ConditionRule not(ConditionRule operand) {
        return frame -> {
            Condition condition = operand.at(frame);
            return condition.parts().findAny().isEmpty()
                    ? Condition.constant(!condition.equals(Condition.TRUE))
                    : new Condition.Not(condition);
        };
    }

    /** The first so many operands are premises, and are negated. */
    private ConditionRule join(boolean conjunction, List<Expression> written, int premises) {
        List<Loop> loops = new ArrayList<>();
        List<ConditionRule> rules = new ArrayList<>();
        for (Expression item : written) {
            loops.add(compiler.loop(item instanceof Comprehension repeated ? repeated.getRepetition() : null));
            ConditionRule rule = compile(item instanceof Comprehension repeated ? repeated.getBody() : item);
            rules.add(rules.size() < premises ? not(rule) : rule);
        }
        return frame -> {
            List<Condition> operands = new ArrayList<>();
            for (int i = 0; i < rules.size(); i++) {
                ConditionRule rule = rules.get(i);
                loops.get(i).run(frame, () -> operands.add(rule.at(frame)));
            }
            return Condition.join(conjunction, operands);
        };
    }

    private ConditionRule comparison(Comparison syntax) {
        boolean unequal = syntax.getOperator().equals("!=");
        Relation relation = unequal ? Relation.EQUAL : Relation.of(syntax.getOperator());
        ConditionRule rule = syntax.getLeft() instanceof Arithmetic chain
                        && readsParts(chain)
                        && chain.getOperators().equals(List.of("mod"))
                ? remainder(chain, relation, syntax.getRight())
                : compare(linear(syntax.getLeft()), relation, linear(syntax.getRight()));
        return unequal ? not(rule) : rule;
    }

    private static ConditionRule compare(
            Function<Frame, Linear> left, Relation relation, Function<Frame, Linear> right) {
        return frame -> {
            Linear difference = left.apply(frame).plus(right.apply(frame).negated());
            if (difference.factors().isEmpty()) {
                return Condition.constant(relation.holds(difference.constant().signum()));
            }
            boolean upright = difference.factors().values().stream().anyMatch(factor -> factor.signum() > 0);
            Linear turned = upright ? difference : difference.negated();
            return new Condition.Compare(
                    new Condition.Sum(turned.factors()),
                    upright ? relation : relation.mirrored(),
                    turned.constant().negate());
        };
    }

    private ConditionRule remainder(Arithmetic syntax, Relation relation, Expression result) {
        Function<Frame, Linear> dividend = linear(syntax.getOperands().get(0));
        Code divisor = compiler.compile(syntax.getOperands().get(1), Type.INTEGER);
        Code rest = compiler.compile(result, Type.INTEGER);
        return frame -> {
            Linear sum = dividend.apply(frame);
            Rational modulus = divisor.rational(frame);
            Rational remainder = rest.rational(frame);
            if (modulus.signum() <= 0
                    || !Stream.concat(Stream.of(modulus, remainder, sum.constant()), sum.factors().values().stream())
                            .allMatch(Rational::isInteger)) {
                throw new ModelException(syntax, "'mod' needs integers, and a positive one on its right.");
            } else if (relation != Relation.EQUAL) {
                BigInteger constant = sum.constant().numerator().mod(modulus.numerator());
                return sum.factors().isEmpty()
                        ? Condition.constant(
                                relation.holds(Rational.of(constant).compareTo(remainder)))
                        : new Condition.RemainderBound(
                                new Condition.Sum(sum.factors()), constant, modulus.numerator(), relation, remainder);
            } else if (remainder.signum() < 0 || remainder.compareTo(modulus) >= 0) {
                return Condition.constant(false);
            }
            BigInteger shifted = remainder.subtract(sum.constant()).numerator().mod(modulus.numerator());
            return sum.factors().isEmpty()
                    ? Condition.constant(shifted.signum() == 0)
                    : new Condition.Remainder(new Condition.Sum(sum.factors()), modulus.numerator(), shifted);
        };
    }

    private Function<Frame, Linear> linear(Expression syntax) {
        if (!readsParts(syntax)) {
            Code code = compiler.compile(syntax, Type.INTEGER);
            return frame -> new Linear(new TreeMap<>(), code.rational(frame));
        } else if (syntax instanceof Reference name
                && (name.getSymbol() instanceof Clock || name.getSymbol() instanceof Counter)) {
            Function<Frame, String> part = palette.partName(name);
            return frame -> new Linear(new TreeMap<>(Map.of(part.apply(frame), Rational.ONE)), Rational.ZERO);
        } else if (syntax instanceof Minus minus) {
            return linear(minus.getOperand()).andThen(Linear::negated);
        } else if (syntax instanceof Tuple group && group.getItems().size() == 1) {
            return linear(group.getItems().get(0));
        } else if (syntax instanceof Arithmetic chain) {
            List<Function<Frame, Linear>> operands =
                    chain.getOperands().stream().map(this::linear).toList();
            return frame -> {
                Linear result = operands.get(0).apply(frame);
                for (int i = 1; i < operands.size(); i++) {
                    result = combine(
                            result,
                            chain.getOperators().get(i - 1),
                            operands.get(i).apply(frame),
                            chain);
                }
                return result;
            };
        }
        compiler.report(
                syntax,
                syntax instanceof Reference name && Symbols.isPart(name.getSymbol())
                        ? Symbols.describe(name.getSymbol()) + ", so it cannot be compared."
                        : NOT_LINEAR);
        return frame -> {
            throw new BrokenCode();
        };
    }

    private static final String NOT_LINEAR =
            "Clocks and counters can only be added, subtracted and scaled by constants.";

    private static Linear combine(Linear left, String operator, Linear right, Arithmetic syntax) {
        if (operator.equals("+") || operator.equals("-")) {
            return left.plus(operator.equals("+") ? right : right.negated());
        } else if (operator.equals("*")
                && (left.factors().isEmpty() || right.factors().isEmpty())) {
            return left.factors().isEmpty() ? right.times(left.constant()) : left.times(right.constant());
        } else if (operator.equals("/")
                && right.factors().isEmpty()
                && right.constant().signum() != 0) {
            return left.times(Rational.ONE.divide(right.constant()));
        }
        throw new ModelException(syntax, NOT_LINEAR);
    }
}
