package agon.language.lowering;

import agon.language.ast.ArenaDeclaration;
import agon.language.ast.Semantics;
import agon.language.expression.ModelException;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.solver.core.Rational;
import java.math.BigInteger;
import java.util.Locale;

/**
 * What happens at the limits of the counters.
 *
 * @param bound for {@link Kind#BOUNDED}, the least value that a counter may not have; 0 if the game asks whether
 *     some bound will do, and for the other kinds
 */
public record CounterSemantics(Kind kind, BigInteger bound) {
    public enum Kind {
        /** An edge that would make a counter negative is disabled. */
        NATURAL,
        /** It can be taken, and Eve then loses. */
        ENERGY,
        /** Eve also loses when a counter reaches the bound. */
        BOUNDED
    }

    static CounterSemantics lower(ArenaDeclaration arena, Evaluator evaluator) {
        if (arena.getSemantics().isEmpty()) {
            throw new ModelException(
                    Problem.error(
                            Spans.ofName(arena),
                            "Say what a negative counter means, since the winner depends on it: 'semantics natural' disables the edge, 'semantics energy' makes Eve lose, and 'semantics bounded(B)' does so at B too."));
        } else if (arena.getSemantics().size() > 1) {
            throw new ModelException(arena.getSemantics().get(1), "An arena has only one semantics.");
        }
        Semantics syntax = arena.getSemantics().get(0);
        Rational bound = syntax.getBound() == null ? Rational.ZERO : evaluator.number(syntax.getBound());
        if (syntax.getBound() != null && (!bound.isInteger() || bound.signum() <= 0)) {
            throw new ModelException(
                    syntax.getBound(), "The bound is " + bound + ", but it must be an integer, 1 or more.");
        }
        return new CounterSemantics(Kind.valueOf(syntax.getWord().toUpperCase(Locale.ROOT)), bound.numerator());
    }
}
