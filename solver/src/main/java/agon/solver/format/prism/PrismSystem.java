package agon.solver.format.prism;

import agon.solver.core.Budget;
import agon.solver.format.prism.internal.Evaluation;
import agon.solver.format.prism.internal.Program;
import agon.solver.format.prism.internal.StateSpace;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;

/** The reachable states of a model. The initial ones come first. A state without a command has a loop. */
public final class PrismSystem {
    private final Program program;
    private final StateSpace space;

    PrismSystem(Program program, StateSpace space) {
        this.program = program;
        this.space = space;
    }

    /** Without labels, and with Eve making every choice. */
    public StochasticArena arena() {
        return space.arena();
    }

    public int initialCount() {
        return space.initialCount();
    }

    /** Such as {@code (x=3,done=false)}. */
    public String name(int vertex) {
        return space.name(vertex);
    }

    /** The action that the outcome belongs to, or an empty string. */
    public String action(int outcome) {
        return space.action(outcome);
    }

    /**
     * Evaluates a property. Each game that this solves is confirmed by {@link agon.solver.check.StochasticCheck}.
     *
     * @throws PrismException if the property is at fault
     */
    public PrismAnswer check(PrismProperty property, Settings settings, Budget budget) {
        Evaluation evaluation = new Evaluation(program, property.definitions(), () -> space, settings, budget);
        evaluation.compileDefinitions();
        return new PrismAnswer(evaluation, property.formula());
    }
}
