package agon.solver.ltl;

import agon.solver.automata.BuchiAutomaton;
import agon.solver.core.Budget;
import agon.solver.ltl.internal.Compiler;
import agon.solver.regular.Automaton;

/**
 * Translates formulas to automata that accept the plays which satisfy them. Guards are formulas of colours, so letters
 * are never listed. Each method throws {@link agon.solver.core.NotSolvedException} when the budget or a limit on size is
 * reached.
 */
public final class LtlTranslator {
    private LtlTranslator() {}

    /** The form to solve games with: the product of its parts is built only as far as an arena needs it. */
    public static Translation toObjective(Formula formula, Budget budget) {
        return new Compiler(formula, budget).translation();
    }

    /** A nondeterministic automaton, exponential in the formula unless past operators enclose future ones. */
    public static BuchiAutomaton toBuchi(Formula formula, Budget budget) {
        return new Compiler(formula, budget).buchi();
    }

    /**
     * One deterministic automaton. Its transitions carry a priority as their bare number, none negative, and it accepts
     * if the largest priority that recurs is even. State 0 is initial.
     */
    public static Automaton toParity(Formula formula, Budget budget) {
        return new Compiler(formula, budget).whole().automaton();
    }

    /** The automaton of {@link #toParity}, with what its states mean. */
    public static Translation.Part toOnePart(Formula formula, Budget budget) {
        return new Compiler(formula, budget).whole();
    }
}
