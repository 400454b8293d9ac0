package agon.language.expression;

import agon.language.syntax.Spans;
import agon.language.text.Problem;
import org.eclipse.emf.ecore.EObject;

/** An error in a model that shows only when something is computed, such as a division by zero. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    public ModelException(EObject where, String message) {
        this(Problem.error(Spans.of(where), message));
    }

    public ModelException(Problem problem) {
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
