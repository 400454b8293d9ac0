package agon.analysis.regular;

import agon.language.lowering.Vocabulary;
import agon.report.Automata;
import agon.solver.regular.Automaton;
import agon.solver.regular.Objective;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The automata that an objective runs. */
record ObjectiveAutomata(Objective objective, Vocabulary vocabulary) {
    Optional<Automata> automata() {
        List<Automata.Named> named = objective
                .terms()
                .filter(Objective.Accepts.class::isInstance)
                .map(term -> ((Objective.Accepts) term).automaton())
                .distinct()
                .map(this::named)
                .toList();
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Automata(named, vocabulary, "A transition shows its guard, and its labels in brackets."));
    }

    private Automata.Named named(Automaton automaton) {
        Vocabulary.AutomatonNames names = vocabulary.automaton(automaton);
        return new Automata.Named(
                names.name(), automaton, names.states(), Collections.nCopies(automaton.stateCount(), ""));
    }
}
