package agon.analysis.regular;

import agon.language.lowering.Vocabulary;
import agon.language.lowering.Vocabulary.AutomatonNames;
import agon.report.Automata;
import agon.solver.core.Budget;
import agon.solver.core.internal.Effort;
import agon.solver.ltl.Formula;
import agon.solver.ltl.LtlTranslator;
import agon.solver.ltl.Translation;
import agon.solver.regular.Automaton;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The automata that an objective runs.
 *
 * @param formula present if the objective is written with {@code ltl}
 */
record ObjectiveAutomata(String name, Objective objective, Optional<Formula> formula, Vocabulary vocabulary) {
    /** Beyond this, the parts of a formula are easier to read than their product. */
    private static final int STATES_IN_ONE = 16;

    private static final int TERMS_SPELT = 400;

    List<Automaton> running() {
        return objective
                .terms()
                .filter(Objective.Accepts.class::isInstance)
                .map(term -> ((Objective.Accepts) term).automaton())
                .distinct()
                .toList();
    }

    Optional<Automata> automata(Budget budget) {
        String priorities = "The numbers are priorities: an automaton accepts if the largest one that recurs is even.";
        Optional<Automata.Named> single = single(budget);
        if (single.isPresent()) {
            return Optional.of(new Automata(List.of(single.get()), vocabulary, priorities));
        }
        List<Automata.Named> named = parts();
        String caption = formula.isPresent() ? priorities : "A transition shows its guard, and its labels in brackets.";
        if (!(objective instanceof Objective.Accepts)) {
            caption += spelt().filter(text -> text.length() <= 200)
                    .map(text -> " The objective is " + text + ".")
                    .orElse(" The objective is a Boolean combination of these automata.");
        }
        return named.isEmpty() ? Optional.empty() : Optional.of(new Automata(named, vocabulary, caption));
    }

    List<Automata.Named> parts() {
        return running().stream()
                .map(automaton -> named(automaton, vocabulary.automaton(automaton)))
                .toList();
    }

    /** One parity automaton for the whole formula, if that is what it runs, or if there is a small one. */
    Optional<Automata.Named> single(Budget budget) {
        if (formula.isEmpty() || objective instanceof Objective.Accepts) {
            return formula.map(whole -> parts().get(0));
        }
        List<Automata.Named> found = new ArrayList<>();
        Effort effort = new Effort(budget.withSizeLimit(64 * STATES_IN_ONE, budget.maxEdges()));
        effort.attempt(Effort.BRIEF, () -> {
            Translation.Part whole = LtlTranslator.toOnePart(formula.get(), effort.budget());
            found.add(named(whole.automaton(), AutomatonNames.of(name, whole)));
        });
        return found.stream()
                .filter(whole ->
                        whole.states().size() <= STATES_IN_ONE || running().isEmpty())
                .findFirst();
    }

    private Automata.Named named(Automaton automaton, AutomatonNames names) {
        List<String> meanings = names.part().stream()
                .flatMap(part -> part.remaining().stream())
                .map(vocabulary::temporal)
                .toList();
        if (meanings.stream().distinct().count() <= 1) {
            meanings = new ArrayList<>(Collections.nCopies(automaton.stateCount(), ""));
            meanings.set(
                    0,
                    names.part()
                            .map(part -> vocabulary.temporal(part.formula()))
                            .orElse(""));
        }
        return new Automata.Named(names.name(), automaton, names.states(), meanings);
    }

    /** The objective in terms of its automata's names, unless it is very long or uses {@code parity}. */
    Optional<String> spelt() {
        return objective.terms().limit(TERMS_SPELT + 1).count() > TERMS_SPELT
                        || objective.terms().anyMatch(Objective.Parity.class::isInstance)
                ? Optional.empty()
                : Optional.of(spell(
                        objective, automaton -> vocabulary.automaton(automaton).name()));
    }

    String spell(Objective part, Function<Automaton, String> names) {
        boolean negated = part instanceof Objective.Not;
        Objective bare = negated ? Objective.not(part) : part;
        if (bare instanceof Objective.Reach reach) {
            return (negated ? "avoid(" : "reach(") + vocabulary.formula(reach.target()) + ")";
        } else if (bare instanceof Objective.Inf inf) {
            return (negated ? "fin(" : "inf(") + vocabulary.formula(inf.recurring()) + ")";
        } else if (negated) {
            return "not " + operand(bare, names);
        } else if (part instanceof Objective.Accepts accepts) {
            return names.apply(accepts.automaton());
        }
        boolean all = part instanceof Objective.And;
        List<Objective> operands = all ? ((Objective.And) part).operands() : ((Objective.Or) part).operands();
        return operands.isEmpty()
                ? String.valueOf(all)
                : operands.stream()
                        .map(inner -> operand(inner, names))
                        .collect(Collectors.joining(all ? " and " : " or "));
    }

    private String operand(Objective part, Function<Automaton, String> names) {
        return part instanceof Objective.And || part instanceof Objective.Or
                ? "(" + spell(part, names) + ")"
                : spell(part, names);
    }
}
