package agon.solver.format.prism.internal;

import agon.solver.core.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression of a model, or a formula of a property. */
public sealed interface Expr {
    Token at();

    record Numeral(Token at, Rational value, boolean integer) implements Expr {}

    record Truth(Token at, boolean value) implements Expr {}

    record Name(Token at) implements Expr {}

    /** A label or a named property, in quotes. */
    record Quoted(Token at) implements Expr {}

    /** An operator or a function. Chains of {@code &}, {@code |} or {@code +} are flat, and {@code -} is always unary. */
    record Apply(Token at, String operator, List<Expr> operands) implements Expr {}

    /** An operator on paths, such as F or U, or what R measures, such as C or I. */
    record Temporal(Token at, List<Expr> operands, Window window) implements Expr {}

    /** The steps from and to which a temporal operator looks, inclusive. */
    record Window(@Nullable Expr from, @Nullable Expr to) {
        static final Window ALWAYS = new Window(null, null);
    }

    /**
     * P, R or S.
     *
     * @param rewards the name or number of the reward structure
     * @param optimum "min", "max", or empty
     * @param bound null for {@code =?}
     */
    record Query(
            Token at,
            char operator,
            @Nullable Coalition coalition,
            @Nullable Expr rewards,
            String optimum,
            String relation,
            @Nullable Expr bound,
            Expr body)
            implements Expr {}

    /** Several operators that one strategy has to serve. Each has the text of what it measures. */
    record Multi(Token at, List<Query> parts, List<String> texts) implements Expr {}

    /** Storm's {@code F{"rewards"}<=bound goal}. */
    record Priced(Token at, Expr rewards, String relation, Expr bound, Expr goal) implements Expr {}

    /** Players by name or number, or a star for all. The dual stands for the other players. */
    record Coalition(List<Token> players, boolean dual) {}

    record Filter(Token at, String operator, Expr property, Expr states) implements Expr {}

    /** Something that PRISM has and that is refused by name when it is evaluated. */
    record Unsupported(Token at, String feature) implements Expr {}
}
