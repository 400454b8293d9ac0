package agon.solver.core.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import java.util.Arrays;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** An incremental SAT solver that polls a budget. Variables count from 1, and a negative literal is a negation. */
public final class Sat {
    private static final int MAX_LITERALS = 20_000_000;
    private static final int TICKS_PER_CONFLICT = 500;

    private final ICDCL<?> solver = SolverFactory.newGlucose21();
    private final Budget budget;
    private boolean contradictory;
    private int variableCount;
    private long literalCount;

    public Sat(int variables, Budget budget) {
        this.budget = budget;
        newVariables(variables);
        // A limit on conflicts keeps Sat4j from starting a timer thread.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(new Poller(budget));
    }

    /**
     * Lets each search start from the last one's model and order of variables, which Sat4j would forget. This pays where
     * a few clauses are added between many searches. Call it before the first.
     */
    public void keepHeuristics() {
        solver.setOrder(new LastingOrder());
    }

    /** The first of this many new variables. */
    public int newVariables(int count) {
        count(count);
        int first = variableCount + 1;
        variableCount += count;
        solver.newVar(variableCount);
        return first;
    }

    public void clause(int... literals) {
        count(literals.length);
        try {
            solver.addClause(new VecInt(literals));
        } catch (ContradictionException unsatisfiable) {
            contradictory = true;
        }
    }

    public boolean solve() {
        try {
            return !contradictory && solver.isSatisfiable();
        } catch (TimeoutException stopped) {
            throw new NotSolvedException(NotSolvedException.Kind.SIZE_LIMIT, "the search met two billion conflicts");
        }
    }

    /** The value of a variable in the model just found. One that no clause mentions is false. */
    public boolean holds(int variable) {
        return solver.model(variable);
    }

    private void count(int literals) {
        budget.tick(literals);
        literalCount += literals;
        if (literalCount > MAX_LITERALS) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT, "the search needs a formula of over 20 million literals");
        }
    }

    private static final class LastingOrder extends VarOrderHeap {
        private static final long serialVersionUID = 1;

        private boolean started;

        LastingOrder() {
            super(new RSATPhaseSelectionStrategy());
        }

        @Override
        public void init() {
            double[] before = started ? activity.clone() : new double[0];
            int[] phases = new int[before.length];
            Arrays.setAll(phases, phaseStrategy::select);
            super.init();
            started = true;
            for (int variable = 1; variable < before.length; variable++) {
                phaseStrategy.init(variable, phases[variable]);
                if (heap.inHeap(variable)) {
                    activity[variable] = before[variable];
                    heap.increase(variable);
                }
            }
        }
    }

    private static final class Poller extends SearchListenerAdapter<ISolverService> {
        private static final long serialVersionUID = 1;
        private final transient Budget budget;

        Poller(Budget budget) {
            this.budget = budget;
        }

        @Override
        public void conflictFound(IConstr conflict, int level, int trail) {
            budget.tick(TICKS_PER_CONFLICT);
        }

        @Override
        public void assuming(int literal) {
            budget.tick();
        }
    }
}
