package agon.solver.format.prism.internal;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps terms cheap to evaluate. A formula is compiled once and used in many places, so a short text can stand for a tree
 * of exponential size, or for one that is deeper than the stack.
 */
final class Sharing {
    private static final int MAX_HEIGHT = 1000;
    /** A term with more operations than this remembers its last value. */
    private static final int MAX_COST = 256;

    private record Shape(int height, long cost) {}

    private static final Shape LEAF = new Shape(0, 1);

    private final @Nullable Sharing outer;
    private final IdentityHashMap<Term, Shape> shapes = new IdentityHashMap<>();

    Sharing(@Nullable Sharing outer) {
        this.outer = outer;
    }

    /** The term to use for one that was just made of these operands. */
    Term admit(Term term, List<Term> operands, Token at) {
        if (term.reads().isEmpty()) {
            return term;
        }
        int height = 1;
        long cost = 1;
        for (Term operand : operands) {
            Shape shape = shape(operand);
            height = Math.max(height, shape.height() + 1);
            cost += shape.cost();
        }
        if (height > MAX_HEIGHT) {
            throw at.error("with its formulas, this expression is nested more than " + MAX_HEIGHT + " deep");
        }
        Term admitted = cost > MAX_COST ? remembering(term) : term;
        shapes.put(admitted, new Shape(height, cost > MAX_COST ? 1 : cost));
        return admitted;
    }

    private Shape shape(Term term) {
        Shape own = shapes.get(term);
        return own != null ? own : outer != null ? outer.shape(term) : LEAF;
    }

    private static Term remembering(Term term) {
        return switch (term.type()) {
            case BOOL -> Term.ofTest(term.reads(), new LastValue<Boolean>(term.test()::test)::at);
            case INT -> Term.ofInteger(term.reads(), new LastValue<Long>(term.integer()::applyAsLong)::at);
            case DOUBLE -> Term.ofNumber(term.reads(), new LastValue<>(term.number())::at);
        };
    }

    private static final class LastValue<T> {
        private final Function<int[], T> function;
        private Map.@Nullable Entry<int[], T> last;

        LastValue(Function<int[], T> function) {
            this.function = function;
        }

        T at(int[] state) {
            Map.Entry<int[], T> known = last;
            if (known == null || !Arrays.equals(known.getKey(), state)) {
                known = Map.entry(state.clone(), function.apply(state));
                last = known;
            }
            return known.getValue();
        }
    }
}
