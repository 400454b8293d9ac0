package agon.analysis.regular;

import agon.analysis.regular.Offers.Offer;
import agon.analysis.task.ObjectiveTask;
import agon.analysis.task.Options;
import agon.language.lowering.Vocabulary;
import agon.language.text.SourceText;
import agon.language.text.Words;
import agon.report.ObjectiveFacts.Simplification;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.ConditionClass;
import agon.solver.regular.Objective;
import agon.solver.regular.Reductions;
import agon.solver.regular.Reductions.ParityAutomaton;
import agon.solver.regular.ZielonkaTree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Other ways to write a formula of {@code inf} and {@code fin}, and whether one of them is plainly simpler. */
final class ReductionSource {
    /** An editor holds every offer in each reply, and redoes them on each save. */
    private static final int STATES_IN_EDITOR = 120;

    private static final int STATES_IN_FULL = 1_000;
    private static final int MAX_PRIORITIES = 64;

    /** Pairs grow with the square of the tree's height, and laying out source cannot be interrupted. */
    private static final int MAX_LENGTH_OF_PAIRS = 20_000;

    private final ZielonkaTree tree;
    private final SourceWriter writer;
    private final Vocabulary names;
    private final List<Offer> offers = new ArrayList<>();
    private final long termsWritten;
    private final boolean listsSets;
    private Optional<String> hint = Optional.empty();

    private ReductionSource(Objective objective, ZielonkaTree tree, SourceWriter writer, ObjectiveTask task) {
        this.tree = tree;
        this.writer = writer;
        names = writer.vocabulary();
        termsWritten = objective.terms().count();
        listsSets = task.objective().text().matches("muller\\b.*");
    }

    /** Empty if there is no such formula, or nothing to say about it. */
    static Optional<ReductionSource> of(
            Objective objective, ZielonkaTree tree, SourceWriter writer, ObjectiveTask task) {
        ReductionSource source = new ReductionSource(objective, tree, writer, task);
        int maxStates = task.options().purpose() == Options.Purpose.EDITOR ? STATES_IN_EDITOR : STATES_IN_FULL;
        if (source.termsWritten <= 1) {
            return Optional.empty();
        }
        try {
            Reductions.of(objective, task.budget())
                    .ifPresent(reductions -> source.write(objective, reductions, maxStates));
        } catch (NotSolvedException tooLarge) {
            // What has been written stands. An objective is explained well enough without the rest.
        }
        return Optional.of(source);
    }

    /** The simplest first. */
    List<Offer> offers() {
        return List.copyOf(offers);
    }

    Optional<Simplification> simplification(SourceText text) {
        return hint.map(message -> new Simplification(
                message,
                offers.stream()
                        .limit(1)
                        .flatMap(offer -> offer.insertion(text).stream())
                        .toList()));
    }

    private void write(Objective objective, Reductions reductions, int maxStates) {
        if (tree.conditionClass() == ConditionClass.TRIVIAL) {
            hint = Optional.of(
                    "This is really '" + (tree.winner() == Player.EVE) + "': " + tree.winner() + " wins every play.");
            return;
        }
        if (tree.height() == 2) {
            writeSets(reductions);
        }
        if (tree.height() <= MAX_PRIORITIES) {
            reductions.priorities().ifPresent(priorities -> writePriorities(priorities, reductions.treeAutomaton()));
        }
        if (tree.height() > 2 && tree.isPositional(Player.EVE)) {
            writePairs("Rabin", reductions.rabinPairs().orElseThrow());
        }
        if (tree.height() > 2 && tree.isPositional(Player.ADAM)) {
            writePairs("Streett", reductions.streettPairs().orElseThrow());
        }
        if (tree.leafCount().equals(BigInteger.ONE)) {
            return;
        }
        if (tree.leafCount().compareTo(BigInteger.valueOf(maxStates)) <= 0) {
            writeAutomaton(
                    "tree-automaton",
                    "Tree",
                    "the parity automaton of the Zielonka tree",
                    "A state is a leaf of the tree.",
                    reductions.treeAutomaton(),
                    atoms -> "{" + atoms + "}");
        }
        long records = 1;
        for (long atoms = objective.terms().distinct().count(); atoms > 1 && records <= maxStates; atoms--) {
            records *= atoms;
        }
        if (records <= maxStates) {
            writeAutomaton(
                    "latest-appearance-record",
                    "Record",
                    "the latest appearance record",
                    "A state is an order, the latest first.",
                    reductions.latestAppearanceRecord(),
                    atoms -> atoms);
        }
    }

    /** A tree of two levels is a list of sets that must all recur, or of which one must stop. */
    private void writeSets(Reductions reductions) {
        boolean all = tree.winner() == Player.EVE;
        List<String> terms = (all ? reductions.streettPairs() : reductions.rabinPairs())
                .orElseThrow().stream()
                        .map(pair -> (all ? "inf(" : "fin(") + names.formula(pair.g()) + ")")
                        .toList();
        if (isSimpler(terms.size())) {
            String formula = String.join(all ? " and " : " or ", terms);
            String kind = "a " + tree.conditionClass() + " condition";
            hint = Optional.of("This is really " + kind + ": " + formula + ".");
            add("formula", kind, List.of("objective " + writer.newName("Simplified") + " = " + formula));
        }
    }

    private void writePriorities(SortedMap<Integer, ColourFormula> priorities, ParityAutomaton automaton) {
        List<String> rules = new ArrayList<>();
        priorities
                .tailMap(priorities.firstKey() + 1)
                .forEach((priority, formula) -> rules.add(priority + " for " + names.formula(formula)));
        Collections.reverse(rules);
        if (hint.isEmpty()) {
            hint = Optional.of("This is really a parity condition, with the priorities " + String.join(", else ", rules)
                    + ", else " + priorities.firstKey() + ".");
        }
        add("priorities", "priorities", automaton("Priorities", automaton, Optional.empty()));
    }

    private void writePairs(String kind, List<Objective.Pair> pairs) {
        String word = kind.toLowerCase(Locale.ROOT);
        List<String> written = pairs.stream()
                .map(pair -> "(" + names.formula(pair.r()) + ", " + names.formula(pair.g()) + ")")
                .toList();
        if (written.stream().mapToLong(String::length).sum() > MAX_LENGTH_OF_PAIRS) {
            return;
        }
        if (hint.isEmpty() && isSimpler(2L * pairs.size())) {
            hint = Optional.of(
                    "This is really a " + kind + " condition, with " + Words.count(pairs.size(), "pair") + ".");
        }
        add(
                word,
                kind + " pairs",
                List.of(SourceWriter.list("objective " + writer.newName(kind) + " = " + word + "(", written) + ")"));
    }

    private boolean isSimpler(long terms) {
        return listsSets || terms < termsWritten;
    }

    private void writeAutomaton(
            String kind,
            String ending,
            String what,
            String note,
            ParityAutomaton reduced,
            Function<String, String> meaning) {
        List<String> lines = new ArrayList<>(List.of("// " + note));
        lines.addAll(automaton(ending, reduced, Optional.of(meaning)));
        add(kind, what, lines);
    }

    private List<String> automaton(String ending, ParityAutomaton reduced, Optional<Function<String, String>> meaning) {
        return writer.automaton(
                writer.newName(ending),
                reduced.automaton(),
                state -> meaning.map(describe -> describe.apply(reduced.meanings().get(state).stream()
                                .map(names::atom)
                                .collect(Collectors.joining(", "))))
                        .orElse(""));
    }

    private void add(String kind, String what, List<String> declaration) {
        List<String> lines = new ArrayList<>();
        lines.add("// The same as " + writer.subject() + ", written as " + what + ".");
        lines.addAll(declaration);
        offers.add(new Offer(
                "Written as " + what, "Insert it as " + what, Map.of("kind", kind), SourceWriter.formatted(lines)));
    }
}
