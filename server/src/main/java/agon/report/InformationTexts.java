package agon.report;

import agon.language.lowering.Wiring;
import agon.language.text.Words;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.InformationPreorder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Who knows as much as whom in an architecture, in words. It does not depend on the game. */
public final class InformationTexts {
    private static final int MOST_NAMES = 8;

    private final Names names;
    private final Wiring wiring;
    private final Architecture architecture;
    private final InformationPreorder preorder;

    public InformationTexts(ControlBoard board) {
        names = board.names();
        wiring = board.arena().wiring();
        architecture = wiring.architecture();
        preorder = wiring.preorder();
    }

    /** Sentences without a full stop. */
    public List<String> lenses() {
        List<String> lenses = new ArrayList<>();
        List<List<Integer>> classes = preorder.classes();
        if (architecture.processCount() > 1) {
            lenses.add(preorder.incomparablePair()
                    .map(pair -> "Information: " + names.vertex(pair.first()) + " and " + names.vertex(pair.second())
                            + " are incomparable")
                    .orElseGet(() -> "Information: "
                            + classes.stream()
                                    .limit(MOST_NAMES)
                                    .map(this::merged)
                                    .collect(Collectors.joining(" > "))
                            + (classes.size() > MOST_NAMES ? " > ..." : "")));
        }
        List<Integer> unread = unreadInputs();
        if (!unread.isEmpty()) {
            lenses.add("No process reads " + sample(wiring.names(unread)));
        }
        return lenses;
    }

    /** Equally informed processes, such as "p = q". */
    public String merged(List<Integer> members) {
        return members.stream().limit(MOST_NAMES).map(names::vertex).collect(Collectors.joining(" = "))
                + (members.size() > MOST_NAMES ? " = ..." : "");
    }

    /** Sentences about one process. */
    public List<String> about(int process) {
        List<String> lines = new ArrayList<>(List.of(Words.capitalise(access(architecture, process))));
        compare(lines, "Knows more than ", other -> knows(process, other) && !knows(other, process));
        compare(
                lines,
                "Knows as much as ",
                other -> other != process && knows(process, other) && knows(other, process));
        compare(lines, "Knows less than ", other -> !knows(process, other) && knows(other, process));
        compare(lines, "Is incomparable with ", other -> !knows(process, other) && !knows(other, process));
        if (!feedback(process).isEmpty()) {
            lines.add("Learns nothing new from " + sample(feedback(process)));
        }
        return lines;
    }

    /** Such as "reads a and b; writes c". */
    String access(Architecture within, int process) {
        return "reads " + (within.reads(process).isEmpty() ? "nothing" : sample(wiring.names(within.reads(process))))
                + "; writes " + sample(wiring.names(within.writes(process)));
    }

    /** For JSON. */
    public Map<String, Object> fields() {
        Architecture quotient = preorder.quotient();
        List<Object> classes = new ArrayList<>();
        for (List<Integer> members : preorder.classes()) {
            Map<String, Object> merged = new LinkedHashMap<>();
            merged.put("processes", members.stream().map(names::vertex).toList());
            merged.put("reads", wiring.names(quotient.reads(classes.size())));
            merged.put("writes", wiring.names(quotient.writes(classes.size())));
            classes.add(merged);
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("total", preorder.incomparablePair().isEmpty());
        fields.put("classes", classes);
        preorder.incomparablePair()
                .ifPresent(pair -> fields.put(
                        "incomparable",
                        List.of(chain(pair.first(), pair.chainToFirst()), chain(pair.second(), pair.chainToSecond()))));
        return fields;
    }

    private Map<String, Object> chain(int process, List<Integer> variables) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("process", names.vertex(process));
        fields.put("chain", wiring.names(variables));
        return fields;
    }

    private List<Integer> unreadInputs() {
        boolean[] read = new boolean[architecture.variableCount()];
        IntStream.range(0, architecture.processCount())
                .forEach(process -> architecture.reads(process).forEach(variable -> read[variable] = true));
        return architecture.inputs().stream().filter(input -> !read[input]).toList();
    }

    private List<String> feedback(int process) {
        return wiring.names(architecture.reads(process).stream()
                .filter(variable -> preorder.isFeedback(variable, process))
                .toList());
    }

    private boolean knows(int process, int other) {
        return preorder.knowsAsMuch(process, other);
    }

    private void compare(List<String> lines, String lead, IntPredicate others) {
        List<String> found = IntStream.range(0, architecture.processCount())
                .filter(others)
                .mapToObj(names::vertex)
                .toList();
        if (!found.isEmpty()) {
            lines.add(lead + sample(found));
        }
    }

    public static String sample(List<String> all) {
        return all.size() <= MOST_NAMES ? Words.list(all, "and") : Words.sample(all.subList(0, MOST_NAMES), all.size());
    }
}
