package agon.analysis.regular;

import agon.language.lowering.Vocabulary;
import agon.language.text.Words;
import agon.solver.ltl.Formula;
import agon.solver.ltl.Translation;
import agon.solver.regular.Atom;
import agon.solver.regular.Automaton;
import agon.solver.regular.ParityConvention;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a strategy remembers of automata. The user never named those of a formula, so they go by what they mean. */
record AutomatonWords(Vocabulary vocabulary) {
    /** One phrase for each automaton, but none for the parts of a formula that are as they were at the start. */
    List<String> states(Map<Automaton, Integer> states) {
        List<String> phrases = new ArrayList<>();
        List<String> due = new ArrayList<>();
        states.forEach((automaton, state) -> {
            Vocabulary.AutomatonNames names = vocabulary.automaton(automaton);
            String plain = names.name() + " in " + names.states().get(state);
            Translation.Part part = names.part().orElse(null);
            if (part == null) {
                phrases.add(plain);
            } else if (automaton.transitions(state).size() == 1
                    && automaton.transitions(state).get(0).target() == state) {
                boolean met = automaton.transitions(state).get(0).label().numbers().values().stream()
                        .allMatch(ParityConvention.MAX_EVEN::favoursEve);
                phrases.add(quoted(part.formula()) + (met ? " is met" : " has failed"));
            } else if (state != automaton.initial()) {
                List<String> added = added(part, state);
                due.addAll(added);
                phrases.addAll(added.isEmpty() ? List.of(plain) : List.of());
            }
        });
        if (!due.isEmpty()) {
            phrases.add(0, "due: " + String.join(" and ", due));
        }
        return phrases.isEmpty() && !states.isEmpty() ? List.of("nothing due") : phrases;
    }

    /** What the state asks beyond what the initial one does. */
    private List<String> added(Translation.Part part, int state) {
        if (part.remaining().isEmpty()) {
            return List.of();
        }
        List<String> added = new ArrayList<>(conjuncts(part.remaining().get(state)));
        added.removeAll(conjuncts(part.remaining().get(0)));
        return added;
    }

    private List<String> conjuncts(Formula formula) {
        return (formula instanceof Formula.And ? formula.operands() : List.of(formula))
                .stream().map(this::quoted).toList();
    }

    String atom(Atom atom) {
        Optional<Translation.Part> part = Optional.ofNullable(atom.source())
                .flatMap(source -> vocabulary.automaton(source).part());
        if (part.isEmpty() || !(atom instanceof Atom.Priority priority)) {
            return vocabulary.atom(atom);
        }
        return (ParityConvention.MAX_EVEN.favoursEve(priority.priority()) ? "progress on " : "a setback to ")
                + quoted(part.get().formula());
    }

    private String quoted(Formula formula) {
        return Words.quote(vocabulary.temporal(formula));
    }
}
