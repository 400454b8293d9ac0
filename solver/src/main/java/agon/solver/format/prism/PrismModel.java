package agon.solver.format.prism;

import agon.solver.core.Budget;
import agon.solver.format.prism.internal.Evaluation;
import agon.solver.format.prism.internal.Explorer;
import agon.solver.format.prism.internal.ModelSyntax;
import agon.solver.format.prism.internal.Program;
import agon.solver.format.prism.internal.StateSpace;
import agon.solver.stochastic.Settings;
import java.util.Map;
import java.util.function.Supplier;

/** A model whose names and types are in order. Its constants may still be open. */
public final class PrismModel {
    private final ModelSyntax syntax;

    private PrismModel(ModelSyntax syntax) {
        this.syntax = syntax;
    }

    /**
     * Reads a {@code dtmc}, an {@code mdp}, an {@code smg} or a {@code csg}.
     *
     * @param source the name by which errors refer to the text
     * @throws PrismException at the first fault
     * @throws agon.solver.core.NotSolvedException if the model is of another type, or uses what is not supported
     */
    public static PrismModel parse(String source, String text) {
        return new PrismModel(new Program(new ModelSyntax(source, text), Map.of()).syntax());
    }

    /** "dtmc", "mdp", "smg" or "csg". */
    public String type() {
        return syntax.type();
    }

    /** The names of the constants, each with whether it is open. */
    public Map<String, Boolean> constants() {
        return syntax.definitions().openness();
    }

    /**
     * Checks the names and types of a property, without building any state.
     *
     * @throws PrismException at the first fault
     * @throws agon.solver.core.NotSolvedException if the property uses what is not supported
     */
    public void validate(PrismProperty property) {
        Supplier<StateSpace> none = () -> {
            throw new IllegalStateException("validation needs no states");
        };
        Evaluation evaluation = new Evaluation(
                new Program(syntax, Map.of()), property.definitions(), none, Settings.DEFAULT, Budget.standard());
        evaluation.compileDefinitions();
        evaluation.isBoolean(property.formula());
    }

    /**
     * Builds the states that can be reached.
     *
     * @param constants values for constants of the model and of its properties, such as {@code 20}, {@code 0.7} or
     *     {@code true}; they replace any that are written
     * @throws PrismException if a constant that is needed stays open, or a command misbehaves in some state
     */
    public PrismSystem build(Map<String, String> constants, Budget budget) {
        Program program = new Program(syntax, Map.copyOf(constants));
        return new PrismSystem(program, new Explorer(program, budget).explore());
    }
}
