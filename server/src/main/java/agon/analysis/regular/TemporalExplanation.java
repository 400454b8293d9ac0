package agon.analysis.regular;

import agon.analysis.regular.Offers.Offer;
import agon.language.text.Words;
import agon.report.Automata;
import agon.report.Block;
import agon.solver.core.Budget;
import agon.solver.regular.Automaton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What an objective that is written with {@code ltl} was translated to. It says nothing of other objectives. */
record TemporalExplanation(ObjectiveAutomata shown) {
    private static final int ROWS = 12;
    private static final int LONGEST_OBJECTIVE = 600;
    /** Laying out source cannot be interrupted. */
    private static final int LONGEST_SOURCE = 60_000;

    private static final int TRANSITIONS_IN_SOURCE = 3_000;

    Optional<String> summary() {
        List<Automaton> automata = shown.running();
        String states =
                Words.count(automata.stream().mapToLong(Automaton::stateCount).sum(), "state");
        return shown.formula()
                .filter(formula -> !automata.isEmpty())
                .map(formula -> automata.size() == 1
                        ? "An automaton of " + states
                        : Words.number(automata.size()) + " automata of " + states + " in all");
    }

    List<Block> blocks() {
        if (shown.formula().isEmpty()) {
            return List.of();
        }
        List<Automata.Named> parts = shown.parts();
        Optional<String> spelt = shown.spelt().filter(text -> text.length() <= LONGEST_OBJECTIVE);
        if (parts.isEmpty()) {
            return List.of(new Block.Paragraph("The formula needs no automaton"
                    + spelt.map(text -> ": it is " + text + ".").orElse(".")));
        }
        List<Block> blocks = new ArrayList<>();
        Automata.Named first = parts.get(0);
        if (!spelt.equals(Optional.of(first.name()))) {
            blocks.add(new Block.Paragraph("The formula is solved as "
                    + spelt.orElse("a Boolean combination of its parts") + ", with "
                    + (parts.size() > ROWS
                            ? "automata such as these."
                            : parts.size() > 1 ? "these automata." : "this automaton.")));
        }
        blocks.add(new Block.Table(
                List.of("Automaton", "Accepts", "States", "Priorities"),
                parts.stream()
                        .limit(ROWS)
                        .map(part -> List.of(
                                part.name(),
                                formula(part),
                                Words.number(part.states().size()),
                                Words.number(part.automaton().labels().size())))
                        .toList()));
        if (parts.size() == 1
                && first.states().size() <= ROWS
                && !first.meanings().contains("")) {
            blocks.add(new Block.Table(
                    List.of("State", "The rest of the play must satisfy"),
                    IntStream.range(0, first.states().size())
                            .mapToObj(state -> List.of(
                                    first.states().get(state), first.meanings().get(state)))
                            .toList()));
        }
        return blocks;
    }

    private String formula(Automata.Named part) {
        return shown.vocabulary()
                .temporal(shown.vocabulary()
                        .automaton(part.automaton())
                        .part()
                        .orElseThrow()
                        .formula());
    }

    Map<String, Object> details() {
        return shown.formula().isEmpty()
                ? Map.of()
                : Map.of("automata", shown.parts().stream().map(this::data).toList());
    }

    private Map<String, Object> data(Automata.Named part) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("name", part.name());
        data.put("formula", formula(part));
        data.put("states", part.states().size());
        data.put("priorities", part.automaton().labels().size());
        return data;
    }

    /** The formula as Agon source: one automaton if that is small, and otherwise its parts. */
    Optional<Offer> offer(SourceWriter writer, Budget budget) {
        if (shown.formula().isEmpty()) {
            return Optional.empty();
        }
        Optional<Automata.Named> single = shown.running().isEmpty() ? Optional.empty() : shown.single(budget);
        List<Automata.Named> automata = single.map(List::of).orElseGet(shown::parts);
        long transitions = automata.stream()
                .map(Automata.Named::automaton)
                .flatMap(automaton -> IntStream.range(0, automaton.stateCount()).mapToObj(automaton::transitions))
                .mapToLong(List::size)
                .sum();
        if (transitions > TRANSITIONS_IN_SOURCE
                || (single.isEmpty() && shown.spelt().isEmpty())) {
            return Optional.empty();
        }
        String what = single.isPresent()
                ? "a parity automaton"
                : automata.isEmpty() ? "a plain objective" : "parity automata";
        List<String> lines =
                new ArrayList<>(List.of("// The same as " + writer.subject() + ", written as " + what + "."));
        Map<Automaton, String> names = new HashMap<>();
        for (Automata.Named named : automata) {
            String name = writer.newName(single.isPresent() ? "Automaton" : "Part" + (names.size() + 1));
            names.put(named.automaton(), name);
            lines.addAll(writer.automaton(name, named.automaton(), named.meanings()::get));
            budget.check();
        }
        if (single.isEmpty()) {
            lines.add("objective " + writer.newName("Translated") + " = "
                    + shown.spell(shown.objective(), automaton -> names.getOrDefault(automaton, "")));
        }
        return lines.stream().mapToLong(String::length).sum() > LONGEST_SOURCE
                ? Optional.empty()
                : Optional.of(new Offer(
                        "Written as " + what,
                        "Insert it as " + what,
                        Map.of("kind", "translation"),
                        SourceWriter.formatted(lines)));
    }
}
