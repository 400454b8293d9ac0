package agon.solver.ltl;

import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/** Reads formulas as papers write them: {@code G(a > F b)}. Colour 0 is a; {@code =} is "iff" and {@code 1} is true. */
final class Letters {
    private final String text;
    private int at;

    private Letters(String text) {
        this.text = text.replace(" ", "") + ";";
    }

    static Formula parse(String text) {
        Letters reader = new Letters(text);
        Formula formula = reader.implication();
        if (!reader.takes(';')) {
            throw new IllegalArgumentException(text);
        }
        return formula;
    }

    private Formula implication() {
        Formula left = chain('|', Formula::or, () -> chain('&', Formula::and, this::infix));
        return takes('>') ? Formula.implies(left, implication()) : takes('=') ? Formula.iff(left, implication()) : left;
    }

    private Formula chain(char operator, BinaryOperator<Formula> join, Supplier<Formula> operand) {
        Formula formula = operand.get();
        while (takes(operator)) {
            formula = join.apply(formula, operand.get());
        }
        return formula;
    }

    private Formula infix() {
        Formula left = prefix();
        int operator = "=UWRS".indexOf(text.charAt(at));
        return operator > 0 && takes(text.charAt(at))
                ? new Formula.Binary(left, Formula.Infix.values()[operator], infix())
                : left;
    }

    private Formula prefix() {
        char first = text.charAt(at++);
        int operator = "XFGYOH".indexOf(first);
        if (operator >= 0) {
            return new Formula.Unary(Formula.Prefix.values()[operator], prefix());
        } else if (first == '(') {
            Formula inside = implication();
            at++;
            return inside;
        }
        return first == '!'
                ? Formula.not(prefix())
                : first == '1' ? Formula.constant(true) : Formula.colour(first - 'a');
    }

    private boolean takes(char symbol) {
        boolean found = text.charAt(at) == symbol;
        at += found ? 1 : 0;
        return found;
    }
}
