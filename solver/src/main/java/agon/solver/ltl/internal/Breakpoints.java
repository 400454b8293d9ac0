package agon.solver.ltl.internal;

import agon.solver.automata.internal.SymbolicAutomaton;
import agon.solver.core.Budget;
import agon.solver.core.internal.Bdd;
import agon.solver.ltl.internal.Unfolding.History;
import java.util.HashMap;
import java.util.Map;

/**
 * The deterministic Büchi automaton of a formula in which nothing persists below a promise, after Sickert and Esparza.
 * Such a formula fails exactly if, at some position, what is left of it fails although all that persists is granted.
 *
 * <p>So a state holds what is left, and a <em>debt</em>: the promises of some earlier position. A transition accepts
 * when the debt is paid, and takes on the present promises. For a guarantee the two coincide, and the states are just
 * its derivatives.
 */
final class Breakpoints {
    private record State(int left, int debt, History history) {}

    private final Unfolding unfolding;
    private final Bdd bdd;
    private final Map<Integer, Integer> debts = new HashMap<>();
    /** In {@code always eventually}, what is left never changes. */
    private final boolean repeats;

    private final Term term;

    private Breakpoints(Term term, Unfolding unfolding) {
        this.term = term;
        this.unfolding = unfolding;
        bdd = unfolding.bdd();
        repeats = term.isLimit();
    }

    static SymbolicAutomaton of(Term term, Unfolding unfolding, Budget budget) {
        Breakpoints rules = new Breakpoints(term, unfolding);
        int whole = unfolding.obligation(term);
        State initial = new State(whole, rules.debt(whole), unfolding.start(term));
        return SymbolicAutomaton.explore(unfolding.bdd(), budget, initial, State::left, rules::transitions);
    }

    private void transitions(State state, SymbolicAutomaton.Row<State> row) {
        History history = state.history();
        int unfolded = repeats ? state.left() : unfolding.unfold(state.left(), history);
        for (Unfolding.Move move : unfolding.moves(history, unfolded, unfolding.unfold(state.debt(), history))) {
            int left = move.obligations().get(0);
            int debt = Bdd.isConstant(left) ? left : move.obligations().get(1);
            boolean paid = debt == Bdd.TRUE;
            debt = paid ? debt(left) : debt;
            row.add(move.guard(), new State(left, debt, unfolding.relevant(move.history(), left, debt)), paid ? 2 : 1);
        }
    }

    private int debt(int left) {
        return repeats
                ? unfolding.obligation(term.right())
                : unfolding.substitute(
                        left,
                        variable -> unfolding.term(variable).guarantee ? bdd.variable(variable) : Bdd.TRUE,
                        debts);
    }
}
