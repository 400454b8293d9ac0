package agon.solver.format.internal;

import agon.solver.core.Label;
import agon.solver.core.internal.IntList;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.Chains;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An objective that speaks only of what recurs as a HOA acceptance formula, with the marks of each label. */
final class AcceptanceWriter {
    private final List<Label> labels;
    private final List<IntList> marks = new ArrayList<>();
    private final Map<Objective, Integer> firstSets = new HashMap<>();
    private final String formula;
    private final boolean isParity;
    private int setCount;

    AcceptanceWriter(Objective objective, List<Label> labels) {
        this.labels = labels;
        labels.forEach(label -> marks.add(new IntList()));
        formula = write(objective, false, true);
        isParity = objective instanceof Objective.Parity;
    }

    /** The header lines. */
    String header() {
        return (isParity ? "acc-name: parity max even " + setCount + "\n" : "") + "Acceptance: " + setCount + " "
                + formula + "\n" + (isParity ? "properties: colored\n" : "");
    }

    /** What follows an edge that has the label with this index. */
    String marks(int label) {
        return marks.get(label).isEmpty()
                ? ""
                : Arrays.stream(marks.get(label).toArray())
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(" ", " {", "}"));
    }

    private String write(Objective objective, boolean negated, boolean outermost) {
        if (objective instanceof Objective.Not not) {
            return write(not.operand(), !negated, outermost);
        } else if (objective instanceof Objective.Inf inf) {
            return (negated ? "Fin(" : "Inf(") + firstSets.computeIfAbsent(inf, key -> addSet(inf)) + ")";
        } else if (objective instanceof Objective.Parity parity) {
            return outermost ? chain(parity, negated) : "(" + chain(parity, negated) + ")";
        }
        List<Objective> operands =
                objective instanceof Objective.And and ? and.operands() : ((Objective.Or) objective).operands();
        boolean conjunction = objective instanceof Objective.And != negated;
        if (operands.isEmpty()) {
            return conjunction ? "t" : "f";
        }
        return operands.stream()
                .map(operand -> write(operand, negated, false))
                .collect(Collectors.joining(conjunction ? " & " : " | ", outermost ? "" : "(", outermost ? "" : ")"));
    }

    private int addSet(Objective.Inf inf) {
        for (int label = 0; label < labels.size(); label++) {
            if (inf.recurring().holds(labels.get(label))) {
                marks.get(label).add(setCount);
            }
        }
        return setCount++;
    }

    /** The formula that the format prescribes for "parity max even", on sets of its own. */
    private String chain(Objective.Parity parity, boolean negated) {
        int[] priorities = Chains.ofParity(parity, negated, labels);
        int first = setCount;
        int highest = Arrays.stream(priorities).max().orElse(0);
        setCount += highest + 1;
        for (int label = 0; label < priorities.length; label++) {
            marks.get(label).add(first + priorities[label]);
        }
        StringBuilder text = new StringBuilder();
        for (int priority = highest; priority > 0; priority--) {
            text.append(priority % 2 == 0 ? "Inf(" : "Fin(").append(first + priority);
            text.append(priority % 2 == 0 ? ") | " : ") & ").append(priority > 1 ? "(" : "");
        }
        return text + "Inf(" + first + ")" + ")".repeat(Math.max(0, highest - 1));
    }
}
