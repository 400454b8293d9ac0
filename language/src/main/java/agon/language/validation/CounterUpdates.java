package agon.language.validation;

import agon.language.lowering.ControlGraph;
import agon.language.lowering.Vocabulary;
import agon.language.scoping.ArenaKind;
import agon.language.syntax.Spans;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import java.util.HashSet;
import java.util.Set;

/** Checks that a counter arena has counters, and changes them by integers. */
final class CounterUpdates {
    private CounterUpdates() {}

    static void check(Graph built, Vocabulary vocabulary, Problems problems, Budget budget) {
        if (!(built instanceof ControlGraph graph) || graph.kind() != ArenaKind.COUNTER) {
            return;
        }
        if (graph.parts().isEmpty()) {
            problems.error(
                    Spans.ofName(graph.rules().syntax()), "A counter arena needs counters, as in 'counters x, y'.");
        }
        Set<Span> reported = new HashSet<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            budget.tick();
            for (var number : graph.label(edge).numbers().entrySet()) {
                if (!number.getValue().isInteger()
                        && number.getKey() > 0
                        && graph.parts().contains(vocabulary.number(number.getKey()))
                        && reported.add(graph.span(edge))) {
                    problems.error(
                            graph.span(edge),
                            "This edge changes " + Words.quote(vocabulary.number(number.getKey())) + " by "
                                    + number.getValue() + ", but a counter changes by integers.");
                }
            }
        }
    }
}
