package agon.language.expression;

import agon.language.ast.Arithmetic;
import agon.language.ast.BooleanLiteral;
import agon.language.ast.Comparison;
import agon.language.ast.Conditional;
import agon.language.ast.Conjunction;
import agon.language.ast.Constant;
import agon.language.ast.Disjunction;
import agon.language.ast.Enumeration;
import agon.language.ast.Equivalence;
import agon.language.ast.Expression;
import agon.language.ast.Function;
import agon.language.ast.Implication;
import agon.language.ast.InfixModality;
import agon.language.ast.Literal;
import agon.language.ast.Minus;
import agon.language.ast.Negation;
import agon.language.ast.NumberLiteral;
import agon.language.ast.PrefixModality;
import agon.language.ast.Reference;
import agon.language.ast.Repetition;
import agon.language.ast.SharedVariable;
import agon.language.ast.Symbol;
import agon.language.ast.Tuple;
import agon.language.ast.Variable;
import agon.language.scoping.Builtin;
import agon.language.scoping.Symbols;
import agon.language.syntax.Nesting;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.language.text.Problems;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Checks the types of one model's expressions and compiles them. After an error it goes on, to find the next. */
public final class ExpressionCompiler {
    /** Where a variable's value is kept. Only the parameter of a function can hold more than a machine integer. */
    record Slot(int index, Type type, boolean anySize) {}

    /** Compiles a use of a shared variable. */
    public interface Reader {
        Type type(Reference variable);

        ToLongFunction<Frame> value(Reference variable);
    }

    private final Problems problems;
    private final Budget budget;
    private final Constants constants;
    private final Calls calls = new Calls(this);
    private final Map<Variable, Slot> slots = new HashMap<>();
    private int slotCount;
    private int definitions;
    private @Nullable Reader reader;

    /** The overrides replace the values of constants, by name. */
    public ExpressionCompiler(Map<String, String> overrides, Problems problems, Budget budget) {
        this.problems = problems;
        this.budget = budget;
        constants = new Constants(this, overrides);
    }

    /** Checks a declaration that may never be used. */
    public void check(Function function) {
        calls.check(function);
    }

    /** The constant's value as a model writes it; empty after an error. */
    public Optional<String> show(Constant constant) {
        Code code = constants.valueOf(constant, constant.getValue());
        return evaluate(() -> code.show(newFrame()));
    }

    public Code compile(Expression syntax, Type expected) {
        Code code = compile(syntax);
        return code.type().fits(expected)
                ? code
                : error(syntax, "Expected " + expected + ", but this is " + code.type() + ".");
    }

    public Code compile(Expression syntax) {
        Code code = translate(syntax);
        if (code.isConstant() && !(syntax instanceof NumberLiteral)) {
            try {
                return Code.literal(syntax, code.type(), code.rational(newFrame()));
            } catch (ModelException | BrokenCode failure) {
                // It may never be evaluated, as in `N > 0 ? 1 / N : 0`.
            }
        }
        return code;
    }

    /** The loop of a {@code for} and an {@code if}; one that runs once if there is neither. */
    public Loop loop(@Nullable Repetition repetition) {
        if (repetition == null) {
            return Loop.ONCE;
        }
        Loop variables = loop(repetition.getVariables());
        return repetition.getGuard() == null
                ? variables
                : variables.guardedBy(compile(repetition.getGuard(), Type.BOOLEAN));
    }

    /** Declares the variables, and returns the loop over all their values. */
    public Loop loop(List<Variable> variables) {
        if (variables.isEmpty()) {
            return Loop.ONCE;
        }
        List<Domain> domains = new ArrayList<>();
        int[] indices = new int[variables.size()];
        for (Variable variable : variables) {
            Domain domain = Domain.of(variable, this);
            indices[domains.size()] = declare(variable, domain.type(), false).index();
            domains.add(domain);
        }
        return new Loop(indices, domains, null);
    }

    /** Within this compilation, expressions may read shared variables. */
    public <T> T reading(Reader variables, Supplier<T> compilation) {
        Reader before = reader;
        reader = variables;
        try {
            return compilation.get();
        } finally {
            reader = before;
        }
    }

    /**
     * Works on a definition that another one names.
     *
     * @throws TooDeep if too many are waiting for each other already
     */
    public <T> T within(Symbol definition, Supplier<T> work) {
        budget.tick(16);
        if (definitions == Nesting.LIMIT) {
            throw new TooDeep(Problem.error(
                    Spans.ofName(definition),
                    "More than " + Words.number(Nesting.LIMIT)
                            + " definitions name each other in a chain that leads here."));
        }
        definitions++;
        try {
            return work.get();
        } finally {
            definitions--;
        }
    }

    /** Unlike a {@link ModelException}, it ends all lowering: every other definition of the chain would fail too. */
    public static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient Problem problem;

        TooDeep(Problem problem) {
            super(problem.message(), null, false, false);
            this.problem = problem;
        }

        public Problem problem() {
            return problem;
        }
    }

    public Frame newFrame() {
        return new Frame(budget);
    }

    /** Runs code now. If it fails, the error is reported and there is no result. */
    public <T> Optional<T> evaluate(Supplier<T> evaluation) {
        try {
            return Optional.of(evaluation.get());
        } catch (ModelException e) {
            problems.add(e.problem());
        } catch (BrokenCode reported) {
            // One message is enough.
        }
        return Optional.empty();
    }

    public void report(EObject where, String message) {
        problems.error(Spans.of(where), message);
    }

    Code error(Expression syntax, String message) {
        report(syntax, message);
        return Code.broken(syntax);
    }

    Slot declare(Variable variable, Type type, boolean anySize) {
        Slot slot = new Slot(newSlot(), type, anySize);
        slots.put(variable, slot);
        return slot;
    }

    int newSlot() {
        return slotCount++;
    }

    private Code translate(Expression syntax) {
        if (syntax instanceof NumberLiteral number) {
            String digits = number.getDigits() + Objects.requireNonNullElse(number.getDecimals(), "");
            return digits.length() > 30_000
                    ? error(syntax, Operators.tooManyDigits(syntax).problem().message())
                    : Code.literal(syntax, Type.INTEGER, Rational.parse(digits));
        } else if (syntax instanceof Reference reference) {
            return reference(reference);
        } else if (syntax instanceof BooleanLiteral truth) {
            return Code.literal(syntax, Type.BOOLEAN, truth.isValue() ? Rational.ONE : Rational.ZERO);
        } else if (syntax instanceof Arithmetic chain) {
            return Operators.arithmetic(syntax, compileAll(chain.getOperands(), Type.INTEGER), chain.getOperators());
        } else if (syntax instanceof Minus minus) {
            return Operators.negate(syntax, compile(minus.getOperand(), Type.INTEGER));
        } else if (syntax instanceof Comparison comparison) {
            boolean ordering = !comparison.getOperator().equals("==")
                    && !comparison.getOperator().equals("!=");
            Code left = compile(comparison.getLeft(), ordering ? Type.INTEGER : Type.UNKNOWN);
            return Operators.comparison(
                    syntax, left, comparison.getOperator(), compile(comparison.getRight(), left.type()));
        } else if (syntax instanceof Negation negation) {
            return Operators.not(syntax, compile(negation.getOperand(), Type.BOOLEAN));
        } else if (syntax instanceof Conjunction conjunction) {
            return Operators.junction(syntax, compileAll(conjunction.getOperands(), Type.BOOLEAN), false);
        } else if (syntax instanceof Disjunction disjunction) {
            return Operators.junction(syntax, compileAll(disjunction.getOperands(), Type.BOOLEAN), true);
        } else if (syntax instanceof Implication implication) {
            List<Code> operands = new ArrayList<>(compileAll(implication.getOperands(), Type.BOOLEAN));
            operands.subList(0, operands.size() - 1).replaceAll(premise -> Operators.not(premise.syntax(), premise));
            return Operators.junction(syntax, operands, true);
        } else if (syntax instanceof Conditional conditional) {
            Code condition = compile(conditional.getCondition(), Type.BOOLEAN);
            Code then = compile(conditional.getThen());
            return Operators.conditional(syntax, condition, then, compile(conditional.getOtherwise(), then.type()));
        } else if (syntax instanceof Tuple group && group.getItems().size() == 1) {
            return compile(group.getItems().get(0));
        } else if (syntax instanceof PrefixModality
                || syntax instanceof InfixModality
                || syntax instanceof Equivalence) {
            return error(syntax, "This is a temporal formula, but a value is needed here.");
        }
        return error(syntax, "Expected one value here.");
    }

    private List<Code> compileAll(List<Expression> operands, Type expected) {
        return operands.stream().map(operand -> compile(operand, expected)).toList();
    }

    private Code reference(Reference syntax) {
        Symbol symbol = syntax.getSymbol();
        Builtin builtin = Builtin.of(symbol);
        if (symbol == null) {
            return Code.broken(syntax);
        } else if (syntax.getOver() != null) {
            return error(syntax.getOver(), "'over' belongs after muller(...).");
        } else if (symbol instanceof Function function) {
            return calls.call(syntax, function);
        } else if (builtin != null
                && (builtin.kind() == Builtin.Kind.FUNCTION || builtin.kind() == Builtin.Kind.QUANTIFIER)) {
            return calls.call(syntax, builtin);
        } else if (symbol instanceof SharedVariable && reader != null) {
            return Code.small(syntax, reader.type(syntax), false, reader.value(syntax));
        } else if (builtin == Builtin.INFINITY) {
            return error(syntax, "'infinity' can only be a bound on a payoff, or a value in an 'expect'.");
        } else if (!(symbol instanceof Variable || symbol instanceof Constant || symbol instanceof Literal)) {
            return error(syntax, Symbols.describe(symbol) + ", but a value is needed here.");
        } else if (syntax.isCall()) {
            return error(syntax, Symbols.describe(symbol) + ", so it takes no arguments.");
        } else if (symbol instanceof Constant constant) {
            return constants.valueOf(constant, syntax);
        } else if (symbol.eContainer() instanceof Enumeration enumeration) {
            int index = enumeration.getLiterals().indexOf(symbol);
            return Code.literal(syntax, new Type(Type.Kind.ENUM, enumeration), Rational.of(index));
        }
        Slot slot = slots.get((Variable) symbol);
        return slot == null ? Code.broken(syntax) : variable(syntax, slot);
    }

    private static Code variable(Reference syntax, Slot slot) {
        int index = slot.index();
        if (!slot.anySize()) {
            return Code.small(syntax, slot.type(), false, frame -> frame.integers[index]);
        }
        return new Code(
                syntax,
                slot.type(),
                false,
                frame -> {
                    Rational large = frame.rationals[index];
                    return large == null ? frame.integers[index] : Code.narrow(large);
                },
                frame -> {
                    Rational large = frame.rationals[index];
                    return large == null ? Rational.of(frame.integers[index]) : large;
                });
    }
}
