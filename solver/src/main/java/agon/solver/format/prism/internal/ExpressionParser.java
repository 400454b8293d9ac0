package agon.solver.format.prism.internal;

import agon.solver.core.Rational;
import agon.solver.format.internal.ByteScanner;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses expressions by the precedence of their operators. */
class ExpressionParser {
    /** Expressions are walked by recursion, which this keeps shallow. */
    static final int MAX_DEPTH = 400;

    static final int SUM = 9;

    /** Loosest first. Negation stands alone at its level. */
    private static final List<List<String>> LEVELS = List.of(
            List.of(),
            List.of("?"),
            List.of("=>"),
            List.of("<=>"),
            List.of("|"),
            List.of("&"),
            List.of(),
            List.of("=", "!="),
            List.of("<", "<=", ">=", ">"),
            List.of("+", "-"),
            List.of("*", "/"),
            List.of("^"));

    private static final int NEGATION = 6;
    private static final int MAX_EXPONENT = 10_000;
    private static final Set<String> FUNCTIONS = Set.of("min", "max", "floor", "ceil", "round", "pow", "mod", "log");

    final Tokens tokens;
    private int depth;
    private boolean inUpdate;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Expr expression() {
        return binary(1);
    }

    /** The right side of an update, which may read the new value of a variable. That has its name with a prime. */
    Expr update() {
        inUpdate = true;
        Expr value = expression();
        inUpdate = false;
        return value;
    }

    /** An expression whose operators bind at least as tightly as the level. */
    final Expr binary(int least) {
        int outer = depth;
        deeper();
        Expr left = unary();
        for (int level = level(); level >= least; level = level()) {
            deeper();
            Token operator = tokens.peek();
            List<Expr> operands = new ArrayList<>(List.of(left));
            boolean chain = level == SUM || operator.is("&") || operator.is("|");
            do {
                Token sign = tokens.next();
                if (sign.is("?")) {
                    operands.add(binary(level));
                    tokens.expect(":");
                }
                Expr right = binary(sign.is("?") || sign.is("=>") ? level : level + 1);
                operands.add(sign.is("-") ? new Expr.Apply(sign, "-", List.of(right)) : right);
            } while (chain && level() == level);
            left = new Expr.Apply(operator, level == SUM ? "+" : operator.text(), operands);
        }
        depth = outer;
        return left;
    }

    private void deeper() {
        if (++depth > MAX_DEPTH) {
            throw tokens.peek().error("this expression is nested more than " + MAX_DEPTH + " deep");
        }
    }

    private int level() {
        for (int level = 1; level < LEVELS.size() && tokens.peek().kind() == Token.Kind.SYMBOL; level++) {
            if (LEVELS.get(level).contains(tokens.peek().text())) {
                return level;
            }
        }
        return 0;
    }

    private Expr unary() {
        if (tokens.at("!") || tokens.at("-")) {
            Token sign = tokens.next();
            return new Expr.Apply(sign, sign.text(), List.of(binary(sign.is("!") ? NEGATION : LEVELS.size())));
        }
        return primary();
    }

    Expr primary() {
        Token token = tokens.peek();
        if (token.kind() == Token.Kind.NUMBER) {
            return numeral(tokens.next());
        } else if (token.kind() == Token.Kind.STRING) {
            return new Expr.Quoted(tokens.next());
        } else if (tokens.accept("(")) {
            Expr inner = expression();
            tokens.expect(")");
            return inner;
        }
        tokens.expect(Token.Kind.WORD, "an expression");
        if (token.is("true") || token.is("false")) {
            return new Expr.Truth(token, token.is("true"));
        } else if (inUpdate && tokens.accept("'")) {
            return new Expr.Name(token.primed());
        } else if (token.is("func") && tokens.accept("(")) {
            Token function = tokens.expect(Token.Kind.WORD, "the name of a function");
            tokens.expect(",");
            return call(function);
        }
        return FUNCTIONS.contains(token.text()) && tokens.accept("(") ? call(token) : new Expr.Name(token);
    }

    private Expr call(Token function) {
        if (!FUNCTIONS.contains(function.text())) {
            throw function.error("there is no function " + function.quoted());
        }
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(expression());
        } while (tokens.accept(","));
        tokens.expect(")");
        return new Expr.Apply(function, function.text(), arguments);
    }

    private static Expr numeral(Token token) {
        if (token.text().length() > ByteScanner.MOST_DIGITS) {
            throw token.error("this number has more than 30,000 digits");
        }
        String[] parts = token.text().split("[eE]", -1);
        if (parts.length > 1 && new BigInteger(parts[1]).abs().compareTo(BigInteger.valueOf(MAX_EXPONENT)) > 0) {
            throw token.error("the exponent of this number is too large");
        }
        Rational value = Rational.of(new BigDecimal(token.text()));
        boolean integer = token.text().chars().allMatch(Character::isDigit);
        if (integer && value.numerator().bitLength() >= Long.SIZE) {
            throw token.error("this integer is too large");
        }
        return new Expr.Numeral(token, value, integer);
    }
}
