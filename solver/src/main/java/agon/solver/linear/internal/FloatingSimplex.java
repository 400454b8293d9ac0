package agon.solver.linear.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.linear.LinearProgram;
import agon.solver.linear.LinearProgram.Constraint;
import agon.solver.linear.LinearProgram.Relation;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Asks ojAlgo for an optimal point. Nothing that it says is trusted. */
final class FloatingSimplex {
    private static final int MILLIS_BETWEEN_POLLS = 20;

    static {
        // Otherwise ojAlgo may print a notice on standard output, which carries JSON and the editor's protocol.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private FloatingSimplex() {}

    /** The library knows no budget but heeds interrupts, so it runs on a thread of its own. */
    static Optional<double[]> optimum(LinearProgram program, Budget budget) {
        FutureTask<Optional<double[]>> task = new FutureTask<>(() -> run(program));
        Thread worker = new Thread(task, "linear program");
        worker.setDaemon(true);
        worker.start();
        try {
            while (true) {
                try {
                    return task.get(MILLIS_BETWEEN_POLLS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    budget.check();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new NotSolvedException(NotSolvedException.Kind.CANCELLED, "cancelled");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                throw NotSolvedException.outOfMemory();
            }
            // As for a coefficient beyond the range of doubles. Exact pivoting has no such limit.
            return Optional.empty();
        } finally {
            task.cancel(true);
        }
    }

    private static Optional<double[]> run(LinearProgram program) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable[] variables = new Variable[program.variableCount()];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = model.addVariable();
            if (!program.isFree(i)) {
                variables[i].lower(0);
            }
        }
        program.objective().forEach((variable, weight) -> variables[variable].weight(weight.doubleValue()));
        for (Constraint constraint : program.constraints()) {
            Expression row = model.addExpression();
            constraint.terms().forEach((variable, term) -> row.set(variables[variable], term.doubleValue()));
            if (constraint.relation() != Relation.AT_LEAST) {
                row.upper(constraint.bound().doubleValue());
            }
            if (constraint.relation() != Relation.AT_MOST) {
                row.lower(constraint.bound().doubleValue());
            }
        }
        Optimisation.Result result = model.maximise();
        return result.getState().isOptimal()
                ? Optional.of(IntStream.range(0, variables.length)
                        .mapToDouble(result::doubleValue)
                        .toArray())
                : Optional.empty();
    }
}
