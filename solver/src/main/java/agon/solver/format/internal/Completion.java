package agon.solver.format.internal;

import agon.solver.core.Budget;
import agon.solver.format.NamedAutomaton;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import java.util.ArrayList;
import java.util.List;

/** A deterministic HOA automaton as a complete one: a letter without an edge leads to one more state, which rejects. */
public final class Completion {
    private Completion() {}

    public static NamedAutomaton of(HoaContent automaton, Acceptance acceptance, Budget budget) {
        Transitions transitions = new Transitions(automaton, budget);
        int initial = transitions.initial();
        int sink = automaton.stateCount;
        boolean needsSink = false;
        List<List<Automaton.Transition>> table = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int state = 0; state < automaton.stateCount; state++) {
            budget.tick();
            List<Automaton.Transition> row = new ArrayList<>();
            for (Transitions.Transition transition : transitions.of(state)) {
                ColourFormula guard = anyOf(transition.edges().stream()
                        .map(edge -> automaton.guards.formula(edge.guard(), budget))
                        .toList());
                row.add(new Automaton.Transition(
                        guard, transition.target(), acceptance.label(automaton.markSets.get(transition.marks()))));
            }
            if (!transitions.isComplete(state)) {
                needsSink = true;
                ColourFormula taken =
                        anyOf(row.stream().map(Automaton.Transition::guard).toList());
                row.add(new Automaton.Transition(new ColourFormula.Not(taken), sink, acceptance.rejecting()));
            }
            table.add(row);
            names.add(automaton.stateName(state));
        }
        if (needsSink) {
            table.add(List.of(new Automaton.Transition(ColourFormula.constant(true), sink, acceptance.rejecting())));
            names.add("stuck");
        }
        return new NamedAutomaton(
                new Automaton(table, initial, acceptance.objective(needsSink)),
                List.copyOf(names),
                automaton.propositions(),
                acceptance.colourNames(needsSink),
                acceptance.numberNames());
    }

    private static ColourFormula anyOf(List<ColourFormula> guards) {
        return guards.size() == 1 ? guards.get(0) : new ColourFormula.Or(guards);
    }
}
